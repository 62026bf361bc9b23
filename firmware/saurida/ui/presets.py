"""Take a stock's values from the papers."""

from saurida.methods.presets import COUNT, preset

from .menu import menu
from .stock import keep
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def presets(app: "App") -> "Screen[None]":
    at = 0
    while True:
        at = yield from menu(app, "Type a number or B", list(range(1, COUNT + 1)), at, _label)
        if at < 0:
            return
        stock = preset(at + 1)
        text = "%s\nLinf %s %s\nK %s/%s\n%s, %s" % (
            _label(at + 1), stock["linf"], stock["unit"], stock["k"], stock["per"],
            stock["species"], stock["place"],
        )  # fmt: skip
        if (yield from read(app, text, "use")):
            break
    values = {name: stock[name] for name in ("linf", "unit", "k", "per", "m", "terminal_f")}
    own = stock["sex"] and app.kind[1]
    keep(app, name=_name(stock), plus="", sex="own" if own else app.stock.get("sex", ""), **values)


def _name(stock: dict[str, str]) -> str:
    return stock["species"][0] + "." + stock["species"].split()[1]


def _label(number: int) -> str:
    stock = preset(number)
    return (_name(stock)[:14] + " " + stock["sex"]).rstrip()
