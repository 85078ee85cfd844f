<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Details"><param name="height" value="660"/><param name="mask" value="shapes/mask-large-poster.svg"/></include>
  </controls>
</window>
