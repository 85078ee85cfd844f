"""Kodi's xbmc module: the box, its player and its events."""

# flake8: noqa: F401

from _hearth import link as _link, text_viewer as _text_viewer
from _hearth.box import (
    audioResume, audioSuspend, enableNavSounds, executebuiltin, executeJSONRPC, executescript, getCondVisibility,
    getInfoImage, getInfoLabel, log, playSFX, restart, shutdown, sleep, startServer, stopSFX,
)
from _hearth.box_constants import *  # noqa: F403
from _hearth.box_facts import (
    convertLanguage, getCacheThumbName, getCleanMovieTitle, getDVDState, getFreeMem, getGlobalIdleTime, getIPAddress,
    getLanguage, getLocalizedString, getRegion, getSkinDir, getSupportedMedia, getUserAgent, skinHasImage,
)
from _hearth.infotags import *  # noqa: F403
from _hearth.keyboard import Keyboard
from _hearth.monitor import Monitor
from _hearth.player import Player
from _hearth.playlist import PlayList
from _hearth.render_capture import RenderCapture
from _hearth.vfs_paths import makeLegalFilename, translatePath, validatePath

__version__ = "3.0.1"
__platform__ = "ALL"


def __getattr__(name: str) -> bool:
    """Until Kodi 19, `abortRequested` was a variable of the module."""
    if name == "abortRequested":
        return _link.aborted.is_set()
    raise AttributeError(f"module 'xbmc' has no attribute '{name}'")
