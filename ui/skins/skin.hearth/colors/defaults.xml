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
  <!-- The names that add-ons borrow from Kodi's own skin. Their text is white, so the focus is darker than our accent. -->
  <color name="button_focus">ffbf5f16</color>
  <color name="selected">ffffa245</color>
  <color name="invalid">ffff5a4d</color>
  <color name="dialog_tint">ff211e22</color>
  <color name="background">ff000000</color>
  <color name="primary_background">ff2e2a2f</color>
  <color name="border_alpha">60ffffff</color>
  <color name="text_shadow">22000000</color>
</colors>
