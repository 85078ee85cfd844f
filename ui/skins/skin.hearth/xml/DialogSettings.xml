<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>5</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <!-- At the top, so that subtitles stay in view while they are adjusted. -->
    <control type="group">
      <right>MarginX</right><top>MarginY</top><width>860</width><height>540</height>
      <control type="image"><texture border="32" colordiffuse="f4211e22">shapes/panel.svg</texture></control>
      <control type="label" id="2"><left>52</left><top>32</top><right>52</right><height>60</height><font>heading</font></control>
      <control type="grouplist" id="5"><left>24</left><right>24</right><top>116</top><bottom>24</bottom></control>
      <include>SettingTemplates</include>
    </control>
  </controls>
</window>
