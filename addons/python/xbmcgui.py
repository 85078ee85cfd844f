"""Kodi's xbmcgui module: dialogs, windows, controls and list items."""

# flake8: noqa: F401, F403
from _hearth.gui_action import Action as Action
from _hearth.gui_action_ids import *
from _hearth.gui_buttons import (
    ControlButton as ControlButton,
    ControlEdit as ControlEdit,
    ControlRadioButton as ControlRadioButton,
    ControlSlider as ControlSlider,
    ControlSpin as ControlSpin,
)
from _hearth.gui_constants import *
from _hearth.gui_control import Control as Control, ControlGroup as ControlGroup
from _hearth.gui_dialog import Dialog as Dialog
from _hearth.gui_displays import (
    ControlFadeLabel as ControlFadeLabel,
    ControlImage as ControlImage,
    ControlLabel as ControlLabel,
    ControlProgress as ControlProgress,
    ControlTextBox as ControlTextBox,
)
from _hearth.gui_list import ControlList as ControlList
from _hearth.gui_progress import DialogProgress as DialogProgress, DialogProgressBG as DialogProgressBG
from _hearth.gui_window import (
    Window as Window,
    WindowDialog as WindowDialog,
    getCurrentWindowDialogId as getCurrentWindowDialogId,
    getCurrentWindowId as getCurrentWindowId,
    getScreenHeight as getScreenHeight,
    getScreenWidth as getScreenWidth,
)
from _hearth.gui_window_xml import WindowXML as WindowXML, WindowXMLDialog as WindowXMLDialog
from _hearth.listitem import ListItem as ListItem
