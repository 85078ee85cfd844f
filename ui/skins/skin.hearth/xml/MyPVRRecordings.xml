<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol always="true">50</defaultcontrol>
  <controls>
    <include content="LiveList"><param name="title" value="$LOCALIZE[19017]"/></include>
  </controls>
</window>
