<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9050</defaultcontrol>
  <controls>
    <include>Background</include>
    <control type="image">
      <visible>!Player.HasVideo</visible>
      <left>480</left><height>810</height><aspectratio>scale</aspectratio><fadetime delay="220">300</fadetime>
      <texture diffuse="shapes/mask-backdrop.svg" colordiffuse="d8ffffff">$VAR[HomeBackdrop]</texture>
    </control>

    <control type="group" id="9050">
      <left>208</left>
      <include>FadeIn</include>
      <animation effect="slide" end="220,0" time="200" tween="cubic" condition="Control.HasFocus(9000)">Conditional</animation>
      <animation effect="fade" start="100" end="55" time="200" condition="Control.HasFocus(9000)">Conditional</animation>

      <control type="group">
        <visible>Hearth.HasSources | Hearth.HasAddons</visible>
        <control type="group">
          <visible>!Control.HasFocus(9000)</visible>
          <left>24</left><width>1000</width>
          <control type="label">
            <top>130</top><height>96</height><font>hero</font><shadowcolor>80000000</shadowcolor><label>$VAR[ItemHeadline]</label>
          </control>
          <control type="label">
            <top>234</top><height>40</height><textcolor>soft</textcolor><shadowcolor>80000000</shadowcolor>
            <label>$VAR[ItemFacts]$VAR[ItemProgress,  ·  [COLOR accent],[/COLOR]]</label>
          </control>
          <control type="label">
            <top>300</top><width>800</width><height>180</height><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
            <textcolor>soft</textcolor><shadowcolor>80000000</shadowcolor><label>$INFO[ListItem.Plot]</label>
          </control>
        </control>
        <control type="grouplist" id="9100">
          <top>540</top><height>540</height><itemgap>-180</itemgap><onup>noop</onup><ondown>noop</ondown>
          <include content="HomeRow">
            <param name="id" value="9110"/><param name="label" value="$LOCALIZE[13362]"/><param name="content" value="hearth://continue/"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9111"/><param name="label" value="$LOCALIZE[60254]"/><param name="content" value="videodb://nextup/"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9112"/><param name="label" value="$LOCALIZE[20386]"/><param name="content" value="videodb://recentlyaddedmovies/"/>
            <param name="shape" value="Poster"/><param name="cell" value="256"/><param name="height" value="648"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9113"/><param name="label" value="$LOCALIZE[20343]"/><param name="content" value="videodb://tvshows/titles/"/>
            <param name="shape" value="Poster"/><param name="cell" value="256"/><param name="height" value="648"/>
            <param name="sortby" value="dateadded"/><param name="sortorder" value="descending"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9120"/><param name="label" value="$LOCALIZE[3]"/><param name="content" value="hearth://latest/video/"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9130"/><param name="label" value="$LOCALIZE[359]"/><param name="content" value="musicdb://recentlyaddedalbums/"/>
            <param name="shape" value="Square"/><param name="cell" value="256"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9135"/><param name="label" value="$LOCALIZE[1036]"/><param name="content" value="favourites://"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9140"/><param name="label" value="$LOCALIZE[1]"/><param name="content" value="hearth://latest/pictures/"/>
          </include>
          <include content="HomeRow">
            <param name="id" value="9145"/><param name="label" value="$LOCALIZE[24001]"/><param name="content" value="addons://sources/all/"/>
            <param name="shape" value="Square"/><param name="cell" value="256"/>
            <visible>![Container(9112).IsUpdating | Container(9120).IsUpdating | Container(9130).IsUpdating]</visible>
          </include>
          <include content="HomeRow">
            <param name="id" value="9150"/><param name="label" value="$LOCALIZE[39031]"/><param name="content" value="sources://all/"/>
            <visible>![Container(9112).IsUpdating | Container(9120).IsUpdating | Container(9130).IsUpdating]</visible>
          </include>
        </control>
      </control>

      <control type="group">
        <visible>!Hearth.HasSources + !Hearth.HasAddons</visible>
        <left>24</left><top>340</top><width>1000</width>
        <control type="label"><height>96</height><font>hero</font><label>$LOCALIZE[31015]</label></control>
        <control type="textbox">
          <top>116</top><width>820</width><height>130</height>
          <label>$LOCALIZE[31016]</label>
        </control>
        <control type="grouplist">
          <top>280</top><height>76</height><orientation>horizontal</orientation><itemgap>20</itemgap>
          <onleft>9000</onleft><onright>noop</onright>
          <include content="Button">
            <param name="id" value="9201"/><param name="label" value="$LOCALIZE[60050]"/><onclick>Hearth.AddSource(video)</onclick>
          </include>
          <include content="Button">
            <param name="id" value="9202"/><param name="label" value="$LOCALIZE[31017]"/><onclick>Hearth.AddDemoMedia</onclick>
          </include>
        </control>
      </control>
    </control>

    <control type="image"><left>102</left><top>MarginY</top><width>60</width><height>60</height><texture>logo.svg</texture></control>
    <control type="list" id="9000">
      <left>MarginX</left><top>220</top><width>300</width><height>800</height><onright>9050</onright><onback>9050</onback>
      <itemlayout height="80">
        <include>MenuEntry</include>
      </itemlayout>
      <focusedlayout height="80">
        <control type="group">
          <height>72</height>
          <include content="FocusBar"><param name="id" value="9000"/></include>
        </control>
        <include content="MenuEntry"><param name="focused" value="[Control.HasFocus(9000) + ListItem.IsCurrent]"/></include>
      </focusedlayout>
      <content>
        <item>
          <visible>Player.HasMedia</visible>
          <label>$LOCALIZE[31018]</label><icon>icons/playing.svg</icon><onclick>Action(fullscreen)</onclick>
        </item>
        <item>
          <visible>Library.HasContent(video) | Library.HasContent(music)</visible>
          <label>$LOCALIZE[137]</label><icon>icons/search.svg</icon><onclick>Hearth.Search</onclick>
        </item>
        <item>
          <visible>System.HasPVRAddon</visible>
          <label>$LOCALIZE[60649]</label><icon>icons/live.svg</icon>
          <onclick condition="PVR.HasTVChannels | !PVR.HasRadioChannels">ActivateWindow(tvchannels)</onclick>
          <onclick condition="!PVR.HasTVChannels + PVR.HasRadioChannels">ActivateWindow(radiochannels)</onclick>
        </item>
        <item>
          <visible>Library.HasContent(movies)</visible>
          <label>$LOCALIZE[342]</label><icon>DefaultMovies.svg</icon><onclick>ActivateWindow(videos,videodb://movies/titles/,return)</onclick>
        </item>
        <item>
          <visible>Library.HasContent(tvshows)</visible>
          <label>$LOCALIZE[20343]</label><icon>DefaultTVShows.svg</icon><onclick>ActivateWindow(videos,videodb://tvshows/titles/,return)</onclick>
        </item>
        <item>
          <label>$LOCALIZE[3]</label><icon>DefaultVideo.svg</icon><onclick>ActivateWindow(videos)</onclick>
        </item>
        <item>
          <label>$LOCALIZE[2]</label><icon>DefaultAudio.svg</icon><onclick>ActivateWindow(music)</onclick>
        </item>
        <item>
          <label>$LOCALIZE[1]</label><icon>DefaultPicture.svg</icon><onclick>ActivateWindow(pictures)</onclick>
        </item>
        <item>
          <visible>Integer.IsGreater(Container(9135).NumItems,0)</visible>
          <label>$LOCALIZE[1036]</label><icon>DefaultFavourites.svg</icon><onclick>ActivateWindow(favouritesbrowser)</onclick>
        </item>
        <item>
          <label>$LOCALIZE[24001]</label><icon>DefaultAddon.svg</icon><onclick>ActivateWindow(addonbrowser)</onclick>
        </item>
        <item>
          <label>$LOCALIZE[5]</label><icon>icons/settings.svg</icon><onclick>ActivateWindow(settings)</onclick>
        </item>
        <item>
          <label>$LOCALIZE[60517]</label><icon>icons/power.svg</icon><onclick>ActivateWindow(shutdownmenu)</onclick>
        </item>
      </content>
    </control>

    <include>NowPlayingBadge</include>
    <control type="group">
      <visible>Hearth.Remote.NeedsPassword + [Hearth.Remote.PasswordIsNew | !Hearth.HasSources] + !Player.HasMedia</visible>
      <right>MarginX</right><top>MarginY</top><width>580</width><height>248</height>
      <control type="image"><texture border="32" colordiffuse="e8211e22">shapes/panel.svg</texture></control>
      <include content="QrCode"><left>24</left><top>24</top><width>200</width><height>200</height></include>
      <control type="grouplist">
        <left>248</left><right>16</right><top>34</top><itemgap>8</itemgap>
        <control type="label"><height>44</height><font>strong</font><label>$LOCALIZE[31000]</label></control>
        <control type="label"><height>36</height><font>small</font><textcolor>soft</textcolor><label>$INFO[Hearth.Remote.Url]</label></control>
        <control type="label"><height>36</height><font>small</font><textcolor>soft</textcolor><label>$INFO[Hearth.Remote.Username]</label></control>
        <control type="label">
          <height>36</height><font>small_strong</font><textcolor>accent</textcolor><label>$INFO[Hearth.Remote.Password]</label>
        </control>
      </control>
    </control>
  </controls>
</window>
