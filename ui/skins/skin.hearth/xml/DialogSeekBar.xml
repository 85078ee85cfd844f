<?xml version="1.0" encoding="UTF-8"?>
<window>
  <visible>Window.IsActive(fullscreenvideo) + Player.HasVideo + !PVR.IsPlayingTV + !Window.IsActive(osdsubtitlesettings)</visible>
  <visible>Window.IsActive(videoosd) | Player.ShowInfo | !Player.Playing | Player.Seeking | Player.HasPerformedSeek(3) | Player.Caching</visible>
  <animation effect="fade" time="FocusTime">WindowOpen</animation>
  <animation effect="fade" time="250">WindowClose</animation>
  <controls>
    <control type="group">
      <animation effect="slide" end="0,120" time="200" tween="cubic" condition="!Window.IsActive(videoosd)">Conditional</animation>
      <control type="image"><top>560</top><texture border="0" colordiffuse="f0000000">shapes/scrim.svg</texture></control>
      <control type="group">
        <left>MarginX</left><right>MarginX</right><top>740</top>
        <control type="label"><width>1200</width><height>76</height><font>title</font><label>$INFO[Hearth.PlayerTitle]</label></control>
        <control type="label">
          <visible>VideoPlayer.Content(episodes)</visible>
          <top>-40</top><height>40</height><textcolor>soft</textcolor>
          <label>$INFO[VideoPlayer.TVShowTitle]$INFO[VideoPlayer.Season,  ·  $LOCALIZE[79]]$INFO[VideoPlayer.Episode, $LOCALIZE[75]]</label>
        </control>
        <control type="label">
          <right>0</right><width>500</width><top>28</top><height>40</height><align>right</align><font>small</font>
          <label>$INFO[Player.ChapterName]</label>
        </control>
        <control type="group">
          <top>100</top>
          <include content="Timeline">
            <param name="end" value="$INFO[Player.FinishTime,$LOCALIZE[31013] ,  ·  ]$INFO[Player.Duration]"/>
          </include>
        </control>
      </control>
    </control>
  </controls>
</window>
