"""The main menu."""

from .widgets import menu, read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen

_NAMES = (
    "Tally fish|Class counts|Results|New sample|All samples|This sample|Stock values|"
    "Methods|Lizardfish demo|Help"
)
_SCREENS = (
    "|sheet.sheet|results.results|details.new|browse.browse|manage.manage|stock.stock|"
    "methods.methods|demo.demo|demo.about"
)


def home(app: "App") -> "Screen[None]":
    """Returns to the tally."""
    at = 0
    while True:
        if not app.sample and not at:
            key = yield "Saurida", "No sample is open.", "", "#:new sample D:menu"
            if key == "#" and (yield from app.run("details.new")):
                return
            if key != "D":
                continue
        at = yield from menu(app, "", _NAMES.split("|"), at)
        if at < 0 or (at == 0 and app.sample):
            return
        screen = _SCREENS.split("|")[at]
        if at in (3, 4):
            if (yield from app.run(screen)):
                return
        elif at > 6:
            yield from app.run(screen)
        elif app.sample:
            yield from app.run(screen, app.sample)
        elif (yield from read(app, "No sample is open. Start one?", "new")):
            at = 3
            if (yield from app.run("details.new")):
                return
