<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol always="true">10</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1240"/><param name="height" value="640"/><param name="heading" value="$LOCALIZE[60528]"/>
      <control type="image">
        <top>104</top><width>256</width><height>256</height><texture border="32" colordiffuse="surface">shapes/panel.svg</texture>
      </control>
      <control type="label" id="5"><left>304</left><top>304</top><height>52</height><textcolor>accent</textcolor></control>
      <control type="label" id="6"><top>388</top><height>40</height><font>small</font><textcolor>muted</textcolor></control>
      <control type="group" id="30">
        <control type="image">
          <left>56</left><top>160</top><width>144</width><height>144</height><texture colordiffuse="accent">icons/remote.svg</texture>
        </control>
        <control type="textbox">
          <left>304</left><top>104</top><height>196</height><autoscroll delay="6000" time="1500" repeat="4000">true</autoscroll>
          <label>$LOCALIZE[31084]</label>
        </control>
        <control type="grouplist">
          <include>ButtonRow</include>
          <include content="Button"><param name="id" value="10"/><param name="label" value="$LOCALIZE[335]"/></include>
          <include content="Button"><param name="id" value="11"/><param name="label" value="$LOCALIZE[31085]"/></include>
          <include content="Button"><param name="id" value="12"/><param name="label" value="$LOCALIZE[15067]"/></include>
        </control>
      </control>
      <control type="group" id="31">
        <control type="image" id="2"><left>56</left><top>160</top><width>144</width><height>144</height><texture colordiffuse="accent"/></control>
        <control type="label" id="4"><left>304</left><top>108</top><height>44</height><textcolor>muted</textcolor></control>
        <control type="label" id="3"><left>304</left><top>172</top><height>108</height><font>hero</font></control>
        <control type="grouplist">
          <include>ButtonRow</include>
          <include content="Button"><param name="id" value="20"/><param name="label" value="$LOCALIZE[31086]"/></include>
          <include content="Button"><param name="id" value="21"/><param name="label" value="$LOCALIZE[190]"/></include>
          <include content="Button"><param name="id" value="22"/><param name="label" value="$LOCALIZE[222]"/></include>
        </control>
      </control>
    </include>
  </controls>
</window>
