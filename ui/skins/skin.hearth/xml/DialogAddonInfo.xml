<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <control type="image"><texture border="0">shapes/ember.svg</texture></control>
    <control type="image">
      <left>480</left><height>810</height><aspectratio>scale</aspectratio><fadetime>300</fadetime>
      <texture diffuse="shapes/mask-backdrop.svg" colordiffuse="60ffffff">$INFO[ListItem.Art(fanart)]</texture>
    </control>
    <control type="group">
      <left>MarginX</left><top>170</top><width>440</width><height>440</height>
      <include content="AddonIcon"><param name="icon" value="180"/></include>
    </control>
    <control type="group">
      <left>608</left><right>MarginX</right><top>156</top>
      <control type="label"><height>96</height><font>hero</font><scroll>true</scroll><label>$INFO[ListItem.Label]</label></control>
      <control type="label">
        <top>104</top><height>40</height><textcolor>soft</textcolor>
        <label>$VAR[AddonFacts]$INFO[ListItem.Property(Addon.Origin),  ·  ]</label>
      </control>
      <control type="label">
        <top>152</top><height>40</height><font>small_strong</font><textcolor>accent</textcolor><scroll>true</scroll>
        <label>$INFO[ListItem.Property(Addon.Status),,    ]$INFO[ListItem.Property(Addon.Note)]</label>
      </control>
      <control type="textbox">
        <top>216</top><width>1100</width><height>378</height><textcolor>text</textcolor><shadowcolor>80000000</shadowcolor>
        <autoscroll delay="8000" time="2500">true</autoscroll>
        <label>$INFO[ListItem.Property(Addon.Description)]$INFO[ListItem.Property(Addon.Disclaimer),[CR][CR][COLOR muted],[/COLOR]]</label>
      </control>
    </control>
    <control type="grouplist" id="9000">
      <left>MarginX</left><right>MarginX</right><top>830</top><height>76</height><orientation>horizontal</orientation><itemgap>14</itemgap>
      <include content="Button"><param name="id" value="12"/><param name="width" value="180"/></include>
      <include content="Button"><param name="id" value="8"/><param name="width" value="180"/></include>
      <include content="Button"><param name="id" value="9"/><param name="width" value="180"/></include>
      <include content="Button"><param name="id" value="20"/><param name="width" value="180"/></include>
      <include content="Button"><param name="id" value="7"/><param name="width" value="180"/></include>
      <include content="Button"><param name="id" value="6"/><param name="width" value="180"/></include>
      <include content="Button"><param name="id" value="10"/><param name="width" value="180"/></include>
    </control>
  </controls>
</window>
