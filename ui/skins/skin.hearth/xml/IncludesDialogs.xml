<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <include name="DialogFade">
    <animation effect="fade" time="FocusTime">WindowOpen</animation>
    <animation effect="fade" time="100">WindowClose</animation>
  </include>

  <!-- A panel in the middle of a dimmed screen. Its content lies within 56 of its edges. -->
  <include name="Panel">
    <param name="headingid" default="1"/>
    <definition>
      <include content="Fill"><param name="color" value="b8000000"/></include>
      <control type="group">
        <centerleft>50%</centerleft><centertop>50%</centertop><width>$PARAM[width]</width><height>$PARAM[height]</height>
        <animation effect="zoom" start="96" center="auto" time="FocusTime" tween="cubic">WindowOpen</animation>
        <control type="image"><texture border="32" colordiffuse="panel">shapes/panel.svg</texture></control>
        <control type="group">
          <left>56</left><right>56</right><top>44</top><bottom>48</bottom>
          <control type="label" id="$PARAM[headingid]">
            <height>60</height><font>heading</font><label>$PARAM[heading]</label>
          </control>
          <nested/>
        </control>
      </control>
    </definition>
  </include>

  <include name="ButtonRow">
    <bottom>0</bottom><height>76</height><orientation>horizontal</orientation><align>right</align><itemgap>16</itemgap>
  </include>

  <!-- Window code copies these for each row of a page of settings. -->
  <include name="SettingTemplates">
    <control type="button" id="7"/>
    <control type="radiobutton" id="8"/>
    <control type="spincontrolex" id="9"/>
  </include>

  <include name="DetailedChoice">
    <control type="image">
      <left>16</left><top>11</top><width>88</width><height>88</height><aspectratio>keep</aspectratio>
      <texture fallback="DefaultFile.svg">$INFO[ListItem.Icon]</texture>
    </control>
    <control type="label">
      <left>128</left><right>84</right><top>12</top><height>46</height><focusedcolor>on_accent</focusedcolor>
      <label>$INFO[ListItem.Label]</label>
    </control>
    <control type="label">
      <left>128</left><right>84</right><top>58</top><height>38</height>
      <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor>
      <label>$INFO[ListItem.Label2]</label>
    </control>
    <control type="image">
      <visible>ListItem.IsSelected</visible>
      <right>28</right><top>37</top><width>36</width><height>36</height><texture>icons/check.svg</texture>
    </control>
  </include>

  <include name="Key">
    <param name="width" default="96"/>
    <param name="type" default="button"/>
    <definition>
      <control type="$PARAM[type]" id="$PARAM[id]">
        <width>$PARAM[width]</width><height>80</height><font>strong</font><align>center</align><textoffsetx>0</textoffsetx>
        <texturenofocus border="20" colordiffuse="surface">shapes/rounded.svg</texturenofocus>
        <label>$PARAM[label]</label><onup>$PARAM[up]</onup><ondown>$PARAM[down]</ondown>
        <nested/>
      </control>
    </definition>
  </include>
  <include name="KeyRow">
    <height>80</height><orientation>horizontal</orientation><itemgap>10</itemgap>
  </include>
</includes>
