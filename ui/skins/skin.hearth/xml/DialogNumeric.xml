<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>21</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="750"/><param name="height" value="642"/>
      <control type="image"><top>80</top><height>88</height><texture border="20" colordiffuse="night">shapes/rounded.svg</texture></control>
      <control type="label" id="4"><left>28</left><right>28</right><top>80</top><height>88</height><font>heading</font><align>center</align></control>
      <control type="grouplist">
        <top>200</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="11"/><param name="label" value="$NUMBER[1]"/><param name="up" value="10"/><param name="down" value="14"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="12"/><param name="label" value="$NUMBER[2]"/><param name="up" value="10"/><param name="down" value="15"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="13"/><param name="label" value="$NUMBER[3]"/><param name="up" value="21"/><param name="down" value="16"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="23"/><param name="label" value="⌫"/><param name="up" value="21"/><param name="down" value="20"/><param name="width" value="152"/></include>
      </control>
      <control type="grouplist">
        <top>290</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="14"/><param name="label" value="$NUMBER[4]"/><param name="up" value="11"/><param name="down" value="17"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="15"/><param name="label" value="$NUMBER[5]"/><param name="up" value="12"/><param name="down" value="18"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="16"/><param name="label" value="$NUMBER[6]"/><param name="up" value="13"/><param name="down" value="19"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="20"/><param name="label" value="←"/><param name="up" value="23"/><param name="down" value="22"/><param name="width" value="152"/></include>
      </control>
      <control type="grouplist">
        <top>380</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="17"/><param name="label" value="$NUMBER[7]"/><param name="up" value="14"/><param name="down" value="10"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="18"/><param name="label" value="$NUMBER[8]"/><param name="up" value="15"/><param name="down" value="10"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="19"/><param name="label" value="$NUMBER[9]"/><param name="up" value="16"/><param name="down" value="21"/><param name="width" value="152"/></include>
        <include content="Key"><param name="id" value="22"/><param name="label" value="→"/><param name="up" value="20"/><param name="down" value="21"/><param name="width" value="152"/></include>
      </control>
      <control type="grouplist">
        <top>470</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="10"/><param name="label" value="$NUMBER[0]"/><param name="up" value="18"/><param name="down" value="12"/><param name="width" value="314"/></include>
        <include content="Key"><param name="id" value="21"/><param name="label" value="$LOCALIZE[20177]"/><param name="up" value="19"/><param name="down" value="13"/><param name="width" value="314"/></include>
      </control>
    </include>
  </controls>
</window>
