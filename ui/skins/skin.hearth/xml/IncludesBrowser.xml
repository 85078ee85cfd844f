<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <expression name="ListsPosters">Container.Content(movies) | Container.Content(tvshows) | Container.Content(sets) | Container.Content(seasons)</expression>
  <expression name="ListsQueue">Window.Is(musicplaylist) | Window.Is(videoplaylist)</expression>
  <expression name="ListsPlaylists">String.StartsWith(Container.FolderPath,special:) + String.EndsWith(Container.FolderPath,playlists/)</expression>
  <expression name="ListsCovers">Container.Content(albums) | Container.Content(artists)</expression>
  <variable name="FooterFacts">
    <value condition="Control.IsVisible(51) | Control.IsVisible(53)">[COLOR text]$INFO[ListItem.Label][/COLOR]$VAR[ItemFacts,  ·  ]</value>
  </variable>
  <variable name="BrowserBackdrop">
    <value condition="String.IsEmpty(ListItem.Art(fanart)) + !String.IsEmpty(Container.Art(fanart))">$INFO[Container.Art(fanart)]</value>
    <value>$VAR[ItemBackdrop]</value>
  </variable>
  <variable name="PluginSection">
    <value condition="!String.IsEmpty(Container.PluginCategory)">$INFO[Container.FolderName]</value>
  </variable>
  <variable name="EmptyTitle">
    <value condition="!String.IsEmpty(Hearth.FolderProblem)">$LOCALIZE[60037]</value>
    <value condition="Container.Content(favourites)">$LOCALIZE[31056]</value>
    <value condition="$EXP[ListsQueue]">$LOCALIZE[31029]</value>
    <value condition="$EXP[ListsPlaylists]">$LOCALIZE[31065]</value>
    <value condition="Container.Content(files) | Container.Content(images) | $EXP[ListsPlugin]">$LOCALIZE[31057]</value>
    <value>$LOCALIZE[60720]</value>
  </variable>
  <variable name="EmptyAdvice">
    <value condition="!String.IsEmpty(Hearth.FolderProblem)">$INFO[Hearth.FolderProblem][CR]$LOCALIZE[31060]</value>
    <value condition="Container.Content(favourites) | $EXP[ListsQueue]">$LOCALIZE[31030]</value>
    <value condition="$EXP[ListsPlaylists]">$LOCALIZE[31066]</value>
    <value condition="Control.IsVisible(19)">$LOCALIZE[31059]</value>
    <value>$LOCALIZE[31060]</value>
  </variable>

  <include name="Chip">
    <control type="button" id="$PARAM[id]">
      <visible>!$EXP[ListsQueue]</visible>
      <width max="330">auto</width><height>56</height><font>small</font><textcolor>soft</textcolor><textoffsetx>22</textoffsetx>
      <texturenofocus border="20" colordiffuse="surface">shapes/rounded.svg</texturenofocus>
    </control>
  </include>

  <include name="Grid">
    <control type="panel" id="$PARAM[id]">
      <nested/>
      <viewtype label="$PARAM[label]">icon</viewtype>
      <left>72</left><top>180</top><width>1760</width><height>796</height><pagecontrol>61</pagecontrol><onup>9000</onup>
      <include content="CardLayouts">
        <param name="id" value="$PARAM[id]"/><param name="shape" value="$PARAM[shape]"/>
        <param name="cell" value="$PARAM[cell]"/><param name="cellheight" value="$PARAM[cellheight]"/>
      </include>
    </control>
  </include>

  <include name="EpisodeRow">
    <control type="group">
      <left>14</left><top>14</top><width>281</width><height>158</height>
      <include content="Artwork"><param name="mask" value="shapes/mask-wide.svg"/><param name="icon" value="64"/></include>
    </control>
    <control type="label">
      <left>328</left><right>380</right><top>22</top><height>48</height><font>strong</font><focusedcolor>on_accent</focusedcolor>
      <label>$INFO[ListItem.Episode,,.  ]$VAR[RowLabel]</label>
    </control>
    <control type="label">
      <right>32</right><width>340</width><top>22</top><height>48</height><align>right</align>
      <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor>
      <label>$INFO[ListItem.Premiered,,  ·  ]$VAR[ItemLength]</label>
    </control>
    <control type="label">
      <left>328</left><right>32</right><top>80</top><height>80</height><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
      <font>small</font><textcolor>soft</textcolor><focusedcolor>on_accent_soft</focusedcolor>
      <label>$INFO[ListItem.Plot]</label>
    </control>
  </include>

  <!-- The body of every window that browses: a list with a preview (50), posters (51), episodes (52) and grids (53, 500). -->
  <include name="Browser">
    <param name="title" default="$VAR[BrowserTitle]"/>
    <param name="preview" default="660"/>
    <param name="previewmask" default="shapes/mask-preview.svg"/>
    <param name="previewheight" default="372"/>
    <definition>
      <include>Background</include>
      <control type="image">
        <visible>!Player.HasVideo</visible>
        <left>480</left><height>900</height><aspectratio>scale</aspectratio><fadetime delay="220">300</fadetime>
        <texture blur="60" diffuse="shapes/mask-backdrop.svg" colordiffuse="50ffffff">$VAR[BrowserBackdrop]</texture>
      </control>
      <control type="group">
        <include>FadeIn</include>
        <include content="Header">
          <param name="width" value="700"/><param name="section" value="$PARAM[section]$VAR[PluginSection,  ·  ]"/><param name="title" value="$PARAM[title]"/>
        </include>
        <control type="list" id="50">
          <viewtype label="$LOCALIZE[535]">list</viewtype>
          <left>MarginX</left><top>200</top><width>980</width><height>760</height><pagecontrol>60</pagecontrol>
          <onup>9000</onup><onleft>Action(pageup)</onleft><onright>Action(pagedown)</onright>
          <include content="RowLayouts"><param name="id" value="50"/><param name="right" value="170"/></include>
        </control>
        <control type="scrollbar" id="60">
          <visible>Control.IsVisible(50)</visible><enable>false</enable>
          <left>1096</left><top>200</top><height>756</height>
        </control>
        <control type="group">
          <visible>Control.IsVisible(50) + Integer.IsGreater(Container.NumItems,0)</visible>
          <left>1164</left><top>200</top><width>660</width>
          <control type="group">
            <width>$PARAM[preview]</width><height>$PARAM[previewheight]</height>
            <include content="Artwork"><param name="mask" value="$PARAM[previewmask]"/><param name="icon" value="140"/></include>
          </control>
          <control type="group">
            <top>$PARAM[previewheight]</top>
            <control type="label"><top>28</top><height>56</height><font>heading</font><label>$INFO[ListItem.Label]</label></control>
            <control type="label">
              <top>92</top><height>40</height><font>small</font><textcolor>soft</textcolor><label>$VAR[ItemFacts]</label>
            </control>
            <control type="label">
              <top>136</top><height>40</height><font>small_strong</font><textcolor>accent</textcolor><label>$VAR[ItemProgress]</label>
            </control>
            <control type="label">
              <top>184</top><height>190</height><font>small</font><textcolor>soft</textcolor><aligny>top</aligny>
              <wrapmultiline>true</wrapmultiline><visible>!Window.Is(music)</visible><label>$INFO[ListItem.Plot]</label>
            </control>
            <control type="label">
              <top>140</top><height>136</height><font>small</font><textcolor>soft</textcolor><aligny>top</aligny>
              <wrapmultiline>true</wrapmultiline><label>$INFO[ListItem.Plot]</label>
              <visible>Window.Is(music) + $EXP[ListsPlugin] + !ListItem.IsResumable</visible>
            </control>
          </control>
        </control>
        <include content="Grid">
          <param name="id" value="51"/><param name="label" value="$LOCALIZE[31061]"/><param name="shape" value="Poster"/>
          <param name="cell" value="248"/><param name="cellheight" value="398"/>
          <visible>$EXP[ListsPosters]</visible>
        </include>
        <include content="Grid">
          <param name="id" value="53"/><param name="label" value="$LOCALIZE[31019]"/><param name="shape" value="Square"/>
          <param name="cell" value="248"/><param name="cellheight" value="296"/>
          <visible>$EXP[ListsCovers]</visible>
        </include>
        <include content="Grid">
          <param name="id" value="500"/><param name="label" value="$LOCALIZE[31019]"/><param name="shape" value="Wide"/>
          <param name="cell" value="440"/><param name="cellheight" value="296"/>
          <visible>!$EXP[ListsPosters] + !Window.Is(music) + !Container.Content(episodes) + !String.IsEmpty(Container.Content)</visible>
        </include>
        <control type="label">
          <visible>Control.IsVisible(51) + Container.Content(seasons) + Integer.IsLess(Container.NumItems,8)</visible>
          <left>MarginX</left><top>640</top><width>1100</width><height>280</height><aligny>top</aligny>
          <wrapmultiline>true</wrapmultiline><textcolor>soft</textcolor><label>$INFO[ListItem.Plot]</label>
        </control>
        <control type="list" id="52">
          <visible>Container.Content(episodes)</visible>
          <viewtype label="$LOCALIZE[20360]">list</viewtype>
          <left>MarginX</left><top>200</top><width>1700</width><height>760</height><pagecontrol>61</pagecontrol><onup>9000</onup>
          <itemlayout height="190"><include>EpisodeRow</include></itemlayout>
          <focusedlayout height="190">
            <include content="FocusBar"><param name="id" value="52"/></include>
            <include>EpisodeRow</include>
          </focusedlayout>
        </control>
        <control type="grouplist" id="9000">
          <right>MarginX</right><top>104</top><width>1100</width><height>56</height>
          <orientation>horizontal</orientation><align>right</align><itemgap>12</itemgap><onup>noop</onup>
          <ondown condition="Control.IsVisible(50)">50</ondown>
          <ondown condition="Control.IsVisible(51)">51</ondown>
          <ondown condition="Control.IsVisible(52)">52</ondown>
          <ondown condition="Control.IsVisible(53)">53</ondown>
          <ondown condition="Control.IsVisible(500)">500</ondown>
          <include content="Chip"><param name="id" value="3"/></include>
          <include content="Chip"><param name="id" value="19"/></include>
          <include content="Chip"><param name="id" value="30"/></include>
          <include content="Chip"><param name="id" value="2"/></include>
          <include content="Chip"><param name="id" value="31"/></include>
        </control>
        <control type="scrollbar" id="61">
          <visible>!Control.IsVisible(50)</visible><enable>false</enable>
          <right>80</right><top>208</top><height>740</height>
        </control>
        <control type="group">
          <visible>Integer.IsGreater(Container.NumItems,0) + !Window.IsActive(extendedprogressdialog)</visible>
          <left>MarginX</left><right>MarginX</right><bottom>MarginY</bottom><height>36</height>
          <control type="label">
            <font>small</font><textcolor>muted</textcolor><width>1300</width>
            <label>$INFO[Container.CurrentItem] / $INFO[Container.NumItems]$VAR[FooterFacts,     ]</label>
          </control>
          <control type="label">
            <font>small</font><textcolor>muted</textcolor><align>right</align><label>$LOCALIZE[31020]</label>
          </control>
        </control>
        <control type="group">
          <visible>Integer.IsEqual(Container.NumItems,0) + !Container.IsUpdating</visible>
          <top>470</top>
          <control type="label"><height>60</height><font>heading</font><align>center</align><label>$VAR[EmptyTitle]</label></control>
          <control type="label">
            <left>260</left><right>260</right><top>74</top><height>200</height><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
            <textcolor>muted</textcolor><align>center</align><label>$VAR[EmptyAdvice]</label>
          </control>
        </control>
        <control type="group">
          <visible>Container.IsUpdating</visible>
          <animation effect="fade" delay="250" time="200">Visible</animation>
          <animation effect="fade" delay="250" time="200">WindowOpen</animation>
          <include>Spinner</include>
        </control>
      </control>
    </definition>
  </include>
</includes>
