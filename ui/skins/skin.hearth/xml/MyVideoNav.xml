<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>51,52,50,500</views>
  <controls>
    <include content="Browser">
      <param name="section" value="$VAR[VideoSection]"/>
    </include>
  </controls>
</window>
