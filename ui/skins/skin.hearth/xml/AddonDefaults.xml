<?xml version="1.0" encoding="UTF-8"?>
<!-- What the controls of an add-on's window look like where it does not say. They stand in for those of Defaults.xml. -->
<includes>
  <include name="AddonText">
    <font>font13</font><textcolor>text</textcolor><disabledcolor>disabled</disabledcolor><selectedcolor>selected</selectedcolor>
  </include>
  <include name="AddonButton">
    <include>AddonText</include><textoffsetx>10</textoffsetx><aligny>center</aligny>
    <texturefocus border="9" colordiffuse="button_focus">shapes/chip.svg</texturefocus>
    <texturenofocus border="9" colordiffuse="surface">shapes/chip.svg</texturenofocus>
  </include>
  <include name="AddonSpinner">
    <include>AddonButton</include><spinwidth>24</spinwidth><spinheight>24</spinheight>
    <texturedown colordiffuse="muted">icons/left.svg</texturedown><texturedownfocus>icons/left.svg</texturedownfocus>
    <textureup colordiffuse="muted">icons/right.svg</textureup><textureupfocus>icons/right.svg</textureupfocus>
  </include>

  <default type="image"><texture/></default>
  <default type="multiimage"><aspectratio>scale</aspectratio><fadetime>800</fadetime></default>
  <default type="label"><include>AddonText</include></default>
  <default type="fadelabel"><include>AddonText</include></default>
  <default type="textbox"><include>AddonText</include></default>
  <default type="button"><include>AddonButton</include></default>
  <default type="edit"><include>AddonButton</include></default>
  <default type="togglebutton"><include>AddonButton</include></default>
  <default type="spincontrol"><include>AddonSpinner</include><width>77</width><height>33</height></default>
  <default type="spincontrolex"><include>AddonSpinner</include></default>
  <default type="radiobutton">
    <include>AddonButton</include><radiowidth>54</radiowidth><radioheight>30</radioheight>
    <textureradioonfocus>shapes/switch-on.svg</textureradioonfocus>
    <textureradioonnofocus colordiffuse="accent">shapes/switch-on.svg</textureradioonnofocus>
    <textureradioofffocus>shapes/switch-off.svg</textureradioofffocus>
    <textureradiooffnofocus colordiffuse="muted">shapes/switch-off.svg</textureradiooffnofocus>
  </default>
  <default type="progress">
    <texturebg border="9" colordiffuse="track">shapes/chip.svg</texturebg>
    <midtexture border="9" colordiffuse="accent">shapes/chip.svg</midtexture>
  </default>
  <default type="slider">
    <texturesliderbar border="9" colordiffuse="surface">shapes/chip.svg</texturesliderbar>
    <textureslidernib colordiffuse="muted">shapes/circle.svg</textureslidernib>
    <textureslidernibfocus colordiffuse="accent">shapes/circle.svg</textureslidernibfocus>
  </default>
  <default type="list"><include>AddonButton</include></default>
  <default type="grouplist"><itemgap>0</itemgap></default>

  <!-- Includes that add-ons borrow from Kodi's own skin. -->
  <include name="Animation_DialogPopupOpenClose"><include>DialogFade</include></include>
  <include name="DialogBackgroundCommons">
    <param name="width" default="1920"/>
    <param name="height" default="1080"/>
    <definition>
      <control type="group">
        <width>$PARAM[width]</width><height>$PARAM[height]</height>
        <control type="image"><texture border="32" colordiffuse="panel">shapes/panel.svg</texture></control>
        <control type="label" id="$PARAM[header_id]">
          <left>40</left><right>40</right><height>76</height><aligny>center</aligny><font>strong</font>
          <label>$PARAM[header_label]</label>
        </control>
      </control>
    </definition>
  </include>
  <include name="DefaultDialogButton">
    <param name="width" default="300"/>
    <param name="height" default="100"/>
    <definition>
      <control type="button" id="$PARAM[id]">
        <width>$PARAM[width]</width><height>$PARAM[height]</height><font>small_strong</font><align>center</align>
        <texturefocus border="21" colordiffuse="button_focus">buttons/button-fo.png</texturefocus>
        <texturenofocus border="21">buttons/button-nofo.png</texturenofocus>
        <label>$PARAM[label]</label><onclick>$PARAM[onclick]</onclick><visible>$PARAM[visible]</visible>
      </control>
    </definition>
  </include>
</includes>
