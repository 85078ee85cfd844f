<?xml version="1.0" encoding="UTF-8"?>
<window>
  <controls>
    <include>Background</include>
    <control type="group">
      <include>FadeIn</include>
      <include content="Header"><param name="section" value="$LOCALIZE[5]"/><param name="title" value="$LOCALIZE[31038]"/></include>
      <control type="image"><right>200</right><top>300</top><width>360</width><height>360</height><texture>logo.svg</texture></control>
      <control type="grouplist">
        <left>MarginX</left><top>220</top><width>1200</width><itemgap>12</itemgap>
        <include content="Fact"><param name="name" value="$LOCALIZE[551]"/><param name="value" value="$INFO[System.FriendlyName]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[19114]"/><param name="value" value="$INFO[Hearth.Version]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[150]"/><param name="value" value="$INFO[Network.IPAddress]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[131]"/><param name="value" value="$INFO[Hearth.Display.Output]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[31040]"/><param name="value" value="$INFO[Hearth.Display.Gpu]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[158]"/><param name="value" value="$INFO[System.FreeMemory] / $INFO[System.Memory(total)]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[13000]"/><param name="value" value="$INFO[System.KernelVersion]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[31041]"/><param name="value" value="$INFO[System.Uptime]"/></include>
      </control>
    </control>
  </controls>
</window>
