<?xml version="1.0" encoding="UTF-8"?>
<window>
  <controls>
    <control type="group">
      <visible>Player.Caching</visible>
      <animation effect="fade" delay="400" time="200">Visible</animation>
      <include>Spinner</include>
    </control>
    <control type="label">
      <visible>!Player.HasVideo</visible>
      <align>center</align><textcolor>muted</textcolor><label>$LOCALIZE[31023]</label>
    </control>
  </controls>
</window>
