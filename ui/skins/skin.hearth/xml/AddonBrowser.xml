<?xml version="1.0" encoding="UTF-8"?>
<window>
  <views>50</views>
  <controls>
    <include>Background</include>
    <control type="image">
      <visible>!Player.HasVideo</visible>
      <left>480</left><height>900</height><aspectratio>scale</aspectratio><fadetime delay="220">300</fadetime>
      <texture blur="60" diffuse="shapes/mask-backdrop.svg" colordiffuse="50ffffff">$VAR[ItemBackdrop]</texture>
    </control>
    <control type="group">
      <include>FadeIn</include>
      <include content="Header">
        <param name="width" value="1200"/><param name="section" value="$LOCALIZE[10040]"/><param name="title" value="$INFO[Container.FolderName]"/>
      </include>
      <control type="list" id="50">
        <left>MarginX</left><top>200</top><width>1040</width><height>756</height><pagecontrol>60</pagecontrol>
        <onleft>Action(pageup)</onleft><onright>Action(pagedown)</onright>
        <itemlayout height="108"><include>AddonRow</include></itemlayout>
        <focusedlayout height="108">
          <include content="FocusBar"><param name="id" value="50"/></include>
          <include>AddonRow</include>
        </focusedlayout>
      </control>
      <control type="scrollbar" id="60"><enable>false</enable><left>1156</left><top>200</top><height>752</height></control>
      <control type="group">
        <visible>Integer.IsGreater(Container.NumItems,0)</visible>
        <left>1224</left><top>200</top><width>600</width>
        <control type="group">
          <width>300</width><height>300</height>
          <include content="AddonIcon"><param name="icon" value="130"/></include>
        </control>
        <control type="label"><top>328</top><height>56</height><font>heading</font><label>$INFO[ListItem.Label]</label></control>
        <control type="label"><top>388</top><height>40</height><font>small</font><textcolor>muted</textcolor><label>$VAR[AddonFacts]</label></control>
        <control type="label">
          <visible>$EXP[ItemIsAddon]</visible>
          <top>448</top><height>300</height><font>small</font><textcolor>soft</textcolor><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
          <label>$INFO[ListItem.Property(Addon.Note),[COLOR accent],[/COLOR][CR]]$INFO[ListItem.Property(Addon.Description)]</label>
        </control>
        <control type="label">
          <visible>!$EXP[ItemIsAddon]</visible>
          <top>396</top><height>300</height><font>small</font><textcolor>soft</textcolor><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
          <label>$INFO[ListItem.Property(Addon.Summary)]</label>
        </control>
      </control>
      <control type="label">
        <visible>$EXP[ItemIsAddon]</visible>
        <left>MarginX</left><bottom>MarginY</bottom><width>600</width><height>36</height><font>small</font><textcolor>muted</textcolor>
        <label>$INFO[Container.CurrentItem] / $INFO[Container.NumItems]</label>
      </control>
      <control type="group">
        <visible>Integer.IsEqual(Container.NumItems,0) + !Container.IsUpdating</visible>
        <top>470</top>
        <control type="label"><height>60</height><font>heading</font><align>center</align><label>$VAR[NoAddonsTitle]</label></control>
        <control type="label">
          <left>460</left><right>460</right><top>74</top><height>200</height><aligny>top</aligny><wrapmultiline>true</wrapmultiline>
          <textcolor>muted</textcolor><align>center</align><label>$VAR[NoAddonsAdvice]</label>
        </control>
      </control>
      <control type="group">
        <visible>Container.IsUpdating</visible>
        <animation effect="fade" delay="250" time="200">Visible</animation>
        <include>Spinner</include>
      </control>
    </control>
  </controls>
</window>
