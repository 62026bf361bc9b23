"""The main menu. It names the next screen and leaves, so that it is not in RAM beneath it."""

from .menu import menu
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


_NAMES = (
    "Tally fish|Class counts|Results|New sample|All samples|This sample|Stock values|"
    "Methods|Lizardfish demo|Help"
)
_SCREENS = (
    "tally.tally|sheet.sheet|results.results|details.new|browse.browse||stock.stock|"
    "methods.methods|demo.demo|demo.about"
)
_SAMPLE_NAMES = "Details|Change details|Raise by weight|Pool with others|Close|Delete"
_SAMPLE_SCREENS = (
    "details.show|details.change|raising.weigh|pooling.pool|closing.close|closing.delete"
)


def home(app: "App") -> "Screen[str]":
    while True:
        if not (app.number or app.place):
            key = yield "Saurida", "No sample is open.", "", "#:new sample D:menu"
            if key == "#":
                return "details.new"
            if key != "D":
                continue
        at = yield from menu(app, "", _NAMES.split("|"), app.place)
        app.place = max(at, 0)
        if app.number and at == 5:
            at = yield from menu(app, "Sample %d" % app.number, _SAMPLE_NAMES.split("|"))
            if at >= 0:
                return _SAMPLE_SCREENS.split("|")[at]
        elif app.number or at in (3, 4, 7, 8, 9):
            return _SCREENS.split("|")[app.place]
        elif at >= 0 and (yield from read(app, "No sample is open. Start one?", "new")):
            return "details.new"
