<?xml version="1.0" encoding="UTF-8"?>
<addon id="plugin.audio.hearth" name="Podcasts and radio" version="1.0.0" provider-name="Hearth">
  <extension point="xbmc.python.pluginsource" library="main.ts">
    <provides>audio</provides>
  </extension>
  <permissions>network media</permissions>
  <extension point="xbmc.addon.metadata">
    <summary lang="en_GB">Your podcasts and radio stations</summary>
    <description lang="en_GB">Follow podcasts by their RSS or Atom feeds, and listen to radio from M3U and PLS lists or single streams. Bring your subscriptions from another app as an OPML file. It contacts only the addresses that you add.</description>
    <!-- The German, French and Spanish texts are model-translated. -->
    <summary lang="de_DE">Deine Podcasts und Radiosender</summary>
    <summary lang="fr_FR">Vos podcasts et stations de radio</summary>
    <summary lang="es_ES">Tus pódcasts y emisoras de radio</summary>
    <description lang="de_DE">Folge Podcasts über ihre RSS- oder Atom-Feeds und höre Radio aus M3U- und PLS-Listen oder einzelnen Streams. Bring deine Abos als OPML-Datei aus einer anderen App mit. Es ruft nur die Adressen auf, die du hinzufügst.</description>
    <description lang="fr_FR">Suivez des podcasts par leurs flux RSS ou Atom, et écoutez la radio depuis des listes M3U et PLS ou des diffusions isolées. Importez vos abonnements d’une autre appli avec un fichier OPML. Seules les adresses que vous ajoutez sont contactées.</description>
    <description lang="es_ES">Sigue pódcasts por sus feeds RSS o Atom y escucha la radio desde listas M3U y PLS o emisiones sueltas. Trae tus suscripciones de otra app en un archivo OPML. Solo contacta con las direcciones que añadas.</description>
    <platform>all</platform>
    <assets>
      <icon>resources/icon.svg</icon>
      <fanart>resources/fanart.svg</fanart>
    </assets>
  </extension>
</addon>
