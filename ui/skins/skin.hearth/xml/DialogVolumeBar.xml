<?xml version="1.0" encoding="UTF-8"?>
<window>
  <include>DialogFade</include>
  <controls>
    <control type="group">
      <right>MarginX</right><top>MarginY</top><width>520</width><height>88</height>
      <control type="image"><texture border="32" colordiffuse="ff2e2a2f">shapes/panel.svg</texture></control>
      <control type="image"><left>28</left><top>22</top><width>44</width><height>44</height><texture>$VAR[VolumeIcon]</texture></control>
      <control type="progress">
        <left>96</left><right>108</right><top>41</top><info>Hearth.Volume</info>
        <animation effect="fade" start="100" end="35" time="FocusTime" condition="Player.Muted">Conditional</animation>
      </control>
      <control type="label"><right>32</right><width>64</width><font>strong</font><align>right</align><label>$INFO[Hearth.Volume]</label></control>
    </control>
  </controls>
</window>
