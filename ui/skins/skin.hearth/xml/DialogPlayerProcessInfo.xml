<?xml version="1.0" encoding="UTF-8"?>
<window>
  <include>DialogFade</include>
  <controls>
    <control type="group">
      <left>MarginX</left><top>MarginY</top><width>1180</width><height>480</height>
      <control type="image"><texture border="32" colordiffuse="f4211e22">shapes/panel.svg</texture></control>
      <control type="label"><left>52</left><top>32</top><height>60</height><font>heading</font><label>$LOCALIZE[33029]</label></control>
      <control type="grouplist">
        <left>52</left><right>40</right><top>108</top><itemgap>0</itemgap>
        <include content="Fact"><param name="name" value="$LOCALIZE[561]"/><param name="value" value="$INFO[Player.Filename]"/></include>
        <include content="Fact">
          <param name="name" value="$LOCALIZE[157]"/>
          <param name="value" value="$INFO[Player.Process(videowidth),, × ]$INFO[Player.Process(videoheight)]$INFO[Player.Process(videofps),  ·  , fps]"/>
        </include>
        <include content="Fact"><param name="name" value="$LOCALIZE[31011]"/><param name="value" value="$INFO[Player.Process(videodecoder)]"/></include>
        <include content="Fact"><param name="name" value="$LOCALIZE[31012]"/><param name="value" value="$INFO[Hearth.VideoPath]"/></include>
        <include content="Fact">
          <param name="name" value="$LOCALIZE[292]"/>
          <param name="value" value="$INFO[Player.Process(audiodecoder)]$INFO[Player.Process(audiosamplerate),  ·  , Hz]$INFO[Player.Process(audiochannels),  ·  ]"/>
        </include>
        <include content="Fact"><param name="name" value="$LOCALIZE[131]"/><param name="value" value="$INFO[Hearth.Display.Output]"/></include>
      </control>
    </control>
  </controls>
</window>
