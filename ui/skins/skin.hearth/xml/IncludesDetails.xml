<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <include name="Details">
    <control type="image"><texture border="0">shapes/ember.svg</texture></control>
    <control type="image">
      <left>480</left><height>810</height><aspectratio>scale</aspectratio><fadetime>300</fadetime>
      <texture diffuse="shapes/mask-backdrop.svg" colordiffuse="80ffffff">$VAR[ItemBackdrop]</texture>
    </control>
    <control type="group">
      <left>MarginX</left><top>130</top><width>440</width><height>$PARAM[height]</height>
      <include content="Artwork">
        <param name="mask" value="$PARAM[mask]"/><param name="art" value="ItemPoster"/><param name="icon" value="160"/>
      </include>
    </control>
    <control type="grouplist">
      <left>MarginX</left><top>820</top><width>440</width><height>44</height><orientation>horizontal</orientation><itemgap>10</itemgap>
      <include content="Badge"><param name="info" value="ListItem.VideoResolution"/></include>
      <include content="Badge"><param name="info" value="ListItem.HdrType"/></include>
      <include content="Badge"><param name="info" value="ListItem.VideoCodec"/></include>
      <include content="Badge"><param name="info" value="ListItem.AudioCodec"/></include>
    </control>
    <control type="group">
      <left>608</left><right>MarginX</right><top>116</top>
      <control type="label"><height>96</height><font>hero</font><scroll>true</scroll><label>$VAR[ItemHeadline]</label></control>
      <control type="label">
        <top>104</top><height>40</height><textcolor>soft</textcolor>
        <label>$VAR[ItemFacts]$INFO[ListItem.Mpaa,  ·  ]$VAR[ItemProgress,  ·  [COLOR accent],[/COLOR]]</label>
      </control>
      <control type="textbox">
        <top>176</top><width>1020</width><height>264</height><textcolor>text</textcolor><shadowcolor>80000000</shadowcolor>
        <autoscroll delay="8000" time="2500">true</autoscroll>
        <label>$INFO[ListItem.Tagline,[I],[/I][CR]]$INFO[ListItem.Plot]</label>
      </control>
      <control type="label">
        <top>460</top><height>36</height><font>small</font><textcolor>muted</textcolor>
        <label>$INFO[ListItem.Director,$LOCALIZE[20339]: ,      ]$INFO[ListItem.Writer,$LOCALIZE[20417]: ,      ]$INFO[ListItem.Studio,$LOCALIZE[572]: ]</label>
      </control>
      <control type="grouplist" id="9000">
        <top>530</top><height>76</height><orientation>horizontal</orientation><itemgap>14</itemgap><ondown>50</ondown>
        <include content="Button"><param name="id" value="8"/><param name="width" value="140"/></include>
        <include content="Button"><param name="id" value="9"/><param name="width" value="140"/></include>
        <include content="Button"><param name="id" value="14"/><param name="width" value="140"/></include>
        <include content="Button"><param name="id" value="16"/><param name="width" value="140"/></include>
      </control>
      <control type="list" id="50">
        <top>660</top><height>200</height><orientation>horizontal</orientation><onup>9000</onup><onleft>noop</onleft><onright>noop</onright>
        <itemlayout width="404"><include>CastMember</include></itemlayout>
        <focusedlayout width="404">
          <control type="group">
            <right>10</right><height>132</height>
            <include content="FocusBar"><param name="id" value="50"/></include>
          </control>
          <include>CastMember</include>
        </focusedlayout>
      </control>
    </control>
  </include>

  <include name="Badge">
    <control type="button">
      <visible>!String.IsEmpty($PARAM[info])</visible><enable>false</enable>
      <width max="200">auto</width><height>44</height><font>small_strong</font><disabledcolor>soft</disabledcolor><textoffsetx>16</textoffsetx>
      <texturenofocus border="20" colordiffuse="surface">shapes/rounded.svg</texturenofocus>
      <label>[UPPERCASE]$INFO[$PARAM[info]][/UPPERCASE]</label>
    </control>
  </include>

  <include name="CastMember">
    <control type="group">
      <left>12</left><top>12</top><width>104</width><height>104</height>
      <include content="Artwork"><param name="mask" value="shapes/circle.svg"/><param name="icon" value="56"/></include>
    </control>
    <control type="label">
      <left>132</left><right>20</right><top>26</top><height>36</height><font>small_strong</font><focusedcolor>on_accent</focusedcolor>
      <label>$INFO[ListItem.Label]</label>
    </control>
    <control type="label">
      <left>132</left><right>20</right><top>64</top><height>36</height>
      <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor><label>$INFO[ListItem.Label2]</label>
    </control>
  </include>
</includes>
