"""Which lengths may be typing errors."""

__all__ = ["doubt"]

_FEW = 5  # fish, under which a sample says little of the next


def doubt(
    length: float,
    smallest: float,
    largest: float,
    fish: int,
    linf: float = 0,
    plausible: tuple[float, float] = (0, 0),
) -> str:
    """Why a length may be a slip of the finger, or "".

    What is known of the species comes before the `fish` so far, which may hold a slip themselves.
    Either end of its `plausible` range is 0 if not known.
    """
    low, high = plausible
    if high and length > high:
        return "is above its range"
    if length < low:
        return "is below its range"
    if linf and not high and length > 1.2 * linf:
        return "is well above Linf"
    if not low and fish < _FEW and length < 0.1 * linf and not (fish and smallest <= length):
        return "is far below Linf"
    ceiling = high or 1.2 * linf
    slips = (ceiling and smallest > ceiling) or largest <= (low or 0.1 * linf)
    if not fish or (slips and fish < _FEW):
        return ""
    factor = 3 if fish < _FEW else 1.5
    if not high and length > factor * largest:
        return "is far above others"
    if not low and length * factor < smallest:
        return "is far below others"
    return ""
