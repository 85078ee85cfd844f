<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>50,500</views>
  <controls>
    <include content="Browser">
      <param name="section" value="$LOCALIZE[3]"/>
      <param name="empty" value="$LOCALIZE[31031]"/>
      <param name="advice" value="$LOCALIZE[31027]"/>
    </include>
  </controls>
</window>
