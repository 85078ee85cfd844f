<?xml version="1.0" encoding="UTF-8"?>
<includes>
  <variable name="ItemArt">
    <value condition="!String.IsEmpty(ListItem.Art(thumb))">$INFO[ListItem.Art(thumb)]</value>
    <value condition="!String.IsEmpty(ListItem.Art(fanart))">$INFO[ListItem.Art(fanart)]</value>
    <value>$INFO[ListItem.Art(poster)]</value>
  </variable>
  <variable name="ItemBackdrop">
    <value condition="!String.IsEmpty(ListItem.Art(fanart))">$INFO[ListItem.Art(fanart)]</value>
    <value>$VAR[ItemArt]</value>
  </variable>
  <variable name="HomeBackdrop">
    <value condition="Control.HasFocus(9000)">$INFO[Window.Property(backdrop)]</value>
    <value>$VAR[ItemBackdrop]</value>
  </variable>
  <expression name="ItemHasArt">![String.IsEmpty(ListItem.Art(thumb)) + String.IsEmpty(ListItem.Art(fanart)) + String.IsEmpty(ListItem.Art(poster))]</expression>
  <variable name="TileColor">
    <value condition="$EXP[ItemHasArt]">panel</value>
    <value condition="!String.IsEmpty(ListItem.Property(addsource))">ff3b373c</value>
    <value>$INFO[ListItem.TileColor]</value>
  </variable>
  <variable name="ItemFacts">
    <value condition="!String.IsEmpty(ListItem.Property(addsource))">$LOCALIZE[31043]</value>
    <value condition="!String.IsEmpty(ListItem.Label2)">$INFO[ListItem.Label2]$INFO[ListItem.FolderPath,  ·  ]</value>
    <value condition="!String.IsEmpty(ListItem.Artist)">$INFO[ListItem.Artist]$INFO[ListItem.Album,  ·  ]$INFO[ListItem.Year,  ·  ]</value>
    <value condition="ListItem.IsFolder">$LOCALIZE[19076]$INFO[ListItem.Date,  ·  ]</value>
    <value>[UPPERCASE]$INFO[ListItem.FileExtension][/UPPERCASE]$INFO[ListItem.Size,  ·  ]$INFO[ListItem.Date,  ·  ]</value>
  </variable>
  <variable name="ItemProgress">
    <value condition="ListItem.IsPlaying">$LOCALIZE[31018]</value>
    <value condition="ListItem.IsResumable">$INFO[ListItem.TimeRemaining,$LOCALIZE[31044] ]</value>
    <value condition="$EXP[ItemWatched]">$LOCALIZE[16102]</value>
  </variable>
  <variable name="ItemMeasure">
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
  <expression name="ItemWatched">Integer.IsGreater(ListItem.PlayCount,0) + String.IsEmpty(ListItem.Artist)</expression>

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
    <value condition="Player.Playing">$LOCALIZE[31051]</value>
    <value>$LOCALIZE[208]</value>
  </variable>
  <variable name="VolumeIcon">
    <value condition="Player.Muted">icons/muted.svg</value>
    <value>icons/volume.svg</value>
  </variable>
  <variable name="BrowserTitle">
    <value condition="!String.IsEmpty(Container.FolderName)">$INFO[Container.FolderName]</value>
    <value>$LOCALIZE[39031]</value>
  </variable>
</includes>
