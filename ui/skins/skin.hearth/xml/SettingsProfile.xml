<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>2</defaultcontrol>
  <controls>
    <include>Background</include>
    <include content="ProfileTiles">
      <param name="id" value="2"/><param name="section" value="$LOCALIZE[5]"/><param name="title" value="$LOCALIZE[13200]"/>
    </include>
  </controls>
</window>
