import sys
from urllib.parse import parse_qsl, urlencode

import xbmcaddon
import xbmcgui
import xbmcplugin

# Put your own media here.
CLIPS = [
    {"title": "First clip", "url": "https://example.com/first.mp4"},
    {"title": "Second clip", "url": "https://example.com/second.mp4"},
]

ADDON = xbmcaddon.Addon()
HANDLE = int(sys.argv[1])


def url_for(action, **params):
    return sys.argv[0] + "?" + urlencode({"action": action, **params})


def root(params):
    greeting = ADDON.getLocalizedString(30002) % ADDON.getSettingString("name")
    xbmcplugin.addDirectoryItem(HANDLE, url_for("clips"), xbmcgui.ListItem(greeting), isFolder=True)
    xbmcplugin.endOfDirectory(HANDLE)


def clips(params):
    for index, clip in enumerate(CLIPS):
        item = xbmcgui.ListItem(clip["title"])
        item.getVideoInfoTag().setTitle(clip["title"])
        item.setProperty("IsPlayable", "true")
        xbmcplugin.addDirectoryItem(HANDLE, url_for("play", index=index), item)
    xbmcplugin.endOfDirectory(HANDLE)


def play(params):
    clip = CLIPS[int(params["index"])]
    xbmcplugin.setResolvedUrl(HANDLE, True, xbmcgui.ListItem(path=clip["url"]))


ACTIONS = {"root": root, "clips": clips, "play": play}

query = dict(parse_qsl(sys.argv[2][1:]))
ACTIONS[query.get("action", "root")](query)
