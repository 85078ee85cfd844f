<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <!-- A round button that shows its name while it has the focus. While "on" holds it has its second icon. -->
  <include name="PlayerButton">
    <param name="on" default="false"/>
    <param name="oncolor" default="text"/>
    <definition>
      <control type="radiobutton" id="$PARAM[id]">
        <nested/>
        <width>76</width><height>76</height><selected>$PARAM[on]</selected>
        <radioposx>16</radioposx><radiowidth>44</radiowidth><radioheight>44</radioheight>
        <texturefocus colordiffuse="accent">shapes/circle.svg</texturefocus>
        <textureradioofffocus colordiffuse="on_accent">$PARAM[icon]</textureradioofffocus>
        <textureradiooffnofocus colordiffuse="text">$PARAM[icon]</textureradiooffnofocus>
        <textureradioonfocus colordiffuse="on_accent">$PARAM[onicon]</textureradioonfocus>
        <textureradioonnofocus colordiffuse="$PARAM[oncolor]">$PARAM[onicon]</textureradioonnofocus>
        <font>small</font><textcolor>transparent</textcolor><focusedcolor>soft</focusedcolor>
        <align>center</align><textoffsetx>-100</textoffsetx><textoffsety>62</textoffsety>
        <label>$PARAM[label]</label><onclick>$PARAM[click]</onclick>
        <animation effect="zoom" start="88" center="auto" time="FocusTime" tween="cubic" reversible="false">Focus</animation>
      </control>
    </definition>
  </include>

  <include name="PlayPauseButton">
    <include content="PlayerButton">
      <param name="id" value="602"/><param name="label" value="$VAR[PlayPauseLabel]"/><param name="click" value="PlayerControl(Play)"/>
      <param name="icon" value="icons/play.svg"/><param name="onicon" value="icons/pause.svg"/><param name="on" value="Player.Playing"/>
    </include>
  </include>
  <include name="StopButton">
    <include content="PlayerButton">
      <param name="id" value="603"/><param name="label" value="$LOCALIZE[60461]"/><param name="click" value="PlayerControl(Stop)"/>
      <param name="icon" value="icons/stop.svg"/>
    </include>
  </include>
  <include name="PreviousButton">
    <include content="PlayerButton">
      <param name="id" value="600"/><param name="label" value="$LOCALIZE[210]"/><param name="click" value="PlayerControl(Previous)"/>
      <param name="icon" value="icons/previous.svg"/>
    </include>
  </include>
  <include name="NextButton">
    <include content="PlayerButton">
      <param name="id" value="605"/><param name="label" value="$LOCALIZE[209]"/><param name="click" value="PlayerControl(Next)"/>
      <param name="icon" value="icons/next.svg"/>
    </include>
  </include>
  <include name="QueueButton">
    <include content="PlayerButton">
      <param name="id" value="620"/><param name="label" value="$LOCALIZE[31022]"/><param name="click" value="Action(playlist)"/>
      <param name="icon" value="DefaultPlaylist.svg"/>
      <visible>!$EXP[OnChannel]</visible>
    </include>
  </include>

  <include name="Timeline">
    <control type="group">
      <visible>!$EXP[OnChannel]</visible>
      <control type="progress">
        <info>Player.ProgressCache</info>
        <midtexture border="3,0,3,0" colordiffuse="track">shapes/bar.svg</midtexture>
      </control>
      <control type="progress"><info>Player.Progress</info><texturebg/></control>
      <control type="label"><top>22</top><height>36</height><font>small_strong</font><label>$VAR[PlayerTime]</label></control>
      <control type="label">
        <top>22</top><height>36</height><font>small</font><textcolor>soft</textcolor><align>right</align><label>$PARAM[end]</label>
      </control>
    </control>
    <control type="group">
      <visible>VideoPlayer.HasEpg</visible>
      <control type="progress"><info>PVR.EpgEventProgress</info></control>
      <control type="label"><top>22</top><height>36</height><font>small_strong</font><label>$INFO[VideoPlayer.StartTime] – $INFO[VideoPlayer.EndTime]</label></control>
    </control>
  </include>

  <!-- The knob that lies over a Timeline while the controls are open. -->
  <include name="SeekKnob">
    <control type="slider" id="87">
      <nested/>
      <visible>!$EXP[OnChannel]</visible>
      <height>30</height><action>seek</action><info>Player.Progress</info><enable>Player.SeekEnabled</enable>
      <textureslidernibfocus colordiffuse="accent">shapes/circle.svg</textureslidernibfocus>
      <ondown>200</ondown><onup>Action(back)</onup>
    </control>
  </include>

  <variable name="SubtitleRating">
    <value condition="Integer.IsGreater(ListItem.ActualIcon,0)">$INFO[ListItem.ActualIcon]/5</value>
  </variable>
  <variable name="SubtitleFits">
    <value condition="String.IsEqual(ListItem.Property(sync),true)">$LOCALIZE[31070]</value>
  </variable>
  <variable name="SubtitleSounds">
    <value condition="String.IsEqual(ListItem.Property(hearing_imp),true)">$LOCALIZE[31071]</value>
  </variable>
  <include name="SubtitleRow">
    <control type="label">
      <left>28</left><right>28</right><top>10</top><height>44</height><focusedcolor>on_accent</focusedcolor>
      <label>$INFO[ListItem.Label2]</label>
    </control>
    <control type="label">
      <left>28</left><right>28</right><top>52</top><height>36</height>
      <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor>
      <label>$INFO[ListItem.Label]$VAR[SubtitleRating, · ]$VAR[SubtitleFits, · ]$VAR[SubtitleSounds, · ]</label>
    </control>
  </include>
</includes>
