<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>500,50</views>
  <controls>
    <include content="Browser">
      <param name="section" value="$LOCALIZE[1]"/>
    </include>
  </controls>
</window>
