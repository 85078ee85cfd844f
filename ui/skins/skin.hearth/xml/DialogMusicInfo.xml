<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Details"><param name="height" value="440"/><param name="mask" value="shapes/mask-cover.svg"/></include>
  </controls>
</window>
