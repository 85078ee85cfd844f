"""Kodi's xbmcgui module: dialogs, windows, controls and list items."""

from _hearth.gui_actions import *  # noqa: F401, F403
from _hearth.gui_constants import *  # noqa: F401, F403
from _hearth.gui_dialog import Dialog as Dialog  # noqa: F401
from _hearth.gui_progress import DialogProgress as DialogProgress, DialogProgressBG as DialogProgressBG  # noqa: F401
from _hearth.gui_window import *  # noqa: F401, F403
from _hearth.listitem import ListItem as ListItem  # noqa: F401
