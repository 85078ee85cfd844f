<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <!-- An item's artwork, over the tile that is generated for it. -->
  <include name="Artwork">
    <param name="icon" default="84"/>
    <definition>
      <control type="image">
        <texture border="0" diffuse="$PARAM[mask]" colordiffuse="$VAR[TileColor]">shapes/tile.svg</texture>
      </control>
      <control type="image">
        <visible>!$EXP[ItemHasArt]</visible>
        <centerleft>50%</centerleft><centertop>50%</centertop><width>$PARAM[icon]</width><height>$PARAM[icon]</height>
        <texture colordiffuse="d8ffffff">$INFO[ListItem.ActualIcon]</texture>
      </control>
      <control type="image">
        <aspectratio>scale</aspectratio><fadetime>FocusTime</fadetime>
        <texture diffuse="$PARAM[mask]">$VAR[ItemArt]</texture>
      </control>
      <control type="progress">
        <visible>ListItem.IsResumable</visible>
        <left>18</left><right>18</right><bottom>16</bottom><info>ListItem.PercentPlayed</info>
        <texturebg border="3,0,3,0" colordiffuse="a0000000">shapes/bar.svg</texturebg>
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

  <!-- A cell holds a card with room around it for the focus ring and zoom. -->
  <include name="Card">
    <control type="group">
      <left>24</left><top>18</top><width>$PARAM[width]</width><height>216</height>
      <animation effect="zoom" end="106" center="auto" time="FocusTime" tween="cubic">Focus</animation>
      <animation effect="zoom" start="106" center="auto" time="FocusTime" tween="cubic">Unfocus</animation>
      <include content="Artwork"><param name="mask" value="$PARAM[mask]"/></include>
      <control type="image">
        <visible>$PARAM[focused]</visible>
        <left>-9</left><top>-9</top><right>-9</right><bottom>-9</bottom>
        <texture border="26" infill="false" colordiffuse="accent">shapes/ring.svg</texture>
        <animation effect="fade" time="FocusTime">VisibleChange</animation>
        <animation effect="fade" time="FocusTime">Focus</animation>
      </control>
    </control>
    <control type="label">
      <left>24</left><top>252</top><width>$PARAM[width]</width><height>36</height>
      <font>small</font><textcolor>soft</textcolor><focusedcolor>text</focusedcolor><scroll>false</scroll>
      <label>$INFO[ListItem.Label]</label>
    </control>
  </include>

  <include name="CardLayouts">
    <param name="width" default="384"/>
    <param name="cell" default="424"/>
    <param name="mask" default="shapes/mask-wide.svg"/>
    <definition>
      <itemlayout width="$PARAM[cell]" height="296">
        <include content="Card">
          <param name="width" value="$PARAM[width]"/><param name="mask" value="$PARAM[mask]"/>
          <param name="focused" value="false"/>
        </include>
      </itemlayout>
      <focusedlayout width="$PARAM[cell]" height="296">
        <include content="Card">
          <param name="width" value="$PARAM[width]"/><param name="mask" value="$PARAM[mask]"/>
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
      <label>$INFO[ListItem.Label]</label>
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

  <!-- The body of every window that browses: a list with a preview (50), and a grid (500). -->
  <include name="Browser">
    <param name="title" default="$VAR[BrowserTitle]"/>
    <param name="cell" default="440"/>
    <param name="preview" default="660"/>
    <param name="previewmask" default="shapes/mask-preview.svg"/>
    <param name="previewheight" default="372"/>
    <definition>
      <include>Background</include>
      <control type="image">
        <visible>!Player.HasVideo</visible>
        <left>480</left><height>900</height><aspectratio>scale</aspectratio><fadetime>300</fadetime>
        <texture blur="60" diffuse="shapes/mask-backdrop.svg" colordiffuse="50ffffff">$VAR[ItemBackdrop]</texture>
      </control>
      <control type="group">
        <include>FadeIn</include>
        <include content="Header"><param name="section" value="$PARAM[section]"/><param name="title" value="$PARAM[title]"/></include>
        <control type="list" id="50">
          <viewtype label="$LOCALIZE[535]">list</viewtype>
          <left>MarginX</left><top>200</top><width>980</width><height>760</height><pagecontrol>60</pagecontrol>
          <onleft>Action(pageup)</onleft><onright>Action(pagedown)</onright>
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
          </control>
        </control>
        <control type="panel" id="500">
          <viewtype label="$LOCALIZE[31019]">icon</viewtype>
          <left>72</left><top>186</top><width>1760</width><height>780</height><pagecontrol>61</pagecontrol>
          <include content="CardLayouts">
            <param name="id" value="500"/><param name="width" value="$PARAM[width]"/>
            <param name="cell" value="$PARAM[cell]"/><param name="mask" value="$PARAM[mask]"/>
          </include>
        </control>
        <control type="scrollbar" id="61">
          <visible>Control.IsVisible(500)</visible><enable>false</enable>
          <right>MarginX</right><top>200</top><height>756</height>
        </control>
        <control type="group">
          <visible>Integer.IsGreater(Container.NumItems,0)</visible>
          <left>MarginX</left><right>MarginX</right><bottom>MarginY</bottom><height>36</height>
          <control type="label">
            <font>small</font><textcolor>muted</textcolor><label>$INFO[Container.CurrentItem] / $INFO[Container.NumItems]</label>
          </control>
          <control type="label">
            <font>small</font><textcolor>muted</textcolor><align>right</align><label>$LOCALIZE[31020]</label>
          </control>
        </control>
        <control type="group">
          <visible>Integer.IsEqual(Container.NumItems,0) + !Container.IsUpdating</visible>
          <top>470</top>
          <control type="label"><height>60</height><font>heading</font><align>center</align><label>$PARAM[empty]</label></control>
          <control type="label">
            <top>70</top><height>40</height><textcolor>muted</textcolor><align>center</align><label>$PARAM[advice]</label>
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

  <include name="MenuEntry">
    <param name="focused" default="false"/>
    <definition>
      <control type="image">
        <visible>!$PARAM[focused]</visible>
        <left>14</left><top>14</top><width>44</width><height>44</height>
        <texture colordiffuse="soft">$INFO[ListItem.Icon]</texture>
      </control>
      <control type="image">
        <visible>$PARAM[focused]</visible>
        <left>14</left><top>14</top><width>44</width><height>44</height>
        <texture colordiffuse="on_accent">$INFO[ListItem.Icon]</texture>
      </control>
      <control type="label">
        <visible>Control.HasFocus(9000)</visible>
        <left>80</left><right>12</right><height>72</height><font>strong</font><focusedcolor>on_accent</focusedcolor>
        <label>$INFO[ListItem.Label]</label>
        <animation effect="fade" time="FocusTime">VisibleChange</animation>
      </control>
    </definition>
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
          <left>36</left><top>40</top><width>84</width><height>84</height><texture colordiffuse="accent">$INFO[ListItem.Icon]</texture>
        </control>
        <control type="group">
          <visible>$PARAM[focused]</visible>
          <animation effect="fade" time="FocusTime">VisibleChange</animation>
          <control type="image"><texture border="32" colordiffuse="accent">shapes/panel.svg</texture></control>
          <control type="image">
            <left>36</left><top>40</top><width>84</width><height>84</height><texture colordiffuse="on_accent">$INFO[ListItem.Icon]</texture>
          </control>
        </control>
        <control type="label">
          <left>40</left><right>24</right><top>180</top><height>56</height><font>heading</font><focusedcolor>on_accent</focusedcolor>
          <label>$INFO[ListItem.Label]</label>
        </control>
        <control type="label">
          <left>40</left><right>32</right><top>244</top><height>76</height><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
          <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor>
          <label>$INFO[ListItem.Label2]</label>
        </control>
      </control>
    </definition>
  </include>

  <include name="HomeRow">
    <control type="group">
      <visible>Integer.IsGreater(Container($PARAM[id]).NumItems,0)</visible>
      <nested/>
      <!-- As tall as the list of rows, so that the focused one is always scrolled to its top. -->
      <height>540</height>
      <control type="label"><left>24</left><height>40</height><font>strong</font><label>$PARAM[label]</label></control>
      <control type="list" id="$PARAM[id]">
        <top>50</top><height>296</height><orientation>horizontal</orientation>
        <onleft>SetProperty(backdrop,$VAR[ItemBackdrop])</onleft><onleft>9000</onleft><onright>noop</onright>
        <content>$PARAM[content]</content>
        <include content="CardLayouts">
          <param name="id" value="$PARAM[id]"/><param name="width" value="$PARAM[width]"/>
          <param name="cell" value="$PARAM[cell]"/><param name="mask" value="$PARAM[mask]"/>
        </include>
      </control>
    </control>
  </include>
</includes>
