<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>9000</defaultcontrol>
  <controls>
    <include>Background</include>
    <control type="group">
      <include>FadeIn</include>
      <include content="Header"><param name="section" value="Hearth"/><param name="title" value="$LOCALIZE[5]"/></include>
      <control type="panel" id="9000">
        <left>84</left><top>208</top><width>1752</width><height>768</height>
        <itemlayout width="438" height="256"><include>SettingsTile</include></itemlayout>
        <focusedlayout width="438" height="256">
          <include content="SettingsTile"><param name="focused" value="ListItem.IsCurrent"/></include>
        </focusedlayout>
        <content>
          <item>
            <label>$LOCALIZE[14022]</label><label2>$LOCALIZE[31062]</label2>
            <icon>icons/library.svg</icon><onclick>ActivateWindow(1110)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[14200]</label><label2>$LOCALIZE[31032]</label2>
            <icon>DefaultVideo.svg</icon><onclick>ActivateWindow(playersettings)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[14211]</label><label2>$LOCALIZE[31033]</label2>
            <icon>DefaultFolder.svg</icon><onclick>ActivateWindow(mediasettings)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[14206]</label><label2>$LOCALIZE[31034]</label2>
            <icon>icons/layout.svg</icon><onclick>ActivateWindow(interfacesettings)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[14036]</label><label2>$LOCALIZE[31035]</label2>
            <icon>DefaultNetwork.svg</icon><onclick>ActivateWindow(servicesettings)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[13000]</label><label2>$LOCALIZE[31036]</label2>
            <icon>icons/chip.svg</icon><onclick>ActivateWindow(systemsettings)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[60649]</label><label2>$LOCALIZE[31092]</label2>
            <icon>icons/live.svg</icon><onclick>ActivateWindow(pvrsettings)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[31000]</label><label2>$LOCALIZE[31037]</label2>
            <icon>icons/phone.svg</icon><onclick>ActivateWindow(1100)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[31038]</label><label2>$LOCALIZE[31039]</label2>
            <icon>DefaultIconInfo.svg</icon><onclick>ActivateWindow(systeminfo)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[60528]</label><label2>$LOCALIZE[31087]</label2>
            <icon>icons/remote.svg</icon><onclick>ActivateWindow(learnremote)</onclick>
          </item>
          <item>
            <label>$LOCALIZE[13200]</label><label2>$LOCALIZE[31095]</label2>
            <icon>DefaultActor.svg</icon><onclick>ActivateWindow(profiles)</onclick>
          </item>
        </content>
      </control>
    </control>
  </controls>
</window>
