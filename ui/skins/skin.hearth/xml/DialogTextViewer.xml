<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>61</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1500"/><param name="height" value="900"/>
      <control type="textbox" id="5">
        <visible>String.IsEmpty(Window.Property(mono))</visible><top>88</top><right>28</right><pagecontrol>61</pagecontrol>
      </control>
      <control type="textbox" id="5">
        <visible>!String.IsEmpty(Window.Property(mono))</visible><top>88</top><right>28</right><pagecontrol>61</pagecontrol><font>mono</font>
      </control>
      <control type="scrollbar" id="61"><right>0</right><top>88</top></control>
    </include>
  </controls>
</window>
