<?xml version="1.0" encoding="UTF-8"?>
<window>
  <controls>
    <control type="group">
      <visible>Slideshow.IsActive + [Player.ShowInfo | Slideshow.IsPaused + !System.IdleTime(2)]</visible>
      <animation effect="fade" time="250">VisibleChange</animation>
      <control type="image"><top>820</top><texture border="0" colordiffuse="c0000000">shapes/scrim.svg</texture></control>
      <control type="group">
        <left>MarginX</left><right>MarginX</right><bottom>MarginY</bottom><height>44</height>
        <control type="label"><width>1100</width><font>strong</font><label>$INFO[Slideshow.Filename]$INFO[Slideshow.SlideIndex,  ·  ]</label></control>
        <control type="label">
          <visible>Slideshow.IsPaused</visible>
          <align>right</align><font>small</font><textcolor>soft</textcolor><label>$LOCALIZE[31042]</label>
        </control>
      </control>
    </control>
    <control type="label">
      <visible>!Slideshow.IsActive</visible>
      <align>center</align><textcolor>muted</textcolor><label>$LOCALIZE[31023]</label>
    </control>
  </controls>
</window>
