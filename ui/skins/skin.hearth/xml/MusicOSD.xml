<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol always="true">602</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="SeekKnob"><visible>!$EXP[VisualizerAlone]</visible><left>873</left><width>870</width><top>638</top></include>
    <include content="SeekKnob"><visible>$EXP[VisualizerAlone]</visible><left>331</left><width>1508</width><top>812</top></include>
    <control type="grouplist" id="200">
      <top>890</top><height>76</height><orientation>horizontal</orientation><align>center</align><itemgap>20</itemgap>
      <onup>87</onup><ondown>Action(back)</ondown>
      <include content="PlayerButton">
        <param name="id" value="606"/><param name="label" value="$VAR[ShuffleLabel]"/><param name="click" value="PlayerControl(Random)"/>
        <param name="icon" value="icons/shuffle.svg"/><param name="onicon" value="icons/shuffle.svg"/>
        <param name="on" value="Playlist.IsRandom"/><param name="oncolor" value="accent"/>
        <visible>!$EXP[OnChannel]</visible>
      </include>
      <include content="PlayerButton">
        <param name="id" value="607"/><param name="label" value="$VAR[RepeatLabel]"/><param name="click" value="PlayerControl(Repeat)"/>
        <param name="icon" value="icons/repeat.svg"/><param name="onicon" value="$VAR[RepeatIcon]"/>
        <param name="on" value="Playlist.IsRepeat | Playlist.IsRepeatOne"/><param name="oncolor" value="accent"/>
        <visible>!$EXP[OnChannel]</visible>
      </include>
      <include>PreviousButton</include>
      <include>PlayPauseButton</include>
      <include>NextButton</include>
      <include>StopButton</include>
      <include>LiveButtons</include>
      <include>QueueButton</include>
      <include>VisualizerButtons</include>
    </control>
  </controls>
</window>
