<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>6</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1192"/><param name="height" value="744"/>
      <control type="panel" id="6">
        <top>88</top><height>432</height><pagecontrol>60</pagecontrol><ondown>9000</ondown>
        <itemlayout width="108" height="108">
          <control type="image">
            <left>12</left><top>12</top><right>12</right><bottom>12</bottom>
            <texture border="20" colordiffuse="$INFO[ListItem.Property(color)]">shapes/rounded.svg</texture>
          </control>
        </itemlayout>
        <focusedlayout width="108" height="108">
          <control type="group">
            <visible>Control.HasFocus(6) + ListItem.IsCurrent</visible>
            <control type="image"><texture border="32" colordiffuse="accent">shapes/panel.svg</texture></control>
            <control type="image">
              <left>6</left><top>6</top><right>6</right><bottom>6</bottom><texture border="20" colordiffuse="panel">shapes/rounded.svg</texture>
            </control>
          </control>
          <control type="image">
            <left>12</left><top>12</top><right>12</right><bottom>12</bottom>
            <texture border="20" colordiffuse="$INFO[ListItem.Property(color)]">shapes/rounded.svg</texture>
          </control>
        </focusedlayout>
      </control>
      <control type="scrollbar" id="60"><right>-28</right><top>88</top><height>432</height><enable>false</enable></control>
      <control type="label">
        <left>12</left><bottom>0</bottom><width>760</width><height>76</height><textcolor>soft</textcolor>
        <label>$INFO[Container(6).ListItem.Label]</label>
      </control>
      <control type="grouplist" id="9000">
        <include>ButtonRow</include><onup>6</onup>
        <include content="Button"><param name="id" value="7"/></include>
      </control>
    </include>
  </controls>
</window>
