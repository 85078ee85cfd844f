<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <include name="MenuEntry">
    <param name="focused" default="false"/>
    <definition>
      <control type="image">
        <visible>!$PARAM[focused]</visible>
        <left>14</left><top>12</top><width>44</width><height>44</height>
        <texture colordiffuse="soft">$INFO[ListItem.Icon]</texture>
      </control>
      <control type="image">
        <visible>$PARAM[focused]</visible>
        <left>14</left><top>12</top><width>44</width><height>44</height>
        <texture colordiffuse="on_accent">$INFO[ListItem.Icon]</texture>
      </control>
      <control type="label">
        <visible>Control.HasFocus(9000)</visible>
        <left>80</left><right>12</right><height>68</height><font>strong</font><focusedcolor>on_accent</focusedcolor>
        <label>$INFO[ListItem.Label]</label>
        <animation effect="fade" time="FocusTime">VisibleChange</animation>
      </control>
    </definition>
  </include>

  <!--
    A row is 180 taller than its content, and overlaps the next by as much. So it is at least as tall as the list of
    rows, which then scrolls the focused one to its top.
  -->
  <include name="HomeRow">
    <param name="height" default="540"/>
    <definition>
      <control type="group">
        <visible>Integer.IsGreater(Container($PARAM[id]).NumItems,0)</visible>
        <nested/>
        <height>$PARAM[height]</height>
        <control type="label"><left>24</left><height>40</height><font>strong</font><label>$PARAM[label]</label></control>
        <control type="list" id="$PARAM[id]">
          <top>46</top><bottom>180</bottom><orientation>horizontal</orientation>
          <onleft>SetProperty(backdrop,$VAR[ItemBackdrop])</onleft><onleft>9000</onleft><onright>noop</onright>
          <content sortby="$PARAM[sortby]" sortorder="$PARAM[sortorder]" limit="30">$PARAM[content]</content>
          <include content="CardLayouts">
            <param name="id" value="$PARAM[id]"/><param name="shape" value="$PARAM[shape]"/><param name="cell" value="$PARAM[cell]"/>
          </include>
        </control>
      </control>
    </definition>
  </include>
</includes>
