<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <variable name="ItemArt">
    <value condition="!String.IsEmpty(ListItem.Art(frame))">$INFO[ListItem.Art(frame)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(landscape))">$INFO[ListItem.Art(landscape)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(thumb))">$INFO[ListItem.Art(thumb)]</value>
    <value condition="String.Contains(ListItem.Art(icon),/)">$INFO[ListItem.Art(icon)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(fanart))">$INFO[ListItem.Art(fanart)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(tvshow.fanart))">$INFO[ListItem.Art(tvshow.fanart)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(poster))">$INFO[ListItem.Art(poster)]</value>
  </variable>
  <variable name="ItemPoster">
    <value condition="!String.IsEmpty(ListItem.Art(poster))">$INFO[ListItem.Art(poster)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(season.poster))">$INFO[ListItem.Art(season.poster)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(tvshow.poster))">$INFO[ListItem.Art(tvshow.poster)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(thumb))">$INFO[ListItem.Art(thumb)]</value>
    <value condition="String.Contains(ListItem.Art(icon),/)">$INFO[ListItem.Art(icon)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(fanart))">$INFO[ListItem.Art(fanart)]</value>
  </variable>
  <variable name="ItemBackdrop">
    <value condition="!String.IsEmpty(ListItem.Art(fanart)) | $EXP[ItemIsAddon]">$INFO[ListItem.Art(fanart)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(tvshow.fanart))">$INFO[ListItem.Art(tvshow.fanart)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(thumb))">$INFO[ListItem.Art(thumb)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(poster))">$INFO[ListItem.Art(poster)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(frame))">$INFO[ListItem.Art(frame)]</value>
  </variable>
  <variable name="HomeBackdrop">
    <value condition="Control.HasFocus(9000)">$INFO[Window.Property(backdrop)]</value>
    <value>$VAR[ItemBackdrop]</value>
  </variable>
  <expression name="ItemHasArt">!String.IsEmpty(ListItem.Art(thumb)) | !String.IsEmpty(ListItem.Art(fanart)) | !String.IsEmpty(ListItem.Art(poster)) | !String.IsEmpty(ListItem.Art(tvshow.fanart)) | String.Contains(ListItem.Art(icon),/)</expression>
  <expression name="ItemOfPlugin">!String.IsEmpty(Container.PluginName) | String.StartsWith(ListItem.FolderPath,plugin:)</expression>
  <expression name="ListsPlugin">!String.IsEmpty(Container.PluginName)</expression>
  <variable name="PlaceholderColor">
    <value condition="$EXP[ItemHasArt]">ff3b373c</value>
    <value>transparent</value>
  </variable>
  <variable name="TileColor">
    <value condition="!String.IsEmpty(ListItem.Property(addsource))">ff3b373c</value>
    <value>$INFO[ListItem.TileColor]</value>
  </variable>
  <variable name="ItemFacts">
    <value condition="!String.IsEmpty(ListItem.Property(addsource))">$LOCALIZE[31043]</value>
    <value condition="$EXP[ItemOfPlugin] + !String.IsEmpty(ListItem.Artist)">$INFO[ListItem.Artist]$INFO[ListItem.Album,  ·  ]$INFO[ListItem.Year,  ·  ]</value>
    <value condition="$EXP[ItemOfPlugin] + !String.IsEmpty(ListItem.Year)">$INFO[ListItem.Year]$VAR[ItemLength,  ·  ]$INFO[ListItem.Genre,  ·  ]$INFO[ListItem.Rating,  ·  ★ ]</value>
    <value condition="$EXP[ItemOfPlugin] + !String.IsEmpty(ListItem.Label2)">$INFO[ListItem.Label2]$INFO[ListItem.Genre,  ·  ]</value>
    <value condition="$EXP[ItemOfPlugin] + String.IsEmpty(ListItem.Duration)">$INFO[ListItem.Genre]</value>
    <value condition="$EXP[ItemOfPlugin]">$VAR[ItemLength]$INFO[ListItem.Genre,  ·  ]</value>
    <value condition="!String.IsEmpty(ListItem.Label2)">$INFO[ListItem.Label2]$INFO[ListItem.FolderPath,  ·  ]</value>
    <value condition="String.IsEqual(ListItem.DBType,episode)">$VAR[EpisodeNumber]$INFO[ListItem.Label,  ·  ]$VAR[ItemLength,  ·  ]</value>
    <value condition="String.IsEqual(ListItem.DBType,album)">$INFO[ListItem.Artist]$INFO[ListItem.Year,  ·  ]$INFO[ListItem.Genre,  ·  ]</value>
    <value condition="$EXP[ItemIsSeries]">$INFO[ListItem.Year,,  ·  ]$INFO[ListItem.Property(TotalEpisodes),$LOCALIZE[20360]: ]$INFO[ListItem.Genre,  ·  ]$INFO[ListItem.Rating,  ·  ★ ]</value>
    <value condition="String.IsEqual(ListItem.DBType,movie)">$INFO[ListItem.Year,,  ·  ]$VAR[ItemLength]$INFO[ListItem.Genre,  ·  ]$INFO[ListItem.Rating,  ·  ★ ]</value>
    <value condition="!String.IsEmpty(ListItem.Artist) + !String.IsEqual(ListItem.DBType,artist)">$INFO[ListItem.Artist]$INFO[ListItem.Album,  ·  ]$INFO[ListItem.Year,  ·  ]</value>
    <value condition="!String.IsEmpty(ListItem.DBType) | String.IsEmpty(ListItem.Date)">$INFO[ListItem.Genre]</value>
    <value condition="ListItem.IsFolder">$LOCALIZE[19076]$INFO[ListItem.Date,  ·  ]</value>
    <value>[UPPERCASE]$INFO[ListItem.FileExtension][/UPPERCASE]$INFO[ListItem.Size,  ·  ]$INFO[ListItem.Date,  ·  ]</value>
  </variable>
  <variable name="ItemProgress">
    <value condition="ListItem.IsPlaying">$LOCALIZE[31018]</value>
    <value condition="ListItem.IsResumable">$INFO[ListItem.TimeRemaining,$LOCALIZE[31044] ]</value>
    <value condition="$EXP[ItemWatched]">$LOCALIZE[16102]</value>
  </variable>
  <variable name="ItemMeasure">
    <value condition="$EXP[ListsPlugin]">$INFO[ListItem.Label2]</value>
    <value condition="Container.Content(mixed) | String.IsEqual(ListItem.DBType,movie)">$INFO[ListItem.Year]</value>
    <value condition="!String.IsEmpty(ListItem.Duration)">$INFO[ListItem.Duration]</value>
    <value>$INFO[ListItem.Size]</value>
  </variable>
  <variable name="RowIcon">
    <value condition="ListItem.IsPlaying">icons/playing.svg</value>
    <value condition="$EXP[ItemWatched] | ListItem.IsSelected">icons/check.svg</value>
    <value>$INFO[ListItem.ActualIcon]</value>
  </variable>
  <variable name="RowIconColor">
    <value condition="ListItem.IsPlaying | ListItem.IsSelected | ListItem.IsResumable">accent</value>
    <value>muted</value>
  </variable>
  <expression name="ItemIsSeries">String.IsEqual(ListItem.DBType,tvshow) | String.IsEqual(ListItem.DBType,season)</expression>
  <expression name="ItemWatched">Integer.IsGreater(ListItem.PlayCount,0) + String.IsEmpty(ListItem.Artist) | $EXP[ItemIsSeries] + String.IsEqual(ListItem.Property(UnwatchedEpisodes),0)</expression>
  <variable name="EpisodeNumber">
    <value>$INFO[ListItem.Season,$LOCALIZE[79]]$INFO[ListItem.Episode, $LOCALIZE[75]]</value>
  </variable>
  <variable name="ItemLength">
    <value condition="Integer.IsGreater(ListItem.Duration(mins),0)">$INFO[ListItem.Duration(mins)] $LOCALIZE[31063]</value>
    <value>$INFO[ListItem.Duration(secs),, $LOCALIZE[31064]]</value>
  </variable>
  <variable name="ItemHeadline">
    <value condition="String.IsEqual(ListItem.DBType,episode) + !String.IsEmpty(ListItem.TVShowTitle)">$INFO[ListItem.TVShowTitle]</value>
    <value>$INFO[ListItem.Label]</value>
  </variable>
  <variable name="CardLabel">
    <value condition="String.IsEqual(ListItem.DBType,episode) + !$EXP[ItemOfPlugin]">$INFO[ListItem.TVShowTitle]$VAR[EpisodeNumber,  ·  ]</value>
    <value>$INFO[ListItem.Label]</value>
  </variable>
  <variable name="RowLabel">
    <value condition="$EXP[ListsPlugin] + ListItem.IsCurrent + [Control.HasFocus(50) | Control.HasFocus(52)]">$INFO[ListItem.LabelWithoutColor]</value>
    <value condition="String.IsEqual(ListItem.DBType,song) + Container.Content(songs) + String.StartsWith(Container.FolderPath,musicdb:) + !String.Contains(Container.FolderPath,songs) + !String.Contains(Container.FolderPath,singles)">$INFO[ListItem.TrackNumber,,   ]$INFO[ListItem.Label]</value>
    <value>$INFO[ListItem.Label]</value>
  </variable>

  <variable name="PlayerTime">
    <value condition="Player.Seeking">$INFO[Player.SeekTime]  [COLOR accent]$INFO[Player.SeekStepSize][/COLOR]</value>
    <value condition="Player.Forwarding | Player.Rewinding">$INFO[Player.Time]  [COLOR accent]$INFO[Player.PlaySpeed,,×][/COLOR]</value>
    <value condition="Player.Caching">$INFO[Player.Time]  [COLOR accent]$LOCALIZE[31045][/COLOR]</value>
    <value condition="Player.Paused">$INFO[Player.Time]  [COLOR accent]$LOCALIZE[112][/COLOR]</value>
    <value>$INFO[Player.Time]</value>
  </variable>
  <variable name="RepeatIcon">
    <value condition="Playlist.IsRepeatOne">icons/repeat-one.svg</value>
    <value>icons/repeat.svg</value>
  </variable>
  <variable name="RepeatLabel">
    <value condition="Playlist.IsRepeatOne">$LOCALIZE[31046]</value>
    <value condition="Playlist.IsRepeat">$LOCALIZE[31047]</value>
    <value>$LOCALIZE[31048]</value>
  </variable>
  <variable name="ShuffleLabel">
    <value condition="Playlist.IsRandom">$LOCALIZE[31049]</value>
    <value>$LOCALIZE[31050]</value>
  </variable>
  <variable name="PlayPauseLabel">
    <value condition="Player.Playing">$LOCALIZE[60460]</value>
    <value>$LOCALIZE[208]</value>
  </variable>
  <variable name="VolumeIcon">
    <value condition="Player.Muted">icons/muted.svg</value>
    <value>icons/volume.svg</value>
  </variable>
  <!-- Search results of every kind are shown in the video window. -->
  <variable name="VideoSection">
    <value condition="String.StartsWith(Container.FolderPath,search:)">$LOCALIZE[137]</value>
    <value condition="String.StartsWith(Container.FolderPath,musicdb:)">$LOCALIZE[2]</value>
    <value>$LOCALIZE[3]</value>
  </variable>

  <variable name="BrowserTitle">
    <value condition="!String.IsEmpty(Container.PluginCategory)">$INFO[Container.PluginCategory]</value>
    <value condition="!String.IsEmpty(Container.FolderName)">$INFO[Container.FolderName]</value>
    <value condition="!String.IsEmpty(Container.FolderPath)"></value>
    <value condition="Window.Is(videos) + Library.HasContent(video) | Window.Is(music) + Library.HasContent(music)">$LOCALIZE[14022]</value>
    <value>$LOCALIZE[39031]</value>
  </variable>
</includes>
