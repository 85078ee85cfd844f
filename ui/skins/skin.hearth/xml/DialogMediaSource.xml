<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>11</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1100"/><param name="height" value="700"/><param name="headingid" value="2"/>
      <control type="grouplist" id="9001">
        <top>88</top><height>400</height><ondown>9000</ondown><onup>9000</onup>
        <control type="button" id="11"><label>$LOCALIZE[60053]</label></control>
        <control type="button" id="10"><label>$LOCALIZE[31010]</label></control>
        <control type="button" id="20"><label>$LOCALIZE[60055]</label></control>
        <control type="button" id="21"><label>$LOCALIZE[31076]</label></control>
        <control type="button" id="12"><label>$LOCALIZE[551]</label></control>
      </control>
      <control type="grouplist" id="9000">
        <include>ButtonRow</include><onup>12</onup><ondown>11</ondown><defaultcontrol always="true">18</defaultcontrol>
        <include content="Button"><param name="id" value="19"/><param name="label" value="$LOCALIZE[222]"/></include>
        <include content="Button"><param name="id" value="18"/><param name="label" value="$LOCALIZE[15019]"/></include>
      </control>
    </include>
  </controls>
</window>
