<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>500,50</views>
  <controls>
    <include content="Browser">
      <param name="section" value="$LOCALIZE[1]"/>
      <param name="empty" value="$LOCALIZE[31028]"/>
      <param name="advice" value="$LOCALIZE[31027]"/>
    </include>
  </controls>
</window>
