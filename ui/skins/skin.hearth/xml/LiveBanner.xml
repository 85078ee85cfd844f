<?xml version="1.0" encoding="UTF-8"?>
<window>
  <visible>!String.IsEmpty(PVR.ChannelNumberInput) | [PVR.IsPlayingTV + Window.IsActive(fullscreenvideo) + !Window.IsActive(osdsubtitlesettings) + [Hearth.ChannelIsNew | Window.IsActive(videoosd) | Player.ShowInfo | !Player.Playing | Player.Seeking | Player.Caching]]</visible>
  <animation effect="fade" time="FocusTime">WindowOpen</animation>
  <animation effect="fade" time="250">WindowClose</animation>
  <controls>
    <control type="group">
      <visible>PVR.IsPlayingTV + Window.IsActive(fullscreenvideo)</visible>
      <animation effect="slide" end="0,120" time="200" tween="cubic" condition="!Window.IsActive(videoosd)">Conditional</animation>
      <control type="image"><top>500</top><texture border="0" colordiffuse="f0000000">shapes/scrim.svg</texture></control>
      <control type="group">
        <left>MarginX</left><right>MarginX</right><top>700</top>
        <control type="label">
          <width>1300</width><height>40</height><font>strong</font><shadowcolor>80000000</shadowcolor>
          <label>$INFO[VideoPlayer.ChannelNumberLabel]   $INFO[VideoPlayer.ChannelName]</label>
        </control>
        <control type="label"><top>40</top><width>1440</width><height>76</height><font>title</font><label>$INFO[VideoPlayer.Title]</label></control>
        <control type="image">
          <right>0</right><width>200</width><height>112</height><aspectratio align="right">keep</aspectratio><texture>$INFO[Player.Art(thumb)]</texture>
        </control>
        <control type="progress"><visible>VideoPlayer.HasEpg</visible><top>140</top><info>PVR.EpgEventProgress</info></control>
        <control type="label">
          <top>162</top><width>700</width><height>36</height><font>small_strong</font>
          <label>$INFO[VideoPlayer.StartTime,, – ]$INFO[VideoPlayer.EndTime]</label>
        </control>
        <control type="label">
          <visible>PVR.IsRecordingPlayingChannel</visible>
          <left>320</left><top>162</top><width>300</width><height>36</height><font>small_strong</font><textcolor>invalid</textcolor><label>$LOCALIZE[60670]</label>
        </control>
        <control type="label">
          <visible>!String.IsEmpty(VideoPlayer.NextTitle)</visible>
          <left>720</left><top>162</top><height>36</height><font>small</font><textcolor>soft</textcolor><align>right</align>
          <label>$LOCALIZE[31090] $INFO[VideoPlayer.NextStartTime]  ·  $INFO[VideoPlayer.NextTitle]</label>
        </control>
      </control>
    </control>
    <control type="group">
      <visible>!String.IsEmpty(PVR.ChannelNumberInput)</visible>
      <centerleft>50%</centerleft><centertop>40%</centertop><width>420</width><height>150</height>
      <control type="image"><texture border="32" colordiffuse="f0211e22">shapes/panel.svg</texture></control>
      <control type="label"><font>hero</font><align>center</align><label>$INFO[PVR.ChannelNumberInput]</label></control>
    </control>
  </controls>
</window>
