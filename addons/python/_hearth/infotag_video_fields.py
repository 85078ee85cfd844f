"""The setters of InfoTagVideo that each stand for one key of `setInfo`."""

from __future__ import annotations

from .infotag_video_getters import VideoGetters
from .item_values import names, text, whole


class VideoFields(VideoGetters):
    def setDbId(self, dbid: int) -> None:
        self._put("dbid", whole(dbid))

    def setYear(self, year: int) -> None:
        self._put("year", whole(year))

    def setEpisode(self, episode: int) -> None:
        self._put("episode", whole(episode))

    def setSeason(self, season: int) -> None:
        self._put("season", whole(season))

    def setSortEpisode(self, sortepisode: int) -> None:
        self._put("sortepisode", whole(sortepisode))

    def setSortSeason(self, sortseason: int) -> None:
        self._put("sortseason", whole(sortseason))

    def setEpisodeGuide(self, episodeguide: str) -> None:
        self._put("episodeguide", text(episodeguide))

    def setTop250(self, top250: int) -> None:
        self._put("top250", whole(top250))

    def setSetId(self, setid: int) -> None:
        self._put("setid", whole(setid))

    def setTrackNumber(self, tracknumber: int) -> None:
        self._put("tracknumber", whole(tracknumber))

    def setUserRating(self, userrating: int) -> None:
        self._put("userrating", whole(userrating))

    def setPlaycount(self, playcount: int) -> None:
        self._put("playcount", whole(playcount))

    def setMpaa(self, mpaa: str) -> None:
        self._put("mpaa", text(mpaa))

    def setPlot(self, plot: str) -> None:
        self._put("plot", text(plot))

    def setPlotOutline(self, plotoutline: str) -> None:
        self._put("plotoutline", text(plotoutline))

    def setTitle(self, title: str) -> None:
        self._put("title", text(title))

    def setOriginalTitle(self, originaltitle: str) -> None:
        self._put("originaltitle", text(originaltitle))

    def setSortTitle(self, sorttitle: str) -> None:
        self._put("sorttitle", text(sorttitle))

    def setTagLine(self, tagline: str) -> None:
        self._put("tagline", text(tagline))

    def setTvShowTitle(self, tvshowtitle: str) -> None:
        self._put("tvshowtitle", text(tvshowtitle))

    def setTvShowStatus(self, status: str) -> None:
        self._put("status", text(status))

    def setGenres(self, genre: list[str]) -> None:
        self._put("genre", names(genre))

    def setCountries(self, countries: list[str]) -> None:
        self._put("country", names(countries))

    def setDirectors(self, directors: list[str]) -> None:
        self._put("director", names(directors))

    def setStudios(self, studios: list[str]) -> None:
        self._put("studio", names(studios))

    def setWriters(self, writers: list[str]) -> None:
        self._put("writer", names(writers))

    def setDuration(self, duration: int) -> None:
        self._put("duration", whole(duration))

    def setPremiered(self, premiered: str) -> None:
        self._put("premiered", text(premiered))

    def setSet(self, set: str) -> None:
        self._put("set", text(set))

    def setSetOverview(self, setoverview: str) -> None:
        self._put("setoverview", text(setoverview))

    def setTags(self, tags: list[str]) -> None:
        self._put("tag", names(tags))

    def setVideoAssetTitle(self, videoAssetTitle: str) -> None:
        self._put("videoassettitle", text(videoAssetTitle))

    def setProductionCode(self, productioncode: str) -> None:
        self._put("code", text(productioncode))

    def setFirstAired(self, firstaired: str) -> None:
        self._put("aired", text(firstaired))

    def setLastPlayed(self, lastplayed: str) -> None:
        self._put("lastplayed", text(lastplayed))

    def setAlbum(self, album: str) -> None:
        self._put("album", text(album))

    def setVotes(self, votes: int) -> None:
        self._put("votes", whole(votes))

    def setTrailer(self, trailer: str) -> None:
        self._put("trailer", text(trailer))

    def setPath(self, path: str) -> None:
        self._put("path", text(path))

    def setFilenameAndPath(self, filenameandpath: str) -> None:
        self._put("filenameandpath", text(filenameandpath))

    def setIMDBNumber(self, imdbnumber: str) -> None:
        self._put("imdbnumber", text(imdbnumber))

    def setDateAdded(self, dateadded: str) -> None:
        self._put("dateadded", text(dateadded))

    def setMediaType(self, mediatype: str) -> None:
        self._put("mediatype", text(mediatype))

    def setShowLinks(self, showlinks: list[str]) -> None:
        self._put("showlink", names(showlinks))

    def setArtists(self, artists: list[str]) -> None:
        self._put("artist", names(artists))
