<?xml version="1.0" encoding="UTF-8"?>
<settings version="1">
  <section id="ADDON_ID">
    <category id="general" label="30000">
      <group id="1">
        <setting id="name" type="string" label="30001">
          <level>0</level>
          <default>world</default>
          <control type="edit" format="string">
            <heading>30001</heading>
          </control>
        </setting>
      </group>
    </category>
  </section>
</settings>
