<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>50</views>
  <controls>
    <include content="Browser">
      <param name="section" value="$LOCALIZE[31018]"/>
      <param name="title" value="$LOCALIZE[31022]"/>
      <param name="preview" value="480"/>
      <param name="previewheight" value="480"/>
      <param name="previewmask" value="shapes/mask-cover.svg"/>
    </include>
  </controls>
</window>
