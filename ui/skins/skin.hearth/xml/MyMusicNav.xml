<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>50,500</views>
  <controls>
    <include content="Browser">
      <param name="section" value="$LOCALIZE[2]"/>
      <param name="empty" value="$LOCALIZE[31026]"/>
      <param name="advice" value="$LOCALIZE[31027]"/>
      <param name="preview" value="480"/>
      <param name="previewheight" value="480"/>
      <param name="previewmask" value="shapes/mask-cover.svg"/>
      <param name="width" value="216"/>
      <param name="cell" value="248"/>
      <param name="mask" value="shapes/mask-square.svg"/>
    </include>
  </controls>
</window>
