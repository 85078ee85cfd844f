<?xml version="1.0" encoding="UTF-8"?>
<colors>
  <color name="accent">ffffa245</color>
  <color name="on_accent">ff1d1206</color>
  <color name="on_accent_soft">c01d1206</color>
  <color name="text">fff6f2ec</color>
  <color name="soft">ffd0c9c1</color>
  <color name="muted">ff9d968f</color>
  <color name="disabled">ff615c58</color>
  <color name="night">ff0d0c0f</color>
  <color name="shade">d00d0c0f</color>
  <color name="panel">ff211e22</color>
  <color name="surface">16ffffff</color>
  <color name="track">38ffffff</color>
</colors>
