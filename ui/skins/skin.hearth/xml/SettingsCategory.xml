<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>3</defaultcontrol>
  <controls>
    <include>Background</include>
    <control type="group">
      <include>FadeIn</include>
      <include content="Header"><param name="section" value="$LOCALIZE[5]"/><param name="id" value="2"/></include>
      <control type="grouplist" id="3"><left>MarginX</left><top>200</top><width>420</width><height>716</height><onright>5</onright></control>
      <control type="image">
        <left>556</left><right>MarginX</right><top>200</top><height>676</height>
        <texture border="32" colordiffuse="0cffffff">shapes/panel.svg</texture>
      </control>
      <control type="grouplist" id="5">
        <left>576</left><right>124</right><top>220</top><height>636</height><pagecontrol>60</pagecontrol><onleft>3</onleft><onback>3</onback>
      </control>
      <control type="scrollbar" id="60"><right>107</right><top>228</top><height>620</height><enable>false</enable></control>
      <control type="textbox" id="6"><left>604</left><right>124</right><top>904</top><bottom>MarginY</bottom><font>small</font></control>
      <include>SettingTemplates</include>
      <control type="togglebutton" id="10">
        <font>strong</font><alttexturenofocus border="20" colordiffuse="surface">shapes/rounded.svg</alttexturenofocus>
      </control>
    </control>
  </controls>
</window>
