"""The 1987 lizardfish, and the help."""

from saurida import __version__
from saurida.methods import lizardfish

from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def demo(app: "App") -> "Screen[None]":
    """Kept in RAM, so that it never mixes with real samples and always starts as printed."""
    if not (yield from read(app, "Male lizardfish\nSommani 1987\n6097 fish, per month")):
        return
    real = app.number, app.kind, app.unit, app.stock, app.carried
    app.number, app.kind, app.unit, app.carried = 0, (0, 0), "cm", {}
    app.demo, app.data = True, (lizardfish.LOWERS, lizardfish.CATCHES)
    app.stock = {"linf": "%g" % lizardfish.LINF, "unit": "cm", "k": "%g" % lizardfish.K}
    app.stock.update({"terminal_f": "%g" % lizardfish.TERMINAL_F, "per": "month"})
    yield from app.run("results.results")
    app.number, app.kind, app.unit, app.stock, app.carried = real
    app.demo, app.data = False, None


def about(app: "App") -> "Screen[None]":
    yield from read(
        app,
        "# OK, save    * dot\nA up  B down\nC delete, undo\nD back, menu"
        "\nA digit picks from a menu."
        "\nOn the tally, A or B switches samples and # alone repeats the last length."
        "\nSaurida " + __version__,
    )
