"""Kodi's xbmc module: the box, its player and its events."""

from _hearth.box import *  # noqa: F401, F403
from _hearth.box_constants import *  # noqa: F401, F403
from _hearth.monitor import Monitor as Monitor  # noqa: F401
