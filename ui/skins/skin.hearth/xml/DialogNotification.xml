<?xml version="1.0" encoding="UTF-8"?>
<window>
  <animation type="WindowOpen">
    <effect type="fade" time="200"/>
    <effect type="slide" start="0,-24" time="200" tween="cubic"/>
  </animation>
  <animation effect="fade" time="200">WindowClose</animation>
  <controls>
    <control type="group">
      <right>MarginX</right><top>MarginY</top><width>760</width><height>156</height>
      <animation effect="slide" end="0,104" time="FocusTime" tween="cubic" condition="Window.IsActive(volumebar)">Conditional</animation>
      <control type="image"><texture border="32" colordiffuse="ff2e2a2f">shapes/panel.svg</texture></control>
      <control type="image" id="400">
        <left>32</left><centertop>50%</centertop><width>64</width><height>64</height><aspectratio>keep</aspectratio>
        <texture fallback="DefaultIconInfo.svg"/>
      </control>
      <control type="label" id="401"><left>120</left><right>28</right><top>20</top><height>44</height><font>strong</font></control>
      <control type="textbox" id="402">
        <left>120</left><right>28</right><top>68</top><height>70</height><font>small</font>
        <autoscroll delay="1800" time="900">true</autoscroll>
      </control>
    </control>
  </controls>
</window>
