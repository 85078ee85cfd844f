<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>5</defaultcontrol>
  <controls>
    <include>Background</include>
    <control type="group">
      <include>FadeIn</include>
      <control type="image"><left>MarginX</left><top>300</top><width>112</width><height>112</height><aspectratio>keep</aspectratio><texture>logo.svg</texture></control>
      <control type="label"><left>MarginX</left><top>440</top><width>660</width><height>80</height><font>title</font><label>$LOCALIZE[31015]</label></control>
      <control type="textbox">
        <left>MarginX</left><top>540</top><width>600</width><height>240</height><textcolor>muted</textcolor>
        <label>$LOCALIZE[31088]</label>
      </control>
      <control type="image">
        <left>800</left><right>MarginX</right><top>300</top><height>436</height>
        <texture border="32" colordiffuse="0cffffff">shapes/panel.svg</texture>
      </control>
      <control type="grouplist" id="5"><left>820</left><right>116</right><top>320</top><height>396</height></control>
      <control type="textbox" id="6"><left>848</left><right>124</right><top>764</top><height>110</height><font>small</font></control>
      <include>SettingTemplates</include>
    </control>
  </controls>
</window>
