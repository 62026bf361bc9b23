"""Numbers in the little room that a line has."""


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
    return str(value) if isinstance(value, int) else trimmed(figure(value, places, places + 5))


def interval(limits: list[float], i: int) -> str:
    """From one limit to the next, as 10-12; or from the last on, as 30+."""
    return short(limits[i]) + ("-" + short(limits[i + 1]) if i + 1 < len(limits) else "+")


def trimmed(shown: str) -> str:
    return shown.rstrip("0").rstrip(".") if "." in shown and "e" not in shown else shown


def share(part: float) -> str:
    """Of a whole, in per cent."""
    return "%.0f%%" % (100 * part)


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
