<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <include name="Text">
    <font>font13</font><textcolor>text</textcolor><disabledcolor>disabled</disabledcolor><aligny>center</aligny>
  </include>
  <include name="Pressable">
    <include>Text</include>
    <height>76</height><textoffsetx>28</textoffsetx><focusedcolor>on_accent</focusedcolor>
    <texturefocus border="20" colordiffuse="accent">shapes/rounded.svg</texturefocus>
  </include>

  <default type="label"><include>Text</include></default>
  <default type="textbox"><font>font13</font><textcolor>soft</textcolor></default>
  <default type="button"><include>Pressable</include></default>
  <default type="radiobutton">
    <include>Pressable</include>
    <radiowidth>72</radiowidth><radioheight>40</radioheight>
    <textureradioonfocus colordiffuse="on_accent">shapes/switch-on.svg</textureradioonfocus>
    <textureradioonnofocus colordiffuse="accent">shapes/switch-on.svg</textureradioonnofocus>
    <textureradioofffocus colordiffuse="on_accent">shapes/switch-off.svg</textureradioofffocus>
    <textureradiooffnofocus colordiffuse="muted">shapes/switch-off.svg</textureradiooffnofocus>
  </default>
  <default type="togglebutton">
    <include>Pressable</include>
    <alttexturenofocus border="20" colordiffuse="track">shapes/rounded.svg</alttexturenofocus>
  </default>
  <default type="spincontrolex">
    <include>Pressable</include>
    <spinwidth>36</spinwidth><spinheight>36</spinheight>
    <texturedown colordiffuse="muted">icons/left.svg</texturedown>
    <textureup colordiffuse="muted">icons/right.svg</textureup>
    <texturedownfocus colordiffuse="on_accent">icons/left.svg</texturedownfocus>
    <textureupfocus colordiffuse="on_accent">icons/right.svg</textureupfocus>
  </default>
  <default type="progress">
    <height>6</height>
    <texturebg border="3,0,3,0" colordiffuse="track">shapes/bar.svg</texturebg>
    <midtexture border="3,0,3,0" colordiffuse="accent">shapes/bar.svg</midtexture>
  </default>
  <default type="scrollbar">
    <width>6</width><showonepage>false</showonepage>
    <texturesliderbackground border="0,3,0,3" colordiffuse="surface">shapes/thumb.svg</texturesliderbackground>
    <texturesliderbar border="0,3,0,3" colordiffuse="muted">shapes/thumb.svg</texturesliderbar>
    <texturesliderbarfocus border="0,3,0,3" colordiffuse="accent">shapes/thumb.svg</texturesliderbarfocus>
  </default>
  <default type="list"><scrolltime tween="cubic">FocusTime</scrolltime></default>
  <default type="panel"><scrolltime tween="cubic">200</scrolltime></default>
  <default type="grouplist"><scrolltime tween="cubic">200</scrolltime><itemgap>4</itemgap></default>
</includes>
