<?xml version="1.0" encoding="UTF-8"?>
<window>
  <zorder>1000</zorder>
  <animation effect="fade" time="1000" reversible="false">WindowOpen</animation>
  <animation effect="fade" time="FocusTime">WindowClose</animation>
  <controls>
    <include content="Fill"><param name="color" value="d0000000"/></include>
    <control type="group">
      <visible>String.EndsWith(Hearth.Screensaver,black) | String.EndsWith(Hearth.Screensaver,clock)</visible>
      <include content="Fill"><param name="color" value="black"/></include>
    </control>
    <!-- The clock moves each minute, so that it does not burn in. -->
    <control type="group">
      <visible>String.EndsWith(Hearth.Screensaver,clock)</visible>
      <left>200</left><top>220</top><width>1000</width>
      <animation effect="slide" end="520,0" condition="Integer.IsOdd(System.Time(mm))">Conditional</animation>
      <animation effect="slide" end="0,340" condition="Integer.IsGreater(System.Time(mm),29)">Conditional</animation>
      <control type="label"><height>220</height><font>clock</font><textcolor>muted</textcolor><align>center</align><label>$INFO[System.Time]</label></control>
      <control type="label"><top>220</top><height>44</height><textcolor>disabled</textcolor><align>center</align><label>$INFO[System.Date]</label></control>
    </control>
  </controls>
</window>
