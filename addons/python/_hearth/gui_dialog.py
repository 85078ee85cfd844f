"""xbmcgui.Dialog."""

from __future__ import annotations

from typing import Any, Iterable, Sequence

from . import gui_constants as constants
from . import link
from .gui_entry import ask_new_password, ask_number, ask_text, verify_password
from .gui_lines import joined, lines_of, yesno_arguments
from .item_values import text, whole
from .listitem import ListItem, to_data

_BROWSED = ("folder", "file", "image", "writable")
_NUMERIC = ("number", "date", "time", "ip")
_NEW_NUMERIC_PASSWORD = 4


def _entries(options: Iterable[str | ListItem]) -> list[Any]:
    return [to_data(option) if isinstance(option, ListItem) else text(option) for option in options]


def _index(answer: int | None) -> int:
    return -1 if answer is None else answer


def _press(
    heading: str,
    message: str = "",
    customlabel: str = "",
    nolabel: str = "",
    yeslabel: str = "",
    autoclose: int = 0,
    defaultbutton: int = constants.DLG_YESNO_NO_BTN,
) -> int:
    return _index(link.call(
        "dialog.yesno",
        heading=text(heading), text=text(message), no=text(nolabel), yes=text(yeslabel), custom=text(customlabel),
        preferred=whole(defaultbutton) - constants.DLG_YESNO_NO_BTN, autoclose=whole(autoclose),
    ))


def _browse(kind: int, heading: str, shares: str, mask: str, start: str, multiple: bool) -> list[str]:
    if whole(kind) not in ((1, 2) if multiple else range(len(_BROWSED))):
        raise RuntimeError(f"the file browser has no type {kind}" + (" for several files" if multiple else ""))
    paths: list[str] | None = link.call(
        "dialog.browse",
        wanted=_BROWSED[whole(kind)], heading=text(heading), shares=text(shares), mask=text(mask),
        start=text(start), multiple=multiple,
    )
    return paths or []


class Dialog:
    def ok(self, heading: str, message: str = "", *lines: str, **named_lines: str) -> bool:
        body = joined(lines_of("ok", message, lines, named_lines))
        return bool(link.call("dialog.ok", heading=text(heading), text=body))

    def yesno(self, heading: str, *values: Any, **keywords: Any) -> bool:
        """After the heading come message, nolabel, yeslabel, autoclose and defaultbutton, or the older three lines."""
        return _press(heading, **yesno_arguments(values, keywords)) == 1

    def yesnocustom(
        self,
        heading: str,
        message: str,
        customlabel: str,
        nolabel: str = "",
        yeslabel: str = "",
        autoclose: int = 0,
        defaultbutton: int = constants.DLG_YESNO_NO_BTN,
    ) -> int:
        return _press(heading, message, customlabel, nolabel, yeslabel, autoclose, defaultbutton)

    def info(self, item: ListItem) -> bool:
        return bool(link.call("dialog.info", item=to_data(item)))

    def select(
        self,
        heading: str,
        list: Sequence[str | ListItem],
        autoclose: int = 0,
        preselect: int = -1,
        useDetails: bool = False,
    ) -> int:
        return _index(link.call(
            "dialog.select",
            heading=text(heading), options=_entries(list), autoclose=whole(autoclose),
            preselect=whole(preselect, -1), detailed=bool(useDetails),
        ))

    def multiselect(
        self,
        heading: str,
        options: Sequence[str | ListItem],
        autoclose: int = 0,
        preselect: Sequence[int] | None = None,
        useDetails: bool = False,
    ) -> list[int] | None:
        ticked: list[int] | None = link.call(
            "dialog.multiselect",
            heading=text(heading), options=_entries(options), autoclose=whole(autoclose),
            preselect=[whole(index) for index in preselect or ()], detailed=bool(useDetails),
        )
        return ticked

    def contextmenu(self, list: Sequence[str]) -> int:
        return _index(link.call("dialog.contextmenu", options=[text(option) for option in list]))

    def textviewer(self, heading: str, text: str, usemono: bool = False) -> None:
        link.call("dialog.textviewer", heading=joined([heading]), text=joined([text]), mono=bool(usemono))

    def notification(self, heading: str, message: str, icon: str = "", time: int = 0, sound: bool = True) -> None:
        link.tell("dialog.notification", heading=text(heading), text=text(message), icon=text(icon), time=whole(time))

    def input(
        self,
        heading: str,
        defaultt: str = "",
        type: int = constants.INPUT_ALPHANUM,
        option: int = 0,
        autoclose: int = 0,
    ) -> str:
        heading, default, kind, wait = text(heading), text(defaultt), whole(type), whole(autoclose)
        if kind == constants.INPUT_ALPHANUM:
            return ask_text(heading, default, bool(whole(option) & constants.ALPHANUM_HIDE_INPUT), wait) or ""
        if kind == constants.INPUT_PASSWORD and whole(option) & constants.PASSWORD_VERIFY:
            return verify_password(heading, default, wait) or ""
        if kind == constants.INPUT_PASSWORD:
            return ask_new_password(heading, False, wait) or ""
        if not constants.INPUT_NUMERIC <= kind <= constants.INPUT_IPADDRESS:
            raise RuntimeError(f"there is no input of type {type}")
        return ask_number(_NUMERIC[kind - constants.INPUT_NUMERIC], heading, default, wait) or ""

    def numeric(self, type: int, heading: str, defaultt: str = "", bHiddenInput: bool = False) -> str:
        kind = whole(type)
        if kind == _NEW_NUMERIC_PASSWORD:
            return ask_new_password(text(heading), True) or ""
        name = _NUMERIC[kind] if 0 < kind < len(_NUMERIC) else "password" if bHiddenInput else "number"
        return ask_number(name, text(heading), text(defaultt)) or ""

    def browse(
        self,
        type: int,
        heading: str,
        shares: str,
        mask: str = "",
        useThumbs: bool = False,
        treatAsFolder: bool = False,
        defaultt: str = "",
        enableMultiple: bool = False,
    ) -> str | list[str]:
        if enableMultiple:
            return self.browseMultiple(type, heading, shares, mask, useThumbs, treatAsFolder, defaultt)
        return self.browseSingle(type, heading, shares, mask, useThumbs, treatAsFolder, defaultt)

    def browseSingle(
        self,
        type: int,
        heading: str,
        shares: str,
        mask: str = "",
        useThumbs: bool = False,
        treatAsFolder: bool = False,
        defaultt: str = "",
    ) -> str:
        return next(iter(_browse(type, heading, shares, mask, defaultt, False)), text(defaultt))

    def browseMultiple(
        self,
        type: int,
        heading: str,
        shares: str,
        mask: str = "",
        useThumbs: bool = False,
        treatAsFolder: bool = False,
        defaultt: str = "",
    ) -> list[str]:
        return _browse(type, heading, shares, mask, defaultt, True)

    def colorpicker(
        self, heading: str, selectedcolor: str = "", colorfile: str = "", colorlist: Sequence[ListItem] = ()
    ) -> str:
        colours = [{"label": item.getLabel(), "value": item.getLabel2()} for item in colorlist or ()]
        return text(link.call(
            "dialog.colour", heading=text(heading), selected=text(selectedcolor), file=text(colorfile), colours=colours,
        ))
