<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <expression name="ItemIsAddon">!String.IsEmpty(ListItem.Property(Addon.ID))</expression>
  <variable name="AddonFacts">
    <value condition="$EXP[ItemIsAddon]">$INFO[ListItem.Property(Addon.Type)]$INFO[ListItem.Property(Addon.Version),  ·  ]$INFO[ListItem.Property(Addon.Creator),  ·  ]</value>
  </variable>
  <variable name="NoAddonsTitle">
    <value condition="!String.IsEmpty(Hearth.FolderProblem)">$LOCALIZE[60368]</value>
    <value condition="String.StartsWith(Container.FolderPath,addons://repos) | String.StartsWith(Container.FolderPath,addons://outdated)">$LOCALIZE[31072]</value>
    <value>$LOCALIZE[31073]</value>
  </variable>
  <variable name="NoAddonsAdvice">
    <value condition="!String.IsEmpty(Hearth.FolderProblem)">$INFO[Hearth.FolderProblem]</value>
    <value condition="String.StartsWith(Container.FolderPath,addons://repos) | String.StartsWith(Container.FolderPath,addons://outdated)">$LOCALIZE[31074]</value>
    <value>$LOCALIZE[31075]</value>
  </variable>

  <include name="AddonIcon">
    <include content="Artwork">
      <param name="mask" value="shapes/mask-square.svg"/><param name="art" value="ItemPoster"/><param name="icon" value="$PARAM[icon]"/>
    </include>
  </include>

  <include name="AddonRow">
    <control type="group">
      <left>14</left><top>14</top><width>76</width><height>76</height>
      <include content="AddonIcon"><param name="icon" value="44"/></include>
    </control>
    <control type="label">
      <left>116</left><right>280</right><top>12</top><height>44</height><font>strong</font><focusedcolor>on_accent</focusedcolor>
      <label>$INFO[ListItem.Label]</label>
    </control>
    <control type="label">
      <right>28</right><width>240</width><top>12</top><height>44</height><align>right</align>
      <font>small_strong</font><textcolor>accent</textcolor><focusedcolor>on_accent</focusedcolor>
      <label>$INFO[ListItem.Property(Addon.Status)]</label>
    </control>
    <control type="label">
      <left>116</left><right>28</right><top>56</top><height>36</height><scroll>false</scroll>
      <font>small</font><textcolor>muted</textcolor><focusedcolor>on_accent_soft</focusedcolor>
      <label>$INFO[ListItem.Property(Addon.Summary)]</label>
    </control>
  </include>
</includes>
