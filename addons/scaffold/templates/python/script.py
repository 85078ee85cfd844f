import xbmcaddon
import xbmcgui

addon = xbmcaddon.Addon()
greeting = addon.getLocalizedString(30002) % addon.getSettingString("name")
xbmcgui.Dialog().ok(addon.getAddonInfo("name"), greeting)
