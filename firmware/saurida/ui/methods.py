"""The menu of Pauly's methods."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen

_NAMES = "Guided assessment|Growth|Mortality|Selection|Yield|Regression|What if?"


def methods(app: "App") -> "Screen[str]":
    at = 0
    while True:
        at = yield from app.run("menu.menu", "", _NAMES.split("|"), at)
        if at < 0:
            return ""
        if at in (0, 6):
            return "what_if.what_if" if at else "guide.guide"
        group, row = _NAMES.split("|")[at].lower(), 0
        while True:
            row, command = yield from app.run("methods.choose", group, row)
            if row < 0:
                break
            yield from app.run("worksheet.work", group, command)


def choose(app: "App", group: str, row: int) -> "Screen[tuple[int, str]]":
    """A screen of its own, so that the catalog leaves RAM before a method comes in."""
    from .catalog import sheet, sheets
    from .menu import menu

    commands = sheets(group)
    row = yield from menu(app, "", [sheet(group, command)[0] for command in commands], row)
    return row, commands[row]
