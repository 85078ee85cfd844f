<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1100"/><param name="height" value="872"/>
      <control type="textbox" id="9">
        <top>72</top><height>108</height><font>small</font><autoscroll delay="4000" time="1500" repeat="4000">true</autoscroll>
      </control>
      <control type="grouplist" id="5"><left>-28</left><right>-28</right><top>184</top><height>400</height><ondown>9000</ondown><onup>noop</onup></control>
      <control type="textbox" id="6"><top>604</top><height>76</height><font>small</font><textcolor>muted</textcolor></control>
      <control type="grouplist" id="9000">
        <include>ButtonRow</include><onup>5</onup>
        <include content="Button"><param name="id" value="10"/></include>
        <include content="Button"><param name="id" value="11"/></include>
      </control>
    </include>
    <control type="radiobutton" id="8"/>
  </controls>
</window>
