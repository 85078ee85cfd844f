<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>52</defaultcontrol>
  <controls>
    <include>Background</include>
    <include content="ProfileTiles">
      <param name="id" value="52"/><param name="section" value="Hearth"/><param name="title" value="$LOCALIZE[31094]"/>
    </include>
  </controls>
</window>
