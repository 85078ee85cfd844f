"""xbmc.Player."""

from __future__ import annotations

from typing import Any, Self

from . import link
from .box_constants import PLAYLIST_MUSIC
from .box_events import Audience
from .infotags import InfoTagGame, InfoTagMusic, InfoTagRadioRDS, InfoTagVideo
from .item_values import fraction, text, whole
from .listitem import ListItem, from_data, to_data
from .playlist import PlayList, item_at


def _playing() -> str | None:
    kind: str | None = link.call("player.type")
    return kind


def _streams(kind: str) -> list[str]:
    return list(link.call("player.streams", kind=kind)["names"])


class Player:
    """A view of the box's one player. The methods that begin with `on` are for subclasses to replace."""

    _playlist = PLAYLIST_MUSIC

    def __new__(cls, *args: Any, **keywords: Any) -> Self:
        player = super().__new__(cls)
        _players.admit(player)
        return player

    def __init__(self, *args: Any, **keywords: Any) -> None:
        """Until Kodi 17 it took the core to play with."""

    def play(
        self,
        item: str | PlayList = "",
        listitem: ListItem | None = None,
        windowed: bool = False,
        startpos: int = -1,
    ) -> None:
        if isinstance(item, PlayList):
            self._playlist = item.getPlayListId()
        elif text(item):
            link.call("player.play", item=item_at(item, listitem), windowed=bool(windowed))
            return
        PlayList(self._playlist)._ask("play", index=whole(startpos, -1), windowed=bool(windowed))

    def playselected(self, selected: int) -> None:
        PlayList(self._playlist)._ask("play", index=whole(selected))

    def stop(self) -> None:
        link.call("player.stop")

    def pause(self) -> None:
        """It also resumes what is paused."""
        link.call("player.pause")

    def playnext(self) -> None:
        link.call("player.skip", offset=1)

    def playprevious(self) -> None:
        link.call("player.skip", offset=-1)

    def isPlaying(self) -> bool:
        return _playing() is not None

    def isPlayingAudio(self) -> bool:
        return _playing() == "audio"

    def isPlayingVideo(self) -> bool:
        return _playing() == "video"

    def isPlayingRDS(self) -> bool:
        return False

    def isPlayingGame(self) -> bool:
        return False

    def isExternalPlayer(self) -> bool:
        return False

    def getPlayingFile(self) -> str:
        return str(link.call("player.file"))

    def getPlayingItem(self) -> ListItem:
        return from_data(link.call("player.item"))

    def getVideoInfoTag(self) -> InfoTagVideo:
        return from_data(link.call("player.item", type="video")).getVideoInfoTag()

    def getMusicInfoTag(self) -> InfoTagMusic:
        return from_data(link.call("player.item", type="audio")).getMusicInfoTag()

    def getRadioRDSInfoTag(self) -> InfoTagRadioRDS:
        raise RuntimeError("nothing with RDS is playing")

    def getGameInfoTag(self) -> InfoTagGame:
        raise RuntimeError("no game is playing")

    def updateInfoTag(self, item: ListItem) -> None:
        link.call("player.describe", item=to_data(item))

    def getTime(self) -> float:
        return float(link.call("player.times")["elapsed"])

    def getTotalTime(self) -> float:
        return float(link.call("player.times")["total"])

    def seekTime(self, seekTime: float) -> None:
        link.call("player.seek", seconds=fraction(seekTime))

    def setSubtitles(self, subtitleFile: str) -> None:
        link.call("player.addSubtitle", path=text(subtitleFile))

    def showSubtitles(self, bVisible: bool) -> None:
        link.call("player.showSubtitles", shown=bool(bVisible))

    def disableSubtitles(self) -> None:
        """Older versions of Kodi had it."""
        self.showSubtitles(False)

    def getSubtitles(self) -> str:
        return text(link.call("player.streams", kind="subtitle").get("selected"))

    def getAvailableSubtitleStreams(self) -> list[str]:
        return _streams("subtitle")

    def getAvailableAudioStreams(self) -> list[str]:
        return _streams("audio")

    def getAvailableVideoStreams(self) -> list[str]:
        return _streams("video")

    def setSubtitleStream(self, iStream: int) -> None:
        link.call("player.selectStream", kind="subtitle", index=whole(iStream))

    def setAudioStream(self, iStream: int) -> None:
        link.call("player.selectStream", kind="audio", index=whole(iStream))

    def setVideoStream(self, iStream: int) -> None:
        link.call("player.selectStream", kind="video", index=whole(iStream))

    def onPlayBackStarted(self) -> None:
        pass

    def onAVStarted(self) -> None:
        pass

    def onAVChange(self) -> None:
        pass

    def onPlayBackEnded(self) -> None:
        pass

    def onPlayBackStopped(self) -> None:
        pass

    def onPlayBackError(self) -> None:
        pass

    def onPlayBackPaused(self) -> None:
        pass

    def onPlayBackResumed(self) -> None:
        pass

    def onQueueNextItem(self) -> None:
        pass

    def onPlayBackSpeedChanged(self, speed: int) -> None:
        pass

    def onPlayBackSeek(self, time: int, seekOffset: int) -> None:
        pass

    def onPlayBackSeekChapter(self, chapter: int) -> None:
        pass


_players = Audience("player", Player)
