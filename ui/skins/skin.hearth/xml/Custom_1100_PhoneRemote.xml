<?xml version="1.0" encoding="UTF-8"?>
<window id="1100" type="dialog">
  <defaultcontrol>12</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1400"/><param name="height" value="680"/><param name="heading" value="$LOCALIZE[31000]"/>
      <include content="QrCode"><top>92</top><width>372</width><height>372</height></include>
      <control type="grouplist">
        <left>428</left><top>92</top><height>380</height><itemgap>0</itemgap>
        <control type="textbox">
          <height>170</height>
          <label>$LOCALIZE[31001]</label>
        </control>
        <include content="Fact"><param name="name" value="$LOCALIZE[19115]"/><param name="value" value="$INFO[Hearth.Remote.Url]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[1014]"/><param name="value" value="$INFO[Hearth.Remote.Username]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[733]"/><param name="value" value="[COLOR accent]$INFO[Hearth.Remote.Password][/COLOR]"/></include>
      </control>
      <control type="grouplist">
        <include>ButtonRow</include>
        <include content="Button">
          <param name="id" value="10"/><param name="label" value="$LOCALIZE[31002]"/><onclick>Hearth.ForgetDevices</onclick>
        </include>
        <include content="Button">
          <param name="id" value="11"/><param name="label" value="$LOCALIZE[31003]"/><onclick>Hearth.NewPassword</onclick>
        </include>
        <include content="Button">
          <param name="id" value="12"/><param name="label" value="$LOCALIZE[20177]"/><onclick>Dialog.Close(1100)</onclick>
        </include>
      </control>
    </include>
  </controls>
</window>
