"""Makes the calls of Home Assistant's Kodi integration through PyKodi: HTTP_PORT WS_PORT|- PASSWORD LIBRARY"""
import asyncio
import sys

import aiohttp
from pykodi import InvalidAuthError, Kodi, get_kodi_connection

HTTP_PORT, WS_PORT, PASSWORD, LIBRARY = sys.argv[1:]
ITEM = ['title', 'file', 'uniqueid', 'thumbnail', 'artist', 'albumartist', 'showtitle', 'album', 'season', 'episode',
        'streamdetails']
NOTIFICATIONS = ['Player.OnPause', 'Player.OnPlay', 'Player.OnAVStart', 'Player.OnAVChange', 'Player.OnResume',
                 'Player.OnSpeedChanged', 'Player.OnStop', 'Application.OnVolumeChanged', 'System.OnQuit',
                 'System.OnRestart', 'System.OnSleep', 'Other.OnKeyPress']


async def until(what, holds):
    for _ in range(600):
        if await holds():
            return
        await asyncio.sleep(0.1)
    raise TimeoutError(what)


async def check_password():
    connection = get_kodi_connection('127.0.0.1', HTTP_PORT, None, 'kodi', 'wrong', timeout=60)
    try:
        await Kodi(connection).ping()
        raise AssertionError('a wrong password was taken')
    except InvalidAuthError:
        await connection.close()


async def browse(kodi):
    art = ['thumbnail']
    artist = (await kodi.get_artists(art))['artists'][0]['artistid']
    assert (await kodi.get_artist_details(artist, art))['artistdetails']['label']
    album = (await kodi.get_albums(artist_id=artist, properties=art))['albums'][0]['albumid']
    assert (await kodi.get_album_details(album, art))['albumdetails']['label']
    song = (await kodi.get_songs(album_id=album, properties=art))['songs'][0]['songid']
    await kodi.clear_playlist()
    await kodi.add_song_to_playlist(song)
    await kodi.add_album_to_playlist(album)
    await kodi.add_artist_to_playlist(artist)
    assert (await kodi.call_method('Playlist.GetItems', playlistid=0))['limits']['total'] >= 3

    show = (await kodi.get_tv_shows(art))['tvshows'][0]['tvshowid']
    assert (await kodi.get_tv_show_details(show, art))['tvshowdetails']['label']
    season = (await kodi.get_seasons(show, ['thumbnail', 'season', 'tvshowid']))['seasons'][-1]
    episodes = (await kodi.get_episodes(show, season['season'], ['thumbnail', 'tvshowid', 'seasonid']))['episodes']
    assert episodes[0]['seasonid'] == season['seasonid']
    assert (await kodi.get_season_details(season['seasonid'], art))['seasondetails']['label']

    movie = (await kodi.get_movies(art))['movies'][0]
    assert (await kodi.get_movie_details(movie['movieid'], art))['moviedetails']['label'] == movie['label']
    still = max(episode['thumbnail'] for episode in episodes)
    async with aiohttp.request('GET', kodi.thumbnail_url(still)) as response:
        assert response.status == 200 and response.content_type.startswith('image/')


async def set_volume(kodi):
    await kodi.set_volume_level(40)
    await kodi.mute(True)
    assert await kodi.get_application_properties(['volume', 'muted']) == {'volume': 40, 'muted': True}
    await kodi.mute(False)
    await kodi.volume_up()
    assert (await kodi.get_application_properties(['volume']))['volume'] > 40
    await kodi.volume_down()


async def play(kodi):
    async def state():
        players = await kodi.get_players()
        return players and await kodi.get_player_properties(players[0], ['time', 'totaltime', 'speed', 'live'])

    async def is_playing():
        now = await state()
        return now and now['totaltime']['minutes'] == 1 and now['time']['milliseconds'] > 0

    async def has_moved():
        return (await state())['time']['seconds'] >= 29

    async def has_stopped():
        return not await kodi.get_players()

    await kodi.play_file(f'{LIBRARY}/clips/clip.mkv')
    await until('playback', is_playing)
    await kodi.pause()
    assert (await state())['speed'] == 0
    item = await kodi.get_playing_item_properties((await kodi.get_players())[0], ITEM)
    assert item['file'].endswith('clip.mkv')
    assert [video['hdrtype'] for video in item['streamdetails']['video']] == [''], item
    await kodi.media_seek(30.5)
    await until('the seek', has_moved)
    await kodi.play()
    assert (await state())['speed'] == 1
    await kodi.play_pause()
    await kodi.set_shuffle(False)
    await kodi.stop()
    await until('the stop', has_stopped)

    await kodi.clear_playlist()
    await kodi.call_method('Playlist.Add', playlistid=0, item=[{'file': f'{LIBRARY}/clips/song.mp3'}] * 2)
    await kodi.play_playlist(0)
    for skip, position in [(kodi.next_track, 1), (kodi.previous_track, 0)]:
        await until('the song', is_playing)
        await skip()
        assert await kodi.get_player_properties({'playerid': 0}, ['position']) == {'position': position}
    await kodi.stop()


async def watch_tv(kodi):
    channel = (await kodi.get_channels('alltv', ['thumbnail', 'channeltype', 'channel', 'broadcastnow']))['channels'][0]
    assert channel['broadcastnow']['title'] == 'Valley'
    await kodi.play_channel(channel['channelid'])
    await until('the channel', kodi.get_players)
    player = (await kodi.get_players())[0]
    assert (await kodi.get_player_properties(player, ['live']))['live']
    assert (await kodi.get_playing_item_properties(player, ITEM))['type'] == 'channel'
    await kodi.stop()


async def main():
    await check_password()
    connection = get_kodi_connection('127.0.0.1', HTTP_PORT, None if WS_PORT == '-' else WS_PORT, 'kodi', PASSWORD,
                                     timeout=60)
    await connection.connect()
    kodi = Kodi(connection)
    heard = {}
    for name in NOTIFICATIONS if connection.can_subscribe else []:
        namespace, event = name.split('.')
        setattr(getattr(connection.server, namespace), event,
                lambda sender, data, name=name: heard.setdefault(name, data) and None)
    try:
        assert await kodi.ping()
        assert (await kodi.get_application_properties(['name', 'version']))['version']['major'] == 20
        await browse(kodi)
        await set_volume(kodi)
        await play(kodi)
        await watch_tv(kodi)
        await kodi.send_notification('Doorbell', 'Someone is there')
        assert connection.connected
    finally:
        await connection.close()
    if connection.can_subscribe:
        for name, speed in [('OnPlay', 1), ('OnAVStart', 1), ('OnPause', 0), ('OnResume', 1)]:
            data = heard[f'Player.{name}']
            assert data['player']['speed'] == speed and 'item' in data
        assert heard['Player.OnStop']['end'] is False
        assert round(heard['Application.OnVolumeChanged']['volume']) == 40
    print('done')


asyncio.run(main())
