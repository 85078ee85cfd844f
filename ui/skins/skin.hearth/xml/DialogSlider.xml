<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>11</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1000"/><param name="height" value="340"/><param name="headingid" value="10"/>
      <control type="label" id="12"><top>84</top><height>60</height><font>heading</font><textcolor>accent</textcolor><align>center</align></control>
      <control type="slider" id="11">
        <top>176</top><height>48</height>
        <texturesliderbar border="8,0,8,0" colordiffuse="track">shapes/groove.svg</texturesliderbar>
        <textureslidernib colordiffuse="muted">shapes/circle.svg</textureslidernib>
        <textureslidernibfocus colordiffuse="accent">shapes/circle.svg</textureslidernibfocus>
      </control>
    </include>
  </controls>
</window>
