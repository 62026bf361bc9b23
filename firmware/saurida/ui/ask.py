"""A question that is answered with a number."""

from .text import wrap
from .widgets import edit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .app import App
    from .widgets import Screen


def ask(
    app: "App",
    title: str,
    help: str,
    offer: str = "",
    check: "Callable[[str], object]" = float,
    marks: str = ".",
    optional: bool = False,
) -> "Screen[str | None]":
    """The text typed, or the offer on a bare #. None on D. `check` raises to refuse it.

    If the answer is optional, C clears the offer and the answer may be "".
    """
    typed = problem = ""
    while True:
        hint = "#:ok %s%s" % ("*:dot " if marks else "", "C:del" if typed else "D:back")
        if optional and offer and not typed:
            hint = "#:ok C:clear D:back"
        entry = "> %s_" % typed if typed or not offer else "> [%s]" % offer
        key = yield title, problem or help, entry, hint
        problem = ""
        if key == "D":
            return None
        if key == "C" and optional and not typed:
            offer = ""
        elif key != "#":
            typed = edit(app, typed, key, 10, marks)
        elif optional and not (typed or offer):
            return ""
        else:
            try:
                if not (typed or offer).strip("-."):
                    raise ValueError("type a number")
                check(typed or offer)
                return "0" + typed if typed[:1] == "." else typed or offer
            except ValueError as error:
                problem = wrap("! %s" % error)[0]
                app.sound = "refused"
                typed = ""
