<?xml version="1.0" encoding="UTF-8"?>
<window>
  <controls>
    <control type="image"><texture border="0">shapes/ember.svg</texture></control>
    <control type="image">
      <aspectratio>scale</aspectratio><fadetime>600</fadetime>
      <texture blur="120" colordiffuse="58ffffff">$INFO[Player.Art(thumb)]</texture>
    </control>
    <control type="visualisation" id="2"/>
    <control type="label">
      <visible>!Player.HasAudio</visible>
      <align>center</align><textcolor>muted</textcolor><label>$LOCALIZE[31023]</label>
    </control>
    <control type="group">
      <visible>Player.HasAudio + !$EXP[VisualizerAlone] + !Window.IsActive(visualisationsettings)</visible>
      <include>FadeIn</include>
      <animation effect="fade" time="250">VisibleChange</animation>
      <control type="image">
        <visible>Hearth.VisualizerHasPicture</visible>
        <texture border="0" colordiffuse="98000000">shapes/solid.svg</texture>
      </control>
      <control type="group">
        <left>192</left><top>210</top><width>600</width><height>600</height>
        <include content="SongCover"><param name="inset" value="180"/></include>
      </control>
      <control type="group">
        <left>888</left><top>210</top><width>840</width>
        <control type="label">
          <height>36</height><font>small_strong</font><textcolor>accent</textcolor>
          <label>[UPPERCASE]$LOCALIZE[31018][/UPPERCASE]$VAR[PlaceInQueue,  ·  ]</label>
        </control>
        <control type="label">
          <top>60</top><height>190</height><font>hero</font><aligny>bottom</aligny><wrapmultiline>true</wrapmultiline>
          <label>$INFO[Hearth.PlayerTitle]</label>
        </control>
        <control type="label"><top>266</top><height>56</height><font>heading</font><textcolor>soft</textcolor><label>$INFO[MusicPlayer.Artist]</label></control>
        <control type="label">
          <top>326</top><height>40</height><textcolor>soft</textcolor><label>$INFO[MusicPlayer.Album]$INFO[MusicPlayer.Year,  ·  ]</label>
        </control>
        <control type="group">
          <top>440</top>
          <include content="Timeline"><param name="end" value="$INFO[Player.Duration]"/></include>
        </control>
        <control type="label">
          <top>564</top><height>36</height><font>small</font><textcolor>soft</textcolor>
          <label>$INFO[MusicPlayer.Offset(1).Title,$LOCALIZE[31024] ]</label>
        </control>
      </control>
      <control type="label">
        <visible>!Window.IsActive(musicosd)</visible>
        <bottom>MarginY</bottom><height>36</height><align>center</align><font>small</font><textcolor>muted</textcolor>
        <label>$LOCALIZE[31025]</label>
      </control>
    </control>
    <include>SongStrip</include>
    <include>PresetName</include>
  </controls>
</window>
