<?xml version="1.0" encoding="UTF-8"?>
<settings version="1">
  <section id="plugin.audio.hearth">
    <category id="general" label="30000">
      <group id="1">
        <setting id="refresh" type="integer" label="30001" help="30002">
          <level>0</level>
          <default>30</default>
          <constraints><minimum>0</minimum><step>15</step><maximum>720</maximum></constraints>
          <control type="slider" format="integer"/>
        </setting>
        <setting id="timeout" type="integer" label="30003" help="30004">
          <level>0</level>
          <default>20</default>
          <constraints><minimum>1</minimum><step>1</step><maximum>60</maximum></constraints>
          <control type="slider" format="integer"/>
        </setting>
      </group>
    </category>
  </section>
</settings>
