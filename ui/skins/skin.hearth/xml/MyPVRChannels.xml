<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol always="true">50</defaultcontrol>
  <controls>
    <include content="LiveList">
      <param name="title" value="$LOCALIZE[14301]"/><param name="right" value="190"/>
      <param name="line" value="$VAR[LiveTitle]"/><param name="heading" value="$INFO[ListItem.Title]"/>
      <param name="facts" value="$VAR[LiveTimes]$INFO[ListItem.Genre,  ·  ]"/>
    </include>
  </controls>
</window>
