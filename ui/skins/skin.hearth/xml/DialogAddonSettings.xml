<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>5</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1728"/><param name="height" value="972"/><param name="headingid" value="2"/>
      <control type="grouplist" id="3"><top>88</top><width>400</width><height>556</height><onright>5</onright><onleft>9000</onleft></control>
      <control type="image">
        <left>424</left><top>76</top><height>580</height>
        <texture border="32" colordiffuse="0cffffff">shapes/panel.svg</texture>
      </control>
      <control type="grouplist" id="5">
        <left>436</left><right>28</right><top>88</top><height>556</height><pagecontrol>60</pagecontrol>
        <onleft>3</onleft><onright>9000</onright><ondown>9000</ondown><onup>9000</onup>
      </control>
      <control type="scrollbar" id="60"><right>11</right><top>100</top><height>532</height><enable>false</enable></control>
      <control type="textbox" id="6">
        <left>464</left><right>28</right><top>676</top><height>104</height><font>small</font>
        <autoscroll delay="4000" time="2500" repeat="4000">true</autoscroll>
      </control>
      <control type="grouplist" id="9000">
        <include>ButtonRow</include><onup>5</onup><ondown>5</ondown><defaultcontrol always="true">28</defaultcontrol>
        <include content="Button"><param name="id" value="20"/></include>
        <include content="Button"><param name="id" value="30"/></include>
        <include content="Button"><param name="id" value="29"/></include>
        <include content="Button"><param name="id" value="28"/></include>
      </control>
      <include>SettingTemplates</include>
      <control type="togglebutton" id="10">
        <font>strong</font><alttexturenofocus border="20" colordiffuse="surface">shapes/rounded.svg</alttexturenofocus>
      </control>
      <control type="image" id="11"><height>2</height><texture border="0" colordiffuse="surface">shapes/solid.svg</texture></control>
      <control type="label" id="14">
        <height>56</height><textoffsetx>28</textoffsetx><font>small_strong</font><textcolor>accent</textcolor>
      </control>
    </include>
  </controls>
</window>
