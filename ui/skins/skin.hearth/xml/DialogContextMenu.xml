<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>996</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Fill"><param name="color" value="a0000000"/></include>
    <control type="group">
      <centerleft>50%</centerleft><centertop>50%</centertop><width>620</width><height>836</height>
      <animation effect="zoom" start="96" center="auto" time="FocusTime" tween="cubic">WindowOpen</animation>
      <control type="image" id="999"><texture border="32" colordiffuse="panel">shapes/panel.svg</texture></control>
      <control type="grouplist" id="996"><left>20</left><right>20</right><top>20</top><bottom>20</bottom></control>
      <control type="button" id="1000"/>
    </control>
  </controls>
</window>
