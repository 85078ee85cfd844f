<?xml version="1.0" encoding="UTF-8"?>
<addon id="plugin.audio.hearth" name="Podcasts and radio" version="1.0.0" provider-name="Hearth">
  <extension point="xbmc.python.pluginsource" library="main.ts">
    <provides>audio</provides>
  </extension>
  <permissions>network media</permissions>
  <extension point="xbmc.addon.metadata">
    <summary lang="en_GB">Your podcasts and radio stations</summary>
    <description lang="en_GB">Follow podcasts by their RSS or Atom feeds, and listen to radio from M3U and PLS lists or single streams. Bring your subscriptions from another app as an OPML file. It contacts only the addresses that you add.</description>
    <platform>all</platform>
    <assets>
      <icon>resources/icon.svg</icon>
      <fanart>resources/fanart.svg</fanart>
    </assets>
  </extension>
</addon>
