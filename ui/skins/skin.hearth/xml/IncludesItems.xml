<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <!-- An item's artwork, over the tile that is generated for it. -->
  <include name="Artwork">
    <param name="icon" default="84"/>
    <param name="art" default="ItemArt"/>
    <definition>
      <control type="image">
        <visible>!$EXP[ItemHasArt]</visible>
        <texture border="0" diffuse="$PARAM[mask]" colordiffuse="$VAR[TileColor]">shapes/tile.svg</texture>
      </control>
      <control type="image">
        <visible>!$EXP[ItemHasArt]</visible>
        <centerleft>50%</centerleft><centertop>50%</centertop><width>$PARAM[icon]</width><height>$PARAM[icon]</height>
        <texture colordiffuse="d8ffffff">$INFO[ListItem.ActualIcon]</texture>
      </control>
      <control type="image">
        <aspectratio>scale</aspectratio><fadetime>FocusTime</fadetime>
        <texture diffuse="$PARAM[mask]">$VAR[$PARAM[art]]</texture>
        <placeholdertexture border="0" diffuse="$PARAM[mask]" colordiffuse="$VAR[PlaceholderColor]">shapes/tile.svg</placeholdertexture>
      </control>
      <control type="progress">
        <visible>ListItem.IsResumable</visible>
        <left>18</left><right>18</right><bottom>16</bottom><info>ListItem.PercentPlayed</info>
        <texturebg border="3,0,3,0" colordiffuse="a0000000">shapes/bar.svg</texturebg>
      </control>
      <control type="group">
        <visible>$EXP[ItemIsSeries] + Integer.IsGreater(ListItem.Property(UnwatchedEpisodes),0)</visible>
        <right>12</right><top>12</top><width>60</width><height>40</height>
        <control type="image"><texture border="20" colordiffuse="shade">shapes/rounded.svg</texture></control>
        <control type="label">
          <font>small_strong</font><textcolor>accent</textcolor><align>center</align><scroll>false</scroll>
          <label>$INFO[ListItem.Property(UnwatchedEpisodes)]</label>
        </control>
      </control>
      <control type="group">
        <visible>$EXP[ItemWatched] + !ListItem.IsResumable</visible>
        <right>12</right><top>12</top><width>40</width><height>40</height>
        <control type="image"><texture colordiffuse="shade">shapes/circle.svg</texture></control>
        <control type="image">
          <left>6</left><top>6</top><width>28</width><height>28</height>
          <texture colordiffuse="accent">icons/check.svg</texture>
        </control>
      </control>
    </definition>
  </include>

  <!-- A card has room around it for the focus ring and the zoom. -->
  <include name="Card">
    <control type="group">
      <left>24</left><top>22</top><width>$PARAM[width]</width><height>$PARAM[height]</height>
      <control type="group">
        <animation effect="zoom" end="106" center="auto" time="FocusTime" tween="cubic">Focus</animation>
        <animation effect="zoom" start="106" center="auto" time="FocusTime" tween="cubic">Unfocus</animation>
        <include content="Artwork"><param name="mask" value="$PARAM[mask]"/><param name="art" value="$PARAM[art]"/></include>
        <control type="image">
          <visible>$PARAM[focused]</visible>
          <left>-9</left><top>-9</top><right>-9</right><bottom>-9</bottom>
          <texture border="26" infill="false" colordiffuse="accent">shapes/ring.svg</texture>
          <animation effect="fade" time="FocusTime">VisibleChange</animation>
          <animation effect="fade" time="FocusTime">Focus</animation>
        </control>
      </control>
      <control type="label">
        <bottom>-56</bottom><height>36</height>
        <font>small</font><textcolor>soft</textcolor><focusedcolor>text</focusedcolor><scroll>false</scroll>
        <label>$VAR[CardLabel]</label>
      </control>
    </control>
  </include>
  <include name="WideCard">
    <include content="Card">
      <param name="width" value="384"/><param name="height" value="216"/><param name="focused" value="$PARAM[focused]"/>
      <param name="mask" value="shapes/mask-wide.svg"/><param name="art" value="ItemArt"/>
    </include>
  </include>
  <include name="SquareCard">
    <include content="Card">
      <param name="width" value="216"/><param name="height" value="216"/><param name="focused" value="$PARAM[focused]"/>
      <param name="mask" value="shapes/mask-square.svg"/><param name="art" value="ItemArt"/>
    </include>
  </include>
  <include name="PosterCard">
    <include content="Card">
      <param name="width" value="216"/><param name="height" value="324"/><param name="focused" value="$PARAM[focused]"/>
      <param name="mask" value="shapes/mask-poster.svg"/><param name="art" value="ItemPoster"/>
    </include>
  </include>

  <include name="CardLayouts">
    <param name="shape" default="Wide"/>
    <param name="cell" default="424"/>
    <param name="cellheight" default="296"/>
    <definition>
      <itemlayout width="$PARAM[cell]" height="$PARAM[cellheight]">
        <include content="$PARAM[shape]Card"><param name="focused" value="false"/></include>
      </itemlayout>
      <focusedlayout width="$PARAM[cell]" height="$PARAM[cellheight]">
        <include content="$PARAM[shape]Card">
          <param name="focused" value="Control.HasFocus($PARAM[id]) + ListItem.IsCurrent"/>
        </include>
      </focusedlayout>
    </definition>
  </include>

  <!-- The bar behind the focused row of a list. It is there only while that list has the focus. -->
  <include name="FocusBar">
    <control type="image">
      <visible>Control.HasFocus($PARAM[id])</visible>
      <bottom>4</bottom>
      <texture border="20" colordiffuse="accent">shapes/rounded.svg</texture>
      <animation effect="fade" start="40" time="FocusTime" tween="cubic" reversible="false">Focus</animation>
      <animation effect="fade" start="40" time="FocusTime" tween="cubic">Unfocus</animation>
    </control>
  </include>

  <include name="Row">
    <control type="image">
      <visible>!$PARAM[focused]</visible>
      <left>24</left><top>18</top><width>36</width><height>36</height>
      <texture colordiffuse="$VAR[RowIconColor]">$VAR[RowIcon]</texture>
    </control>
    <control type="image">
      <visible>$PARAM[focused]</visible>
      <left>24</left><top>18</top><width>36</width><height>36</height>
      <texture colordiffuse="on_accent">$VAR[RowIcon]</texture>
    </control>
    <control type="label">
      <left>84</left><right>$PARAM[right]</right><height>72</height><focusedcolor>on_accent</focusedcolor>
      <label>$VAR[RowLabel]</label>
    </control>
    <control type="label">
      <right>28</right><width>130</width><height>72</height><align>right</align>
      <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor>
      <label>$VAR[ItemMeasure]</label>
    </control>
  </include>

  <include name="RowLayouts">
    <param name="right" default="28"/>
    <definition>
      <itemlayout height="76">
        <include content="Row"><param name="right" value="$PARAM[right]"/><param name="focused" value="false"/></include>
      </itemlayout>
      <focusedlayout height="76">
        <include content="FocusBar"><param name="id" value="$PARAM[id]"/></include>
        <include content="Row">
          <param name="right" value="$PARAM[right]"/>
          <param name="focused" value="[Control.HasFocus($PARAM[id]) + ListItem.IsCurrent]"/>
        </include>
      </focusedlayout>
    </definition>
  </include>

  <include name="ProfileTiles">
    <control type="group">
      <include>FadeIn</include>
      <include content="Header"><param name="section" value="$PARAM[section]"/><param name="title" value="$PARAM[title]"/></include>
      <control type="panel" id="$PARAM[id]">
        <left>84</left><top>208</top><width>1752</width><height>768</height>
        <itemlayout width="438" height="256"><include>SettingsTile</include></itemlayout>
        <focusedlayout width="438" height="256">
          <include content="SettingsTile"><param name="focused" value="ListItem.IsCurrent"/></include>
        </focusedlayout>
      </control>
    </control>
  </include>

  <include name="SettingsTile">
    <param name="focused" default="false"/>
    <definition>
      <control type="group">
        <left>12</left><right>12</right><top>12</top><bottom>12</bottom>
        <animation effect="zoom" end="104" center="auto" time="FocusTime" tween="cubic">Focus</animation>
        <animation effect="zoom" start="104" center="auto" time="FocusTime" tween="cubic">Unfocus</animation>
        <control type="image"><texture border="32" colordiffuse="surface">shapes/panel.svg</texture></control>
        <control type="image">
          <left>36</left><top>24</top><width>60</width><height>60</height><texture colordiffuse="accent">$INFO[ListItem.Icon]</texture>
        </control>
        <control type="group">
          <visible>$PARAM[focused]</visible>
          <animation effect="fade" time="FocusTime">VisibleChange</animation>
          <control type="image"><texture border="32" colordiffuse="accent">shapes/panel.svg</texture></control>
          <control type="image">
            <left>36</left><top>24</top><width>60</width><height>60</height><texture colordiffuse="on_accent">$INFO[ListItem.Icon]</texture>
          </control>
        </control>
        <control type="label">
          <left>40</left><right>24</right><top>88</top><height>56</height><font>heading</font><focusedcolor>on_accent</focusedcolor>
          <label>$INFO[ListItem.Label]</label>
        </control>
        <control type="label">
          <left>40</left><right>32</right><top>146</top><height>76</height><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
          <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor>
          <label>$INFO[ListItem.Label2]</label>
        </control>
      </control>
    </definition>
  </include>

</includes>
