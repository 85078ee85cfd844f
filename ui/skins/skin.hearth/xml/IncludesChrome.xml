<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <!-- border="0" keeps a plain or smooth image at its own small size, however far it is stretched. -->
  <include name="Fill">
    <control type="image"><texture border="0" colordiffuse="$PARAM[color]">shapes/solid.svg</texture></control>
  </include>

  <include name="Background">
    <control type="image">
      <visible>!Player.HasVideo</visible>
      <texture border="0">shapes/ember.svg</texture>
    </control>
    <control type="group">
      <visible>Player.HasVideo</visible>
      <control type="videowindow"/>
      <include content="Fill"><param name="color" value="shade"/></include>
    </control>
  </include>

  <include name="FadeIn">
    <animation effect="fade" time="FocusTime">WindowOpen</animation>
  </include>

  <include name="Header">
    <control type="label">
      <left>MarginX</left><top>MarginY</top><width>1100</width><height>36</height>
      <font>small_strong</font><textcolor>accent</textcolor>
      <label>[UPPERCASE]$PARAM[section][/UPPERCASE]</label>
    </control>
    <control type="label" id="$PARAM[id]">
      <left>MarginX</left><top>88</top><width>$PARAM[width]</width><height>76</height>
      <font>title</font>
      <label>$PARAM[title]</label>
    </control>
    <include>NowPlayingBadge</include>
  </include>

  <include name="NowPlayingBadge">
    <control type="grouplist">
      <visible>Player.HasMedia</visible>
      <right>MarginX</right><top>MarginY</top><width>540</width><height>40</height>
      <orientation>horizontal</orientation><align>right</align><itemgap>12</itemgap>
      <control type="image"><width>40</width><texture colordiffuse="accent">icons/playing.svg</texture></control>
      <control type="label">
        <width max="480">auto</width><font>small</font><shadowcolor>80000000</shadowcolor>
        <label>$INFO[Hearth.PlayerTitle]</label>
      </control>
    </control>
  </include>

  <include name="Spinner">
    <control type="image">
      <centerleft>50%</centerleft><centertop>50%</centertop><width>96</width><height>96</height>
      <texture colordiffuse="accent">shapes/spinner.svg</texture>
      <animation effect="rotate" end="-360" center="auto" time="900" loop="true" condition="true">Conditional</animation>
    </control>
  </include>

  <include name="Button">
    <param name="width" default="240"/>
    <definition>
      <control type="button" id="$PARAM[id]">
        <nested/>
        <width min="$PARAM[width]" max="620">auto</width><font>strong</font><align>center</align><textoffsetx>40</textoffsetx>
        <texturenofocus border="20" colordiffuse="surface">shapes/rounded.svg</texturenofocus>
        <label>$PARAM[label]</label>
      </control>
    </definition>
  </include>

  <!-- A name and its value, for pages of facts. -->
  <include name="Fact">
    <control type="group">
      <height>56</height>
      <control type="label"><width>300</width><textcolor>muted</textcolor><label>$PARAM[name]</label></control>
      <control type="label"><left>320</left><label fallback="–">$PARAM[value]</label></control>
    </control>
  </include>

  <include name="QrCode">
    <control type="group">
      <nested/>
      <control type="image"><texture border="20">shapes/rounded.svg</texture></control>
      <control type="image">
        <left>10</left><top>10</top><right>10</right><bottom>10</bottom>
        <texture>$INFO[Hearth.Remote.QrCode]</texture>
      </control>
    </control>
  </include>
</includes>
