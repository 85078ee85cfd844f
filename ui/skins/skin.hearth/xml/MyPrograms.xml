<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>50,500</views>
  <controls>
    <include content="Browser">
      <param name="section" value="$LOCALIZE[60281]"/>
    </include>
  </controls>
</window>
