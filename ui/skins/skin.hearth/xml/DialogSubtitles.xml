<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>150</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1728"/><param name="height" value="972"/><param name="heading" value="$LOCALIZE[60352]"/>
      <control type="label" id="140"><top>60</top><height>44</height><font>small</font><textcolor>accent</textcolor></control>
      <control type="list" id="150">
        <top>128</top><width>420</width><height>532</height><onright>120</onright><ondown>9000</ondown>
        <include content="RowLayouts"><param name="id" value="150"/></include>
      </control>
      <control type="grouplist" id="9000">
        <bottom>0</bottom><width>420</width><height>164</height><itemgap>12</itemgap><onup>150</onup><onright>120</onright>
        <include content="Button"><param name="id" value="160"/><param name="label" value="$LOCALIZE[60350]"/><width>420</width></include>
        <include content="Button"><param name="id" value="161"/><param name="label" value="$LOCALIZE[31069]"/><width>420</width></include>
      </control>
      <control type="list" id="120">
        <left>452</left><top>128</top><height>714</height><pagecontrol>73</pagecontrol><onleft>150</onleft>
        <itemlayout height="102"><include>SubtitleRow</include></itemlayout>
        <focusedlayout height="102">
          <control type="image">
            <visible>Control.HasFocus(120)</visible><height>98</height>
            <texture border="20" colordiffuse="accent">shapes/rounded.svg</texture>
          </control>
          <include>SubtitleRow</include>
        </focusedlayout>
      </control>
      <control type="scrollbar" id="73"><right>-28</right><top>128</top><height>710</height><enable>false</enable></control>
      <control type="group">
        <visible>Container(120).IsUpdating</visible><left>452</left>
        <animation effect="fade" delay="250" time="200">Visible</animation>
        <include>Spinner</include>
      </control>
    </include>
  </controls>
</window>
