import xbmc
import xbmcaddon
import xbmcgui


def greet():
    addon = xbmcaddon.Addon()
    greeting = addon.getLocalizedString(30002) % addon.getSettingString("name")
    xbmcgui.Dialog().notification(addon.getAddonInfo("name"), greeting)


class Monitor(xbmc.Monitor):
    def onSettingsChanged(self):
        greet()


class Player(xbmc.Player):
    def onAVStarted(self):
        xbmc.log("Now playing " + xbmc.getInfoLabel("Player.Title"), xbmc.LOGINFO)


# Each hears of events for as long as it exists, and while the service waits.
monitor = Monitor()
player = Player()

greet()
monitor.waitForAbort()
