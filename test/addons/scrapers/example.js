// A scraper for every content, which notes how it is called. It runs in Kodi too.
const scraper = (art) => `import json, os, sys, time
from urllib.parse import parse_qsl
import xbmcaddon, xbmcgui, xbmcplugin, xbmcvfs

ADDON = xbmcaddon.Addon()
CONTENT = ADDON.getAddonInfo('id').split('.')[-1]
PROFILE = xbmcvfs.translatePath(ADDON.getAddonInfo('profile'))
HANDLE = int(sys.argv[1])
PARAMS = dict(parse_qsl(sys.argv[2][1:]))
ART = '${art}%s.jpg'
EPISODES = [(1, 1, 'Slack Water', '2010-03-01'), (1, 2, 'Spring Tide', '2010-03-04'),
            (1, 3, 'Neap Tide', '2010-03-04'), (2, 1, 'The Bore', '2011-05-06')]


def offer(label, url, **properties):
    item = xbmcgui.ListItem(label, offscreen=True)
    item.setProperties(properties)
    xbmcplugin.addDirectoryItem(HANDLE, url, item, True)


def find():
    title = PARAMS.get('title') or PARAMS['artist']
    if title.startswith('Broken'):
        raise ValueError('no such luck')
    if title.startswith('Hung'):
        time.sleep(3600)
    if not title.startswith('Unknown'):
        offer(title, title, relevance='0.5')
        offer(title + ' Again', title + ' Again', relevance='0.97')


def nfourl():
    if 'example.invalid/' in PARAMS['nfo']:
        item = xbmcgui.ListItem(offscreen=True)
        item.setUniqueIDs({'example': 'from-nfo'}, 'example')
        xbmcplugin.addDirectoryItem(HANDLE, PARAMS['nfo'].split('example.invalid/')[1].split()[0], item, True)


def resolveid():
    return xbmcgui.ListItem(path='id ' + PARAMS['key'], offscreen=True)


def describe_video(item, name):
    language = json.loads(PARAMS['pathSettings'])['language']
    item.setInfo('video', {
        'title': name + '!', 'originaltitle': name, 'sorttitle': 'A ' + name, 'tagline': 'Wet.',
        'plot': 'In %s and %s.' % (language, ADDON.getSetting('language')), 'plotoutline': 'Short.',
        'genre': 'Drama / Sea', 'studio': ['One', 'Two'], 'country': 'Wales', 'tag': ['tides'],
        'director': 'Di Rector', 'credits': ['Wri Ter'], 'mpaa': 'PG', 'premiered': '2010-03-01',
        'duration': '5400', 'top250': 7, 'userrating': 6, 'trailer': '${art}trailer.mp4',
        'set': 'Waters', 'setoverview': 'All of them.', 'status': 'Ended', 'episodeguide': 'guide/' + name,
        'artist': ['The Herons'], 'album': 'Salt Marsh', 'tracknumber': 3})
    if name.startswith('Prying'):
        item.setInfo('video', {'trailer': PROFILE + '../../settings.json'})
        item.addAvailableArtwork(PROFILE + '../../settings.json', 'keyart')
    item.setRating('other', 5.5, 10)
    item.setRating('example', 7.5, 1200, True)
    item.setUniqueIDs({'imdb': 'tt0000001', 'example': name}, 'example')
    item.setCast([{'name': 'Ann Chovy', 'role': 'Skipper', 'thumbnail': ART % 'ann', 'order': 0},
                  {'name': 'Hal Knot', 'role': 'Mate', 'order': 1}])
    for kind in ('poster', 'banner', 'set.poster'):
        item.addAvailableArtwork(ART % kind, kind)
    item.addAvailableArtwork(ART % 'poster2', 'poster')
    item.setAvailableFanart([{'image': ART % 'fanart', 'preview': ART % 'small'}])
    if CONTENT == 'tvshows':
        item.addSeason(1, 'Flood')
        item.addAvailableArtwork(ART % 'season1', 'poster', season=1)


def describe_music(item, name):
    values = {'genre': 'Folk / Sea', 'styles': 'Shanty', 'moods': 'Calm / Grey', 'thumbs': '2',
              'thumb1.url': ART % 'thumb', 'thumb1.aspect': 'thumb', 'thumb1.preview': ART % 'small',
              'thumb2.url': ART % 'back', 'thumb2.aspect': 'fanart' if CONTENT == 'artists' else 'back'}
    if CONTENT == 'albums':
        values.update({'review': 'About ' + name, 'themes': 'Water', 'label': 'Reed', 'type': 'EP', 'year': '2004',
                       'originaldate': '2003-02', 'releasestatus': 'Official', 'rating': '7.5', 'votes': '12',
                       'user_rating': '4', 'releasegroupid': 'group ' + name})
    else:
        values.update({'biography': 'About ' + name, 'type': 'Group', 'gender': 'Other', 'sortname': 'Z',
                       'disambiguation': 'waders', 'instruments': 'Reed / Drum', 'years_active': '1990s / 2000s',
                       'born': '1970', 'formed': '1990', 'died': '2050', 'disbanded': '2020'})
    item.setProperties({'%s.%s' % (CONTENT[:-1], key): value for key, value in values.items()})


def getdetails():
    item = xbmcgui.ListItem(PARAMS['url'], offscreen=True)
    (describe_music if CONTENT in ('albums', 'artists') else describe_video)(item, PARAMS['url'])
    return item


def getepisodelist():
    for index, (season, episode, title, aired) in enumerate(EPISODES):
        item = xbmcgui.ListItem(title, offscreen=True)
        item.setInfo('video', {'title': title, 'season': season, 'episode': episode, 'aired': aired})
        xbmcplugin.addDirectoryItem(HANDLE, 'episode/%d' % index, item, True)


def getepisodedetails():
    season, episode, title, aired = EPISODES[int(PARAMS['url'][-1])]
    item = xbmcgui.ListItem(title, offscreen=True)
    item.setInfo('video', {'title': title, 'season': season, 'episode': episode, 'aired': aired,
                           'plot': 'About ' + title, 'code': 'P%d' % episode})
    item.addAvailableArtwork(ART % 'still', 'thumb')
    return item


def getartwork():
    item = xbmcgui.ListItem(offscreen=True)
    item.addAvailableArtwork(ART % 'season2', 'poster', season=2)
    return item


os.makedirs(PROFILE, exist_ok=True)
with open(os.path.join(PROFILE, 'calls'), 'a') as calls:
    print(json.dumps([sys.argv[0], *sys.argv[2:]]), file=calls)
if os.path.exists(os.path.join(PROFILE, 'outage')):
    xbmcplugin.endOfDirectory(HANDLE)
else:
    resolved = globals()[PARAMS['action'].lower()]()
    if resolved:
        xbmcplugin.setResolvedUrl(HANDLE, True, resolved)
    else:
        xbmcplugin.endOfDirectory(HANDLE)
`;

const SETTINGS = `<settings><category label="General">
  <setting id="language" type="select" label="Language" values="en|cy" default="en"/>
  <setting id="adult" type="bool" label="Adult" default="false"/>
  <setting id="limit" type="number" label="Limit" default="5"/>
  <setting id="order" type="enum" label="Order" values="a|b" default="1"/>
  <setting id="share" type="slider" label="Share" range="0,0.5,2" option="float" default="1.5"/>
  <setting id="clear" type="action" label="Clear" action="noop"/>
</category></settings>`;

export const CONTENTS = ['movies', 'tvshows', 'musicvideos', 'albums', 'artists'];

/** For `writeAddon`. `art` is the URL of the folder that its images are in. */
export const exampleScraper = (content, art) => ({
  id: `metadata.example.${content}`,
  name: `Example ${content}`,
  extension: `<extension point="xbmc.metadata.scraper.${content}" library="main.py" cachepersistence="01:30"/>`,
  files: { 'main.py': scraper(art), 'resources/settings.xml': SETTINGS },
});
