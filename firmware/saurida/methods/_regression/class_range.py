"""What the methods that regress over a range of a sample's classes share.

They take `limits`, with one more entry than `catches`; or as many, if the last is a plus group.
A range is in lengths, and takes the classes whose midpoints lie in it.
"""

from saurida.messages import Message

from .._numbers import check, check_series
from ..errors import InputError
from ..midpoints import midpoints

NEAR_LINF = 0.9  # a proposed range ends with the last class under this share of L∞
AT_LINF = 0.95  # and no range takes a midpoint above this share


def closed_midpoints(limits: list[float], catches: list[float]) -> list[float]:
    if len(limits) - len(catches) not in (0, 1):
        raise InputError(Message("inputs.catch_for_each_class"))
    check_series(limits, list(catches) + [0] * (len(limits) - len(catches)), "catch")
    if not sum(catches):
        raise InputError(Message("inputs.no_fish"))
    if len(limits) < 3:
        raise InputError(Message("inputs.three_classes"))
    return midpoints(limits)


def in_range(
    middles: list[float],
    usable: list[int],
    proposed: list[int],
    start: "float | None",
    end: "float | None",
) -> list[int]:
    """The usable classes in the range. An end that is not given is the proposal's."""
    if start is not None and end is not None and start > end:
        raise InputError(Message("regression.range_reversed", start=start, end=end))
    if start is None:
        start = middles[proposed[0]] if proposed else 0
    if end is None:
        end = middles[proposed[-1]] if proposed else 0
    check("range start", start, 0)
    check("range end", end, 0)
    # The slack lets a typed 12.3 meet a computed 12.3 in any float.
    used = [i for i in usable if start * 0.999999 <= middles[i] <= end * 1.000001]
    if len(used) < 3:
        raise InputError(Message("regression.short_limb", classes=len(used)))
    return used


def after_peak(classes: list[int], heights: list[float]) -> list[int]:
    """Those after the highest, and the highest too if that leaves fewer than three."""
    peak = heights.index(max(heights)) if heights else 0
    return classes[peak + (len(classes) - peak > 3) :]


def below_linf(limits: list[float], catches: list[float], linf: float) -> list[int]:
    """The closed classes that have fish and are not too near L∞ to be given an age."""
    check("Linf", linf)
    found = [
        i
        for i in range(len(limits) - 1)
        if catches[i] and limits[i + 1] < linf and limits[i] + limits[i + 1] <= 2 * AT_LINF * linf
    ]
    if not found:
        raise InputError(Message("stock.linf_too_small", linf=linf))
    return found


def range_warnings(
    limits: list[float], linf: float, used: list[int], end: "float | None"
) -> list[Message]:
    if limits[-1] < 0.3 * linf:
        return [Message("stock.fish_far_under_linf", about=("linf",))]
    if end is not None and min(end, limits[-1]) > AT_LINF * linf:
        return [Message("regression.near_linf_left_out")]
    if limits[used[-1] + 1] > NEAR_LINF * linf:
        return [Message("regression.range_near_linf")]
    return []
