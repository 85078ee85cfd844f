<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <include file="Defaults.xml"/>
  <include file="Variables.xml"/>
  <include file="IncludesChrome.xml"/>
  <include file="IncludesDialogs.xml"/>
  <include file="IncludesItems.xml"/>
  <include file="IncludesBrowser.xml"/>
  <include file="IncludesDetails.xml"/>
  <include file="IncludesAddons.xml"/>
  <include file="IncludesHome.xml"/>
  <include file="IncludesPlayer.xml"/>
  <include file="IncludesVisualizer.xml"/>
  <include file="IncludesLive.xml"/>

  <!-- The safe margins are 5% of 1920x1080. -->
  <constant name="MarginX">96</constant>
  <constant name="MarginY">54</constant>
  <constant name="FocusTime">150</constant>
</includes>
