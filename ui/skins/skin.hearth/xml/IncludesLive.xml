<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <expression name="InRadio">Window.IsActive(radiochannels) | Window.IsActive(radioguide) | Window.IsActive(radiorecordings) | Window.IsActive(radiotimers) | Window.IsActive(radiotimerrules)</expression>
  <expression name="OnChannel">PVR.IsPlayingTV | PVR.IsPlayingRadio</expression>
  <variable name="LiveSection">
    <value condition="$EXP[InRadio]">$LOCALIZE[19021]</value>
    <value>$LOCALIZE[60649]</value>
  </variable>
  <variable name="LiveOtherSection">
    <value condition="$EXP[InRadio]">$LOCALIZE[19020]</value>
    <value>$LOCALIZE[19021]</value>
  </variable>
  <variable name="LiveMark">
    <value condition="ListItem.IsRecording">icons/record.svg</value>
    <value condition="!String.IsEmpty(ListItem.Property(failed))">DefaultIconWarning.svg</value>
    <value condition="ListItem.HasTimer">icons/timer.svg</value>
    <value condition="ListItem.IsPlaying">icons/playing.svg</value>
  </variable>
  <variable name="LiveMarkColor">
    <value condition="ListItem.IsRecording">invalid</value>
    <value>accent</value>
  </variable>
  <variable name="LiveTimes">
    <value condition="!String.IsEmpty(ListItem.StartTime)">$INFO[ListItem.StartTime] – $INFO[ListItem.EndTime]</value>
  </variable>
  <variable name="LiveTitle">
    <value condition="ListItem.HasEpg">$INFO[ListItem.EpgEventTitle]</value>
    <value>$LOCALIZE[31089]</value>
  </variable>
  <variable name="PlaceInQueue">
    <value condition="$EXP[OnChannel]">$INFO[MusicPlayer.ChannelNumberLabel]</value>
    <value>$INFO[Playlist.Position]$INFO[Playlist.Length, / ]</value>
  </variable>
  <variable name="RecordLabel">
    <value condition="PVR.IsRecordingPlayingChannel">$LOCALIZE[19059]</value>
    <value>$LOCALIZE[264]</value>
  </variable>

  <include name="LiveTab">
    <param name="on" default="false"/>
    <definition>
      <control type="togglebutton" id="$PARAM[id]">
        <nested/>
        <width>auto</width><height>56</height><font>small_strong</font><textcolor>soft</textcolor><textoffsetx>22</textoffsetx>
        <alttexturenofocus border="20" colordiffuse="track">shapes/rounded.svg</alttexturenofocus>
        <usealttexture>$PARAM[on]</usealttexture><label>$PARAM[label]</label>
      </control>
    </definition>
  </include>

  <!-- "below" is the list or the grid. -->
  <include name="LiveHeader">
    <include content="Header">
      <param name="id" value="20"/><param name="width" value="600"/>
      <param name="section" value="$VAR[LiveSection]"/><param name="title" value="$PARAM[title]"/>
    </include>
    <control type="grouplist" id="9000">
      <left>700</left><right>MarginX</right><top>104</top><height>56</height>
      <orientation>horizontal</orientation><align>right</align><itemgap>6</itemgap><ondown>$PARAM[below]</ondown><onup>noop</onup>
      <include content="LiveTab">
        <param name="id" value="28"/><param name="label" value="$LOCALIZE[19146]"/>
        <enable>Container.Content(channels) | Container.Content(guide)</enable>
      </include>
      <include content="LiveTab"><param name="id" value="9001"/><param name="label" value="$LOCALIZE[14301]"/><param name="on" value="Container.Content(channels)"/></include>
      <include content="LiveTab"><param name="id" value="9002"/><param name="label" value="$LOCALIZE[19069]"/><param name="on" value="Container.Content(guide)"/></include>
      <include content="LiveTab"><param name="id" value="9003"/><param name="label" value="$LOCALIZE[19017]"/><param name="on" value="Container.Content(recordings)"/></include>
      <include content="LiveTab"><param name="id" value="9004"/><param name="label" value="$LOCALIZE[19040]"/><param name="on" value="Container.Content(timers)"/></include>
      <include content="LiveTab"><param name="id" value="9005"/><param name="label" value="$VAR[LiveOtherSection]"/></include>
      <include content="LiveTab">
        <param name="id" value="9006"/><param name="label" value="$LOCALIZE[5]"/><onclick>ActivateWindow(pvrsettings)</onclick>
      </include>
    </control>
  </include>

  <include name="LiveEmpty">
    <control type="group">
      <nested/>
      <top>470</top>
      <control type="label" id="21"><height>60</height><font>heading</font><align>center</align></control>
      <control type="label" id="22">
        <left>460</left><right>460</right><top>74</top><height>200</height><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
        <textcolor>muted</textcolor><align>center</align>
      </control>
    </control>
  </include>

  <!-- A logo on a plate, or a generated tile. It fills its group. -->
  <include name="LiveLogo">
    <control type="image">
      <visible>String.IsEmpty(ListItem.Thumb)</visible>
      <texture border="10" colordiffuse="$INFO[ListItem.TileColor]">shapes/chip.svg</texture>
    </control>
    <control type="image">
      <visible>!String.IsEmpty(ListItem.Thumb)</visible>
      <texture border="10" colordiffuse="ff38343a">shapes/chip.svg</texture>
    </control>
    <control type="image">
      <visible>String.IsEmpty(ListItem.Thumb)</visible>
      <top>22%</top><bottom>22%</bottom><aspectratio>keep</aspectratio><texture colordiffuse="c0ffffff">icons/live.svg</texture>
    </control>
    <control type="image">
      <left>8%</left><right>8%</right><top>10%</top><bottom>10%</bottom><aspectratio>keep</aspectratio><texture>$INFO[ListItem.Thumb]</texture>
    </control>
  </include>

  <include name="LiveMark">
    <control type="image">
      <visible>!$PARAM[focused]</visible>
      <right>$PARAM[right]</right><top>$PARAM[top]</top><width>32</width><height>32</height><texture colordiffuse="$VAR[LiveMarkColor]">$VAR[LiveMark]</texture>
    </control>
    <control type="image">
      <visible>$PARAM[focused]</visible>
      <right>$PARAM[right]</right><top>$PARAM[top]</top><width>32</width><height>32</height><texture colordiffuse="on_accent">$VAR[LiveMark]</texture>
    </control>
  </include>

  <include name="LiveRow">
    <param name="focused" default="false"/>
    <definition>
      <control type="group"><left>16</left><top>14</top><width>120</width><height>76</height><include>LiveLogo</include></control>
      <control type="label">
        <left>160</left><right>80</right><top>10</top><height>44</height><font>strong</font><focusedcolor>on_accent</focusedcolor>
        <label>$INFO[ListItem.ChannelNumberLabel,,   ]$INFO[ListItem.Label]</label>
      </control>
      <control type="label">
        <left>160</left><right>$PARAM[right]</right><top>54</top><height>36</height>
        <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor><label>$PARAM[line]</label>
      </control>
      <control type="progress">
        <visible>ListItem.HasEpg + !$PARAM[focused]</visible>
        <right>28</right><top>70</top><width>140</width><info>ListItem.Progress</info>
      </control>
      <control type="progress">
        <visible>ListItem.HasEpg + $PARAM[focused]</visible>
        <right>28</right><top>70</top><width>140</width><info>ListItem.Progress</info>
        <texturebg border="3,0,3,0" colordiffuse="401d1206">shapes/bar.svg</texturebg>
        <midtexture border="3,0,3,0" colordiffuse="on_accent">shapes/bar.svg</midtexture>
      </control>
      <include content="LiveMark"><param name="focused" value="$PARAM[focused]"/><param name="right" value="28"/><param name="top" value="18"/></include>
    </definition>
  </include>

  <!-- A whole window: a list of channels, timers or recordings, and beside it more about the focused one. -->
  <include name="LiveList">
    <param name="right" default="28"/>
    <param name="line" default="$INFO[ListItem.StartDate,,  ·  ]$VAR[LiveTimes,,  ·  ]$INFO[ListItem.ChannelName]"/>
    <param name="heading" default="$INFO[ListItem.Label]"/>
    <param name="facts" default="$INFO[ListItem.Property(state)]"/>
    <definition>
      <include>Background</include>
      <control type="group">
        <include>FadeIn</include>
        <include content="LiveHeader"><param name="title" value="$PARAM[title]"/><param name="below" value="50"/></include>
        <control type="list" id="50">
          <left>MarginX</left><top>200</top><width>1040</width><height>756</height><pagecontrol>60</pagecontrol>
          <onup>9000</onup><onleft>9000</onleft><onright>Action(contextmenu)</onright>
          <itemlayout height="108">
            <include content="LiveRow"><param name="line" value="$PARAM[line]"/><param name="right" value="$PARAM[right]"/></include>
          </itemlayout>
          <focusedlayout height="108">
            <include content="FocusBar"><param name="id" value="50"/></include>
            <include content="LiveRow">
              <param name="line" value="$PARAM[line]"/><param name="right" value="$PARAM[right]"/>
              <param name="focused" value="[Control.HasFocus(50) + ListItem.IsCurrent]"/>
            </include>
          </focusedlayout>
        </control>
        <control type="scrollbar" id="60"><enable>false</enable><left>1156</left><top>200</top><height>752</height></control>
        <control type="group">
          <visible>Integer.IsGreater(Container(50).NumItems,0)</visible>
          <control type="group">
            <left>1224</left><top>200</top><width>600</width>
            <control type="group"><width>320</width><height>200</height><include>LiveLogo</include></control>
            <control type="label"><top>228</top><height>56</height><font>heading</font><label>$PARAM[heading]</label></control>
            <control type="label">
              <top>292</top><height>72</height><font>small</font><textcolor>accent</textcolor><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
              <label>$PARAM[facts]</label>
            </control>
            <control type="label">
              <top>368</top><height>290</height><font>small</font><textcolor>soft</textcolor><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
              <label>$INFO[ListItem.EpisodeName,[B],[/B][CR]]$INFO[ListItem.Plot]</label>
            </control>
            <control type="group">
              <visible>!String.IsEmpty(ListItem.NextTitle)</visible>
              <top>672</top>
              <control type="label"><height>36</height><font>small</font><textcolor>muted</textcolor><label>$LOCALIZE[31090] $INFO[ListItem.NextStartTime]</label></control>
              <control type="label"><top>38</top><height>42</height><label>$INFO[ListItem.NextTitle]</label></control>
            </control>
          </control>
          <control type="label">
            <left>MarginX</left><bottom>MarginY</bottom><width>1040</width><height>36</height><font>small</font><textcolor>muted</textcolor>
            <label>$INFO[Container(50).CurrentItem] / $INFO[Container(50).NumItems]  ·  $LOCALIZE[31091]</label>
          </control>
        </control>
        <include content="LiveEmpty"><visible>Integer.IsEqual(Container(50).NumItems,0)</visible></include>
      </control>
    </definition>
  </include>

  <include name="GuideCell">
    <control type="image"><right>4</right><bottom>4</bottom><texture border="10" colordiffuse="$PARAM[color]">shapes/chip.svg</texture></control>
    <control type="label">
      <visible>ListItem.HasEpg + !ListItem.HasTimer</visible>
      <left>16</left><right>16</right><bottom>4</bottom><focusedcolor>on_accent</focusedcolor><label>$INFO[ListItem.Label]</label>
    </control>
    <control type="label">
      <visible>ListItem.HasTimer</visible>
      <left>16</left><right>52</right><bottom>4</bottom><focusedcolor>on_accent</focusedcolor><label>$INFO[ListItem.Label]</label>
    </control>
    <control type="label">
      <visible>!ListItem.HasEpg</visible>
      <left>16</left><right>16</right><bottom>4</bottom><font>small</font><textcolor>disabled</textcolor><focusedcolor>on_accent_soft</focusedcolor>
      <label>$VAR[LiveTitle]</label>
    </control>
    <include content="LiveMark"><param name="focused" value="$PARAM[focused]"/><param name="right" value="14"/><param name="top" value="22"/></include>
  </include>

  <!-- For the player's controls. -->
  <include name="LiveButtons">
    <include content="PlayerButton">
      <param name="id" value="630"/><param name="label" value="$VAR[RecordLabel]"/><param name="click" value="Action(record)"/>
      <param name="icon" value="icons/record.svg"/><param name="onicon" value="icons/record.svg"/>
      <param name="on" value="PVR.IsRecordingPlayingChannel"/><param name="oncolor" value="invalid"/>
      <visible>$EXP[OnChannel]</visible>
    </include>
    <include content="PlayerButton">
      <param name="id" value="631"/><param name="label" value="$LOCALIZE[19069]"/><param name="icon" value="icons/guide.svg"/>
      <param name="click" value="ActivateWindow(tvguide)"/>
      <onclick>Dialog.Close(videoosd)</onclick><visible>PVR.IsPlayingTV</visible>
    </include>
  </include>
</includes>
