"""The InfoTags of pictures, games and FM radio."""

from __future__ import annotations

from .item_store import InfoTag
from .item_values import names, text, whole


class InfoTagPicture(InfoTag):
    _section = "picture"

    def getResolution(self) -> str:
        return self._text("exif:resolution").replace(",", " x ")

    def setResolution(self, width: int, height: int) -> None:
        self._put("exif:resolution", f"{whole(width)},{whole(height)}")

    def getDateTimeTaken(self) -> str:
        return self._w3c("exif:exiftime")

    def setDateTimeTaken(self, datetimetaken: str) -> None:
        self._put("exif:exiftime", text(datetimetaken))


class InfoTagGame(InfoTag):
    _section = "game"

    def getTitle(self) -> str:
        return self._text("title")

    def getPlatform(self) -> str:
        return self._text("platform")

    def getGenres(self) -> list[str]:
        return self._names("genres")

    def getPublisher(self) -> str:
        return self._text("publisher")

    def getDeveloper(self) -> str:
        return self._text("developer")

    def getOverview(self) -> str:
        return self._text("overview")

    def getYear(self) -> int:
        return self._whole("year")

    def getGameClient(self) -> str:
        return self._text("gameclient")

    def setTitle(self, title: str) -> None:
        self._put("title", text(title))

    def setPlatform(self, platform: str) -> None:
        self._put("platform", text(platform))

    def setGenres(self, genres: list[str]) -> None:
        self._put("genres", names(genres))

    def setPublisher(self, publisher: str) -> None:
        self._put("publisher", text(publisher))

    def setDeveloper(self, developer: str) -> None:
        self._put("developer", text(developer))

    def setOverview(self, overview: str) -> None:
        self._put("overview", text(overview))

    def setYear(self, year: int) -> None:
        self._put("year", whole(year))

    def setGameClient(self, gameClient: str) -> None:
        self._put("gameclient", text(gameClient))


class InfoTagRadioRDS(InfoTag):
    """Hearth has no tuner, so every field is empty, as Kodi's are for a station without RDS."""

    _section = "rds"

    def getTitle(self) -> str:
        return self._text("title")

    def getBand(self) -> str:
        return self._text("band")

    def getArtist(self) -> str:
        return self._text("artist")

    def getComposer(self) -> str:
        return self._text("composer")

    def getConductor(self) -> str:
        return self._text("conductor")

    def getAlbum(self) -> str:
        return self._text("album")

    def getComment(self) -> str:
        return self._text("comment")

    def getInfoNews(self) -> str:
        return self._text("infonews")

    def getInfoNewsLocal(self) -> str:
        return self._text("infonewslocal")

    def getInfoSport(self) -> str:
        return self._text("infosport")

    def getInfoStock(self) -> str:
        return self._text("infostock")

    def getInfoWeather(self) -> str:
        return self._text("infoweather")

    def getInfoHoroscope(self) -> str:
        return self._text("infohoroscope")

    def getInfoCinema(self) -> str:
        return self._text("infocinema")

    def getInfoLottery(self) -> str:
        return self._text("infolottery")

    def getInfoOther(self) -> str:
        return self._text("infoother")

    def getEditorialStaff(self) -> str:
        return self._text("editorialstaff")

    def getProgStation(self) -> str:
        return self._text("progstation")

    def getProgStyle(self) -> str:
        return self._text("progstyle")

    def getProgHost(self) -> str:
        return self._text("proghost")

    def getProgWebsite(self) -> str:
        return self._text("progwebsite")

    def getProgNow(self) -> str:
        return self._text("prognow")

    def getProgNext(self) -> str:
        return self._text("prognext")

    def getPhoneHotline(self) -> str:
        return self._text("phonehotline")

    def getEMailHotline(self) -> str:
        return self._text("emailhotline")

    def getPhoneStudio(self) -> str:
        return self._text("phonestudio")

    def getEMailStudio(self) -> str:
        return self._text("emailstudio")

    def getSMSStudio(self) -> str:
        return self._text("smsstudio")

    def getAlbumTrackNumber(self) -> int:
        return self._whole("albumtracknumber")
