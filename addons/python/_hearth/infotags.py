"""The classes of the xbmc module that describe an item."""

from .infotag_details import Actor, AudioStreamDetail, SubtitleStreamDetail, VideoStreamDetail
from .infotag_music import InfoTagMusic
from .infotag_others import InfoTagGame, InfoTagPicture, InfoTagRadioRDS
from .infotag_video import InfoTagVideo

__all__ = [
    "Actor",
    "AudioStreamDetail",
    "InfoTagGame",
    "InfoTagMusic",
    "InfoTagPicture",
    "InfoTagRadioRDS",
    "InfoTagVideo",
    "SubtitleStreamDetail",
    "VideoStreamDetail",
]
