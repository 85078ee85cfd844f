<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol always="true">10</defaultcontrol>
  <controls>
    <include>Background</include>
    <control type="group">
      <include>FadeIn</include>
      <include content="LiveHeader"><param name="title" value="$LOCALIZE[19069]"/><param name="below" value="10"/></include>
      <!-- The window's code draws the grid in this group's place, with its layouts. -->
      <control type="group" id="10">
        <left>MarginX</left><right>92</right><top>190</top><height>608</height>
        <onup>9000</onup><onleft>9000</onleft><scrolltime tween="cubic">FocusTime</scrolltime>
        <rulerlayout height="48">
          <control type="label"><left>4</left><font>small</font><textcolor>muted</textcolor><label>$INFO[ListItem.Label]</label></control>
        </rulerlayout>
        <channellayout width="400" height="80">
          <control type="group"><top>8</top><width>96</width><height>60</height><include>LiveLogo</include></control>
          <control type="label">
            <left>114</left><right>12</right><bottom>4</bottom><font>small_strong</font>
            <label>[COLOR muted]$INFO[ListItem.ChannelNumberLabel][/COLOR]   $INFO[ListItem.Label]</label>
          </control>
        </channellayout>
        <itemlayout><include content="GuideCell"><param name="color" value="surface"/><param name="focused" value="false"/></include></itemlayout>
        <focusedlayout><include content="GuideCell"><param name="color" value="accent"/><param name="focused" value="true"/></include></focusedlayout>
        <nowlayout>
          <control type="image"><left>-1</left><top>-6</top><width>2</width><bottom>4</bottom><texture border="0" colordiffuse="70ffa245">shapes/solid.svg</texture></control>
          <control type="image"><left>-6</left><top>-10</top><width>12</width><height>12</height><texture colordiffuse="accent">shapes/circle.svg</texture></control>
        </nowlayout>
      </control>
      <control type="group">
        <visible>!String.IsEmpty(ListItem.ChannelName)</visible>
        <left>MarginX</left><right>MarginX</right>
        <control type="label"><top>190</top><width>390</width><height>48</height><font>small_strong</font><label>$INFO[ListItem.StartDate]</label></control>
        <control type="label"><top>820</top><height>56</height><font>heading</font><label>$VAR[LiveTitle]$INFO[ListItem.EpisodeName,[COLOR muted]  ·  ,[/COLOR]]</label></control>
        <control type="label">
          <top>878</top><height>36</height><font>small</font><textcolor>accent</textcolor>
          <label>$INFO[ListItem.ChannelName]$VAR[LiveTimes,  ·  ]$INFO[ListItem.Genre,  ·  ]</label>
        </control>
        <control type="label">
          <top>922</top><width>1400</width><height>104</height><font>small</font><textcolor>soft</textcolor><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
          <label>$INFO[ListItem.Plot]</label>
        </control>
      </control>
      <include>LiveEmpty</include>
    </control>
  </controls>
</window>
