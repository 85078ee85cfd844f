<?xml version="1.0" encoding="UTF-8"?>
<window>
  <!-- Most files open before it appears. -->
  <animation effect="fade" delay="500" time="200" reversible="false">WindowOpen</animation>
  <controls>
    <include content="Fill"><param name="color" value="a0000000"/></include>
    <include>Spinner</include>
    <control type="label">
      <top>620</top><height>40</height><align>center</align><textcolor>soft</textcolor><label>$LOCALIZE[31004]</label>
    </control>
  </controls>
</window>
