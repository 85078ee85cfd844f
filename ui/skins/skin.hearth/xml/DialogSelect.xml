<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>8000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1000"/><param name="height" value="744"/>
      <control type="group" id="8000">
        <control type="list" id="3">
          <top>88</top><height>456</height><pagecontrol>60</pagecontrol><onright>9000</onright><ondown>9000</ondown>
          <include content="RowLayouts"><param name="id" value="3"/></include>
        </control>
        <control type="list" id="6">
          <top>88</top><height>456</height><pagecontrol>60</pagecontrol><onright>9000</onright><ondown>9000</ondown>
          <itemlayout height="114"><include>DetailedChoice</include></itemlayout>
          <focusedlayout height="114">
            <include content="FocusBar"><param name="id" value="6"/></include>
            <include>DetailedChoice</include>
          </focusedlayout>
        </control>
      </control>
      <control type="scrollbar" id="60"><right>-28</right><top>88</top><height>452</height><enable>false</enable></control>
      <control type="grouplist" id="9000">
        <include>ButtonRow</include><onup>8000</onup><onleft>8000</onleft>
        <include content="Button"><param name="id" value="5"/></include>
        <include content="Button"><param name="id" value="7"/></include>
      </control>
    </include>
  </controls>
</window>
