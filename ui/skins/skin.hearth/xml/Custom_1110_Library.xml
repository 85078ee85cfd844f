<?xml version="1.0" encoding="UTF-8"?>
<window id="1110" type="dialog">
  <defaultcontrol>9000</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="800"/><param name="height" value="500"/><param name="heading" value="$LOCALIZE[14022]"/>
      <control type="grouplist" id="9000">
        <top>88</top>
        <control type="button">
          <label>$LOCALIZE[60050]</label>
          <onclick>Dialog.Close(1110)</onclick><onclick>Hearth.AddSource(video)</onclick>
        </control>
        <control type="button">
          <label>$LOCALIZE[60245]</label><visible>!Hearth.LibraryIsBusy</visible>
          <onclick>Dialog.Close(1110)</onclick><onclick>UpdateLibrary(video)</onclick><onclick>UpdateLibrary(music)</onclick>
        </control>
        <control type="button">
          <label>$LOCALIZE[13353]</label><visible>Hearth.LibraryIsBusy</visible>
          <onclick>Dialog.Close(1110)</onclick><onclick>Hearth.CancelScan</onclick>
        </control>
        <control type="button">
          <label>$LOCALIZE[31054]</label>
          <onclick>Dialog.Close(1110)</onclick><onclick>CleanLibrary(video)</onclick><onclick>CleanLibrary(music)</onclick>
        </control>
        <control type="button">
          <label>$LOCALIZE[60232]</label>
          <onclick>Dialog.Close(1110)</onclick><onclick>Hearth.ShowScanReport</onclick>
        </control>
      </control>
    </include>
  </controls>
</window>
