<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>450</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1400"/><param name="height" value="840"/><param name="headingid" value="411"/>
      <control type="label" id="412"><top>64</top><height>40</height><font>small</font><textcolor>accent</textcolor></control>
      <control type="list" id="450">
        <top>132</top><width>880</width><height>608</height><pagecontrol>60</pagecontrol><onright>9000</onright>
        <include content="RowLayouts"><param name="id" value="450"/></include>
      </control>
      <control type="group">
        <visible>Container(450).IsUpdating</visible><width>880</width>
        <animation effect="fade" delay="250" time="200">Visible</animation>
        <include>Spinner</include>
      </control>
      <control type="scrollbar" id="60"><left>900</left><top>132</top><height>604</height><enable>false</enable></control>
      <control type="grouplist" id="9000">
        <right>0</right><top>132</top><width>340</width><itemgap>16</itemgap><onleft>450</onleft>
        <include content="Button"><param name="id" value="413"/><param name="label" value="$LOCALIZE[31014]"/><width>340</width></include>
        <include content="Button"><param name="id" value="414"/><param name="label" value="$LOCALIZE[222]"/><width>340</width></include>
      </control>
    </include>
  </controls>
</window>
