<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol always="true">602</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <control type="group">
      <animation effect="fade" start="100" end="0" time="FocusTime" condition="Window.IsActive(osdsubtitlesettings)">Conditional</animation>
      <include content="SeekKnob"><left>81</left><right>81</right><top>828</top></include>
      <control type="grouplist" id="200">
        <top>906</top><height>76</height><orientation>horizontal</orientation><align>center</align><itemgap>20</itemgap>
        <onup>87</onup><ondown>Action(back)</ondown>
        <include>PreviousButton</include>
        <include content="PlayerButton">
          <param name="id" value="601"/><param name="label" value="$LOCALIZE[60510]"/><param name="click" value="PlayerControl(Rewind)"/>
          <param name="icon" value="icons/rewind.svg"/>
        </include>
        <include>PlayPauseButton</include>
        <include>StopButton</include>
        <include content="PlayerButton">
          <param name="id" value="604"/><param name="label" value="$LOCALIZE[60511]"/><param name="click" value="PlayerControl(Forward)"/>
          <param name="icon" value="icons/forward.svg"/>
        </include>
        <include>NextButton</include>
        <control type="group"><width>40</width></control>
        <include>LiveButtons</include>
        <include content="PlayerButton">
          <param name="id" value="610"/><param name="label" value="$LOCALIZE[287]"/><param name="click" value="ActivateWindow(osdsubtitlesettings)"/>
          <param name="icon" value="icons/subtitles.svg"/>
        </include>
        <include content="PlayerButton">
          <param name="id" value="611"/><param name="label" value="$LOCALIZE[292]"/><param name="click" value="ActivateWindow(osdaudiosettings)"/>
          <param name="icon" value="icons/volume.svg"/>
        </include>
        <include content="PlayerButton">
          <param name="id" value="612"/><param name="label" value="$LOCALIZE[157]"/><param name="click" value="ActivateWindow(osdvideosettings)"/>
          <param name="icon" value="icons/screen.svg"/>
        </include>
        <include>QueueButton</include>
        <include content="PlayerButton">
          <param name="id" value="613"/><param name="label" value="$LOCALIZE[33029]"/><param name="click" value="ActivateWindow(playerprocessinfo)"/>
          <param name="icon" value="DefaultIconInfo.svg"/>
        </include>
      </control>
    </control>
  </controls>
</window>
