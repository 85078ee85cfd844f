<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1000"/><param name="height" value="460"/>
      <control type="textbox" id="9"><top>80</top><height>172</height><autoscroll delay="4000" time="1500" repeat="4000">true</autoscroll></control>
      <control type="progress" id="20"><top>230</top></control>
      <control type="grouplist" id="9000">
        <include>ButtonRow</include>
        <include content="Button"><param name="id" value="10"/></include>
        <include content="Button"><param name="id" value="11"/></include>
        <include content="Button"><param name="id" value="12"/></include>
      </control>
    </include>
  </controls>
</window>
