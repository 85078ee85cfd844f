<?xml version="1.0" encoding="UTF-8"?>
<addon id="skin.hearth" name="Hearth" version="1.0.0" provider-name="Hearth">
  <requires>
    <import addon="xbmc.gui" version="5.16.0"/>
  </requires>
  <extension point="xbmc.gui.skin">
    <res width="1920" height="1080" aspect="16:9" default="true" folder="xml"/>
  </extension>
  <extension point="xbmc.addon.metadata">
    <summary lang="en_GB">The skin that Hearth comes with</summary>
  </extension>
</addon>
