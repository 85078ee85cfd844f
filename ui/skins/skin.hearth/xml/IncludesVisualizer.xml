<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <expression name="VisualizerAlone">Hearth.VisualizerHasPicture + Skin.HasSetting(FullScreenVisualizer)</expression>

  <variable name="LockPresetLabel">
    <value condition="Visualisation.Locked">$LOCALIZE[31077]</value>
    <value>$LOCALIZE[31078]</value>
  </variable>
  <variable name="ShufflePresetsLabel">
    <value condition="Hearth.PresetsShuffled">$LOCALIZE[31079]</value>
    <value>$LOCALIZE[31080]</value>
  </variable>
  <variable name="FullScreenVisualizerLabel">
    <value condition="Skin.HasSetting(FullScreenVisualizer)">$LOCALIZE[31081]</value>
    <value>$LOCALIZE[244]</value>
  </variable>

  <include name="VisualizerButtons">
    <control type="group">
      <visible>Visualisation.HasPresets</visible>
      <width>2</width><height>76</height>
      <control type="image"><top>16</top><height>44</height><texture border="0" colordiffuse="track">shapes/solid.svg</texture></control>
    </control>
    <include content="PlayerButton">
      <param name="id" value="630"/><param name="label" value="$VAR[FullScreenVisualizerLabel]"/>
      <param name="click" value="Skin.ToggleSetting(FullScreenVisualizer)"/>
      <param name="icon" value="icons/expand.svg"/><param name="onicon" value="icons/expand.svg"/>
      <param name="on" value="Skin.HasSetting(FullScreenVisualizer)"/><param name="oncolor" value="accent"/>
      <visible>Visualisation.HasPresets</visible>
    </include>
    <include content="PlayerButton">
      <param name="id" value="631"/><param name="label" value="$LOCALIZE[31082]"/><param name="click" value="Action(previouspreset)"/>
      <param name="icon" value="icons/left.svg"/>
      <visible>Visualisation.HasPresets</visible>
    </include>
    <include content="PlayerButton">
      <param name="id" value="632"/><param name="label" value="$LOCALIZE[60494]"/><param name="click" value="ActivateWindow(visualisationpresetlist)"/>
      <param name="icon" value="icons/visualizer.svg"/>
      <visible>Visualisation.HasPresets</visible>
    </include>
    <include content="PlayerButton">
      <param name="id" value="633"/><param name="label" value="$LOCALIZE[31083]"/><param name="click" value="Action(nextpreset)"/>
      <param name="icon" value="icons/right.svg"/>
      <visible>Visualisation.HasPresets</visible>
    </include>
    <include content="PlayerButton">
      <param name="id" value="634"/><param name="label" value="$VAR[LockPresetLabel]"/><param name="click" value="Action(lockpreset)"/>
      <param name="icon" value="icons/unlocked.svg"/><param name="onicon" value="icons/lock.svg"/>
      <param name="on" value="Visualisation.Locked"/><param name="oncolor" value="accent"/>
      <visible>Visualisation.HasPresets</visible>
    </include>
    <include content="PlayerButton">
      <param name="id" value="635"/><param name="label" value="$VAR[ShufflePresetsLabel]"/><param name="click" value="Hearth.ShufflePresets"/>
      <param name="icon" value="icons/dice.svg"/><param name="onicon" value="icons/dice.svg"/>
      <param name="on" value="Hearth.PresetsShuffled"/><param name="oncolor" value="accent"/>
      <visible>Visualisation.HasPresets</visible>
    </include>
    <!-- It keeps its place when a preset has no knobs, so that the row does not jump at each change. -->
    <include content="PlayerButton">
      <param name="id" value="636"/><param name="label" value="$LOCALIZE[60495]"/><param name="click" value="Hearth.TunePreset"/>
      <param name="icon" value="icons/knobs.svg"/>
      <visible>Visualisation.HasPresets</visible>
      <enable>Hearth.PresetHasKnobs</enable><disabledcolor>transparent</disabledcolor>
      <onclick>Dialog.Close(musicosd)</onclick>
      <animation effect="fade" end="30" condition="!Hearth.PresetHasKnobs">Conditional</animation>
    </include>
  </include>

  <include name="PresetName">
    <control type="group">
      <visible>Hearth.VisualizerHasPicture + !Window.IsActive(visualisationsettings)</visible>
      <visible>Hearth.ShowPreset | Window.IsActive(musicosd) | Player.ShowInfo</visible>
      <animation effect="fade" time="400">VisibleChange</animation>
      <control type="image"><height>280</height><texture border="0" flipy="true" colordiffuse="c0000000">shapes/scrim.svg</texture></control>
      <control type="image">
        <visible>!Visualisation.Locked</visible>
        <left>MarginX</left><top>MarginY</top><width>40</width><height>40</height><texture colordiffuse="soft">icons/visualizer.svg</texture>
      </control>
      <control type="image">
        <visible>Visualisation.Locked</visible>
        <left>MarginX</left><top>MarginY</top><width>40</width><height>40</height><texture colordiffuse="accent">icons/lock.svg</texture>
      </control>
      <control type="label">
        <left>150</left><top>MarginY</top><width>1000</width><height>40</height><font>small_strong</font>
        <label>$INFO[Visualisation.Preset]</label>
      </control>
    </control>
  </include>

  <!-- The song, along the bottom of a visualizer that has the screen to itself. -->
  <include name="SongStrip">
    <control type="group">
      <visible>$EXP[VisualizerAlone] + !Window.IsActive(visualisationsettings)</visible>
      <visible>Player.ShowInfo | Window.IsActive(musicosd) | !Player.Playing | Player.Seeking | Player.HasPerformedSeek(3)</visible>
      <animation effect="fade" time="400">VisibleChange</animation>
      <animation effect="slide" end="0,130" time="200" tween="cubic" condition="!Window.IsActive(musicosd)">Conditional</animation>
      <control type="image"><top>440</top><texture border="0" colordiffuse="f0000000">shapes/scrim.svg</texture></control>
      <control type="group">
        <left>MarginX</left><top>670</top><width>210</width><height>210</height>
        <include content="SongCover"><param name="inset" value="60"/></include>
      </control>
      <control type="group">
        <left>346</left><right>MarginX</right><top>670</top>
        <control type="label"><height>76</height><font>title</font><label>$INFO[Hearth.PlayerTitle]</label></control>
        <control type="label">
          <top>80</top><height>44</height><textcolor>soft</textcolor><label>$VAR[ArtistAndAlbum]</label>
        </control>
        <control type="group">
          <top>154</top>
          <include content="Timeline"><param name="end" value="$INFO[Player.Duration]"/></include>
        </control>
      </control>
    </control>
  </include>
  <variable name="ArtistAndAlbum">
    <value condition="String.IsEmpty(MusicPlayer.Artist)">$INFO[MusicPlayer.Album]</value>
    <value>$INFO[MusicPlayer.Artist]$INFO[MusicPlayer.Album,  ·  ]</value>
  </variable>

  <include name="SongCover">
    <control type="image"><texture border="0" diffuse="shapes/mask-cover.svg" colordiffuse="ffb4532a">shapes/tile.svg</texture></control>
    <control type="image">
      <visible>String.IsEmpty(Player.Art(thumb))</visible>
      <left>$PARAM[inset]</left><top>$PARAM[inset]</top><right>$PARAM[inset]</right><bottom>$PARAM[inset]</bottom>
      <texture>DefaultAudio.svg</texture>
    </control>
    <control type="image">
      <aspectratio>scale</aspectratio><fadetime>300</fadetime>
      <texture diffuse="shapes/mask-cover.svg">$INFO[Player.Art(thumb)]</texture>
    </control>
  </include>
</includes>
