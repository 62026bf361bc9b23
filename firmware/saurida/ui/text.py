"""Words and numbers on a line of twenty characters."""

WIDTH = 20


def spread(left: str, right: str) -> str:
    """One at each end of a line."""
    return left + " " * max(1, WIDTH - len(left) - len(right)) + right


def fitting(*lines: str) -> str:
    """The first that fits. Cutting a line short could show a wrong number."""
    for line in lines:
        if len(line) <= WIDTH:
            return line
    return "(too long to show)"


def wrap(text: str) -> list[str]:
    lines = []
    for line in text.strip().split("\n"):
        while len(line) > WIDTH:
            at = line.rfind(" ", 0, WIDTH + 1)
            at = at if at > 0 else WIDTH
            lines.append(line[:at].rstrip())
            line = line[at:].lstrip()
        lines.append(line)
    return lines


def figure(value: "float | None", places: int = 4, room: int = 7) -> str:
    """At `places` decimals, at fewer if they do not fit, or with an exponent."""
    if value is None:
        return "-"
    if not value or abs(value) * 10**places >= 1:
        for fewer in range(places, -1, -1):
            shown = ("%%.%df" % fewer) % value
            if len(shown) <= room:
                return shown
    return "%.1e" % value


def short(value: float, places: int = 3) -> str:
    """A length or a count, without trailing zeros."""
    shown = str(value) if isinstance(value, int) else figure(value, places, max(7, places + 4))
    return shown.rstrip("0").rstrip(".") if "." in shown and "e" not in shown else shown


def percent(ratio: float) -> str:
    """The change that a ratio stands for."""
    return "%+d%%" % round(100 * (ratio - 1)) if ratio < 100 else "x" + figure(ratio, 0)


def digits(value: float, room: int = 10) -> str:
    """About five significant digits."""
    if value == int(value) and abs(value) < 1e7:
        return "%d" % value
    size = abs(value)
    places = (
        0 if size >= 1e4 else 2 if size >= 100 else 3 if size >= 10 else 4 if size >= 0.1 else 6
    )
    return figure(value, places, room) if size >= 1e-4 else "%.3e" % value
