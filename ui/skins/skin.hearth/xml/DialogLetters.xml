<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>3</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1048"/><param name="height" value="580"/>
      <control type="panel" id="3">
        <top>88</top><height>400</height>
        <itemlayout width="104" height="100">
          <control type="label"><height>96</height><right>8</right><font>heading</font><align>center</align><focusedcolor>on_accent</focusedcolor><label>$INFO[ListItem.Label]</label></control>
        </itemlayout>
        <focusedlayout width="104" height="100">
          <control type="group"><right>8</right><include content="FocusBar"><param name="id" value="3"/></include></control>
          <control type="label"><height>96</height><right>8</right><font>heading</font><align>center</align><focusedcolor>on_accent</focusedcolor><label>$INFO[ListItem.Label]</label></control>
        </focusedlayout>
      </control>
    </include>
  </controls>
</window>
