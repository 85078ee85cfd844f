<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="720"/><param name="height" value="580"/><param name="heading" value="$LOCALIZE[60517]"/>
      <control type="grouplist" id="9000">
        <top>88</top>
        <control type="button"><label>$LOCALIZE[60726]</label><enable>System.CanPowerDown</enable><onclick>Powerdown</onclick></control>
        <control type="button"><label>$LOCALIZE[13313]</label><enable>System.CanReboot</enable><onclick>Reboot</onclick></control>
        <control type="button"><label>$LOCALIZE[13011]</label><visible>System.CanSuspend</visible><onclick>Suspend</onclick></control>
        <control type="button">
          <label>$LOCALIZE[31007]</label><onclick>Dialog.Close(shutdownmenu)</onclick><onclick>ActivateScreensaver</onclick>
        </control>
        <control type="button">
          <label>$LOCALIZE[31093]</label><onclick>System.LogOff</onclick>
          <visible>Integer.IsGreater(System.ProfileCount,1) | System.HasLocks</visible>
        </control>
        <control type="button"><label>$LOCALIZE[31008]</label><visible>!Hearth.IsAppliance</visible><onclick>Quit</onclick></control>
      </control>
    </include>
  </controls>
</window>
