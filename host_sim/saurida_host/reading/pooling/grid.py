"""From fish at lengths to contiguous classes: find the width, fill the gaps, regroup."""

from bisect import bisect_left
from collections import Counter
from itertools import pairwise
from math import gcd
from typing import NamedTuple

from saurida.methods.binning import class_of

from ...messages import Message, Refusal
from ..cells import SCALE, Counts, Span, listed, scaled
from ..request import SampleRequest

MAX_CLASSES = 2000
MAX_CHOSEN_CLASSES = 30  # where no width is given: a rule of thumb, for a readable table


class Grid(NamedTuple):
    """`limits` ends with the last class's upper limit, unless that is a plus group."""

    limits: list[int]
    plus: bool
    lower_of: dict[Span, int]  # the lower limit of the class that each span fell in
    meaning: str  # of the file's lengths


def show(length: int) -> str:
    return f"{length / SCALE:.10g}"


def for_classes(
    spans: list[Span], usual: int, request: SampleRequest, warnings: list[Message]
) -> Grid:
    """`usual` is the width of the file's other classes, if these are too few to show their own."""
    spans = sorted(spans, key=lambda span: (span.lower, span.plus))
    for span, after in pairwise(spans):
        if span.plus or span.lower == after.lower:
            raise Refusal(Message("reading.overlap", one=show(span.lower), other=show(after.lower)))
    if any(span.upper is not None for span in spans):
        if request.lengths == "midpoints":
            raise ValueError("--lengths midpoints: the file gives both limits of each class")
        grid = _of_ranges(spans, request.unequal, warnings)
    elif request.unequal:
        if (request.lengths or spans[0].meaning) == "midpoints":
            raise Refusal(Message("reading.unequal_midpoints"))
        grid = Grid([s.lower for s in spans], True, {s: s.lower for s in spans}, "lower limits")
    else:
        grid = _even(spans, usual, request, warnings)
    widths = {b - a for a, b in pairwise(grid.limits)}
    if (asked := scaled(request.width)) and widths != {asked}:
        origin = origin_for([*pairwise(grid.limits)], asked, grid.limits[:1], request)
        if origin is None:
            split = f"--width {request.width:g} would split the file's classes"
            raise ValueError(f"{split}: give a multiple of their width")
        return binned(grid.lower_of, asked, origin, grid.plus, grid.meaning + ", regrouped")
    origin = scaled(request.origin)
    on_a_limit = origin in grid.limits or all((origin - grid.limits[0]) % w == 0 for w in widths)
    if request.origin is not None and not on_a_limit:
        raise ValueError(f"--origin {request.origin:g} would split the file's classes")
    if len(grid.limits) > MAX_CLASSES + 1:
        raise Refusal(Message("reading.too_many_classes", limit=MAX_CLASSES))
    given = set(grid.lower_of.values())
    filled = [f"{show(a)}-{show(b)}" for a, b in pairwise(grid.limits) if a not in given]
    if filled:
        unsure = grid.meaning == "lower limits"
        warnings.append(
            Message("reading.empty_classes", classes=listed(filled, 6), may_be_unequal=unsure)
        )
    return grid


def with_under(grid: Grid, under: Counts, warnings: list[Message]) -> Grid:
    """Fish known only to be under a length go in the class just under it, as wide as the first."""
    limits, lower_of = list(grid.limits), dict(grid.lower_of)
    width = limits[1] - limits[0] if len(limits) > 1 else SCALE
    for span, fish in under.items():
        while span.lower <= limits[0] > 0 and len(limits) <= MAX_CLASSES:
            limits.insert(0, max(0, limits[0] - width))
        at = min(max(bisect_left(limits, span.lower), 1), len(limits) - 1)
        lower_of[span] = limits[at - 1]
        length, lower, upper = map(show, (span.lower, limits[at - 1], limits[at]))
        warning = Message("reading.under_class", fish=fish, length=length, lower=lower, upper=upper)
        warnings += [warning] if fish else []
    return grid._replace(limits=limits, lower_of=lower_of)


def origin_for(
    classes: list[tuple[int, int]], width: int, starts: list[int], request: SampleRequest
) -> int | None:
    """One from which this width splits none of those classes. The handheld's, 0, comes first."""
    for origin in [0, *starts] if request.origin is None else [scaled(request.origin)]:
        if all(class_of(a, width, origin) == class_of(b - 1, width, origin) for a, b in classes):
            return origin
    return None


def binned(lengths: dict[Span, int], width: int, origin: int, plus: bool, meaning: str) -> Grid:
    """In classes of one width."""
    lower_of = {span: origin + width * class_of(x, width, origin) for span, x in lengths.items()}
    limits = _steps(min(lower_of.values()), max(lower_of.values()) + width, width)
    return Grid(limits[: -1 if plus else None], plus, lower_of, meaning)


def _steps(first: int, last: int, width: int, most: int = MAX_CLASSES) -> list[int]:
    if (last - first) // width > most:
        shown = {"first": show(first), "last": show(last - width), "width": show(width)}
        raise Refusal(Message("reading.too_wide_a_range", (), limit=MAX_CLASSES, **shown))
    return list(range(first, last + 1, width))


def nice_width(lengths: list[int], coarsest: int) -> int:
    """1, 2 or 5 times a power of ten, and no finer than the fish were measured."""
    resolution = coarsest or (gcd(*lengths) if len(lengths) > 2 else SCALE)
    # The largest few are left out, so that one slip does not coarsen every class.
    spread = lengths[-1 - (len(lengths) > 5) - len(lengths) // 50] - lengths[0]
    widths: list[int] = [step * 10**power for power in range(4, 12) for step in (1, 2, 5)]
    fitting = [
        width for width in widths if width * MAX_CHOSEN_CLASSES >= spread and width >= resolution
    ]
    return next((width for width in fitting[:3] if width % resolution == 0), fitting[0])


def _even(spans: list[Span], usual: int, request: SampleRequest, warnings: list[Message]) -> Grid:
    meaning = request.lengths or spans[0].meaning
    asked = scaled(request.width)
    closed = [span.lower for span in spans if not span.plus]
    # Among midpoints, "30+" may give a limit and "31+" a midpoint, so it is no guide to width.
    values = closed if meaning != "lower" and len(closed) > 1 else [span.lower for span in spans]
    gaps = Counter(b - a for a, b in pairwise(values))
    width = gcd(*gaps)
    if usual and width % usual == 0:
        width = usual
    # A finer --width mends a sparse file, but cannot split classes that plainly adjoin.
    elif asked and width % asked == 0 and gaps[width] < 4:
        width = asked
    elif not width:
        raise Refusal(Message("reading.no_width"))
    elif not asked and 3 * gaps[width] < max(gaps.values()):
        raise Refusal(Message("reading.uneven_steps", steps=listed(map(show, sorted(gaps)), 6)))
    if meaning is None:
        halfway = 2 * (values[0] % width) == width
        meaning = "midpoints" if halfway else "lower"
        if halfway:
            warnings.append(Message("reading.midpoints"))
    shift = width // 2 if meaning == "midpoints" else 0
    first = values[0] - shift
    if first < 0:
        raise Refusal(Message("reading.no_midpoint", length=show(values[0]), width=show(width)))
    lower_of = {span: span.lower - shift for span in spans}
    last = spans[-1]
    if last.plus and (last.lower - first) % width == 0:
        lower_of[last] = last.lower
    if (lower_of[last] - first) % width:
        raise Refusal(Message("reading.plus_group_off_limit", lower=show(last.lower)))
    most = 100 * MAX_CLASSES if asked > width else MAX_CLASSES  # they are about to be regrouped
    limits = _steps(first, lower_of[last] + width, width, most)
    described = "midpoints" if shift else "lower limits"
    return Grid(limits[: -1 if last.plus else None], last.plus, lower_of, described)


def _of_ranges(spans: list[Span], unequal: bool, warnings: list[Message]) -> Grid:
    for span in spans[:-1]:
        if span.upper is None:
            raise Refusal(Message("reading.no_upper_limit", lower=show(span.lower)))
    # After 31-35, a plus group may be written >35 as well as 36+.
    pairs = [(a, b) for a, b in pairwise(spans) if not (b.plus and b.lower == a.upper)]
    slack = min((b.lower - (a.upper or 0) for a, b in pairs), default=0)
    narrowest = min(span.upper - span.lower for span in spans if span.upper is not None)
    # 10-11.9, 12-13.9: each upper limit is the last value measured, one digit under the next class.
    inclusive = slack in [10**power for power in range(7)] and slack <= narrowest
    if inclusive:
        warnings.append(Message("reading.inclusive_limits", gap=show(slack)))
    slack = slack if inclusive else 0
    widths = {span.upper + slack - span.lower for span in spans if span.upper is not None}
    limits = [spans[0].lower]
    lower_of = {span: span.lower for span in spans}
    for span in spans:
        if span.plus and span.lower == limits[-1] - slack:
            lower_of[span] = limits[-1]
        gap = lower_of[span] - limits[-1]
        if gap < 0:
            raise Refusal(Message("reading.overlap", one=show(limits[-2]), other=show(span.lower)))
        if gap and unequal:
            limits[-1] = span.lower
        elif gap:
            even = len(widths) == 1 and gap % min(widths) == 0
            limits += _steps(limits[-1], span.lower, min(widths) if even else gap)[1:]
        if span.upper is not None:
            limits.append(span.upper + slack)
    return Grid(limits, spans[-1].upper is None, lower_of, "ranges")
