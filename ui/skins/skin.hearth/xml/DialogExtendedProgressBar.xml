<?xml version="1.0" encoding="UTF-8"?>
<window>
  <visible>[Hearth.LibraryIsBusy | Hearth.AddonIsBusy] + ![Window.IsActive(fullscreenvideo) | Window.IsActive(slideshow)]</visible>
  <!-- A scan that finds nothing new is over before it appears. -->
  <animation effect="fade" delay="800" time="200" reversible="false">WindowOpen</animation>
  <controls>
    <control type="group">
      <visible>Hearth.AddonIsBusy</visible>
      <right>MarginX</right><bottom>MarginY</bottom><width>620</width><height>126</height>
      <animation effect="slide" end="0,-104" condition="Hearth.LibraryIsBusy">Conditional</animation>
      <control type="image"><texture border="20" colordiffuse="ff2e2a2f">shapes/rounded.svg</texture></control>
      <control type="label">
        <left>24</left><right>24</right><top>14</top><height>40</height><font>small_strong</font>
        <label>$INFO[Hearth.AddonTask.Heading]</label>
      </control>
      <control type="label">
        <left>24</left><right>24</right><top>50</top><height>36</height><font>small</font><textcolor>soft</textcolor>
        <label>$INFO[Hearth.AddonTask.Text]</label>
      </control>
      <control type="progress"><left>24</left><right>24</right><bottom>20</bottom><info>Hearth.AddonTask.Percent</info></control>
    </control>
    <control type="group">
      <visible>Hearth.LibraryIsBusy</visible>
      <right>MarginX</right><bottom>MarginY</bottom><width>620</width><height>92</height>
      <control type="image"><texture border="20" colordiffuse="ff2e2a2f">shapes/rounded.svg</texture></control>
      <control type="grouplist">
        <left>24</left><right>24</right><top>14</top><height>40</height><orientation>horizontal</orientation><itemgap>16</itemgap>
        <control type="label" id="30"><width max="180">auto</width><font>small_strong</font></control>
        <control type="label" id="31"><width>372</width><font>small</font><textcolor>soft</textcolor></control>
      </control>
      <control type="progress" id="32"><left>24</left><right>24</right><bottom>20</bottom></control>
    </control>
  </controls>
</window>
