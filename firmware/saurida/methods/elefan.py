"""ELEFAN (Pauly and David 1981): one growth curve through the modes of samples laid out in time.

It is Pauly 1980's integrated method, with a score in place of the eye. The score hardly changes
along a ridge of equal φ′, so L∞ comes from the largest fish, and only K is scanned.
"""

from math import exp, log

from saurida.messages import Message

from ._elefan.peaks import Peaks, explained
from ._elefan.residuals import Residuals, Timing
from ._numbers import check
from .errors import InputError
from .progression import ENOUGH_SEASONS, check_progression
from .remedies import UNNAMED, Remedies
from .restructure import restructure
from .result import Result
from .slices import finish
from .units import in_cm

__all__ = [
    "ANCHORS",
    "K_COUNT",
    "K_STEP",
    "LINF_ERROR",
    "LOWEST_K",
    "RIVAL",
    "TAIL",
    "Elefan",
    "phi_prime",
    "search",
    "searching",
    "surface",
]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator

    from .series import Series

LOWEST_K, K_STEP, K_COUNT = 0.08, 1.08, 58  # up to 6.4 a year
ANCHORS = 12  # in the scan; twice as many about its best
TAIL = 0.875  # where the largest fish are of L∞, 1 in 50 pass this share of it
LINF_ERROR = 0.1  # the relative standard error of an L∞ chosen so
RIVAL = 0.8  # another top is a rival if its Rn is this share of the best


class Elefan(Result):
    """The curve, with K per year. Its cohorts have length 0 at the fraction `anchor` of each year.

    `rns` is the best Rn at each of `ks`. `scores` has a row for each sample of `series`, which
    is the series as it was scored. `assumed` says what was chosen for the user.
    """

    linf: float
    k: float
    anchor: float
    phi: float
    esp: float
    asp: float
    rn: float
    window: int
    rival_k: "float | None"
    rival_rn: "float | None"
    ks: list[float]
    rns: list[float]
    scores: list[list[float]]
    series: "Series"
    assumed: list[str]
    assumptions: list[Message]


def phi_prime(linf: float, k: float, unit: str = "cm") -> float:
    """log10(K·L∞²), in centimetres and years as it is always quoted."""
    return (log(k) + 2 * log(linf * in_cm(unit))) / log(10)


def search(
    series: "Series",
    linf: "float | None" = None,
    k: "float | None" = None,
    anchor: "float | None" = None,
    window: "int | None" = None,
    unit: str = "cm",
    remedies: Remedies = UNNAMED,
) -> Elefan:
    """The best curve, over what is not given. With a `window`, the series is scored as it is.

    Raises NoProgressionError if K is not given and the samples' modes do not move.
    """
    return finish(searching(series, linf, k, anchor, window, unit, remedies))


def searching(
    series: "Series",
    linf: "float | None" = None,
    k: "float | None" = None,
    anchor: "float | None" = None,
    window: "int | None" = None,
    unit: str = "cm",
    remedies: Remedies = UNNAMED,
) -> "Generator[float | None, None, Elefan]":
    """`search`, in slices. Each yields the share of the scan that is done, or None before it."""
    return remedies.wording(_searching(series, linf, k, anchor, window, unit))


def _searching(
    series: "Series",
    linf: "float | None",
    k: "float | None",
    anchor: "float | None",
    window: "int | None",
    unit: str,
) -> "Generator[float | None, None, Elefan]":
    _check(series, linf, k, anchor)
    assumed, warnings = [], _sample_warnings(series, linf)
    coarse = series.coarse()
    if k is None:
        warnings += yield from check_progression(coarse)
    scan_linf = linf or _from_the_largest(series)
    timing = None
    if window is None:
        if coarse is not series:
            series = coarse
            count, width, top = len(series.times), series.width(), series.limits[-1]
            assumed.append(Message("growth.regrouped", samples=count, width=width, top=top))
        yield None
        residuals = Residuals(series)
        yield None
        window = _window(residuals, scan_linf)
        assumed.append(Message("growth.assumed_window", classes=window))
        if k is None and series.seasons() >= ENOUGH_SEASONS:
            timing = Timing(residuals, scan_linf)
    samples = []
    for time, catches in zip(series.times, series.catches):
        yield None
        samples.append(Peaks(time, restructure(catches, window)))
    scorer = _Scorer(samples, series.limits, anchor)

    if linf is None and k is None:
        assumed.append(Message("growth.assumed_linf", linf=scan_linf))
    elif linf is None and k is not None:  # with K held there is no ridge to slide along
        linfs = [scan_linf * (0.8 + i / 100) for i in range(61)]
        scan_linf = (yield from scorer.best([(each, k) for each in linfs], None)).linf
    ks = [LOWEST_K * K_STEP**i for i in range(K_COUNT)]
    rns, merits = [], []
    for i, each in enumerate(ks):
        yield i / K_COUNT
        rns.append(scorer.rn(scorer.at(scan_linf, each, ANCHORS).esp))
        # A slow curve's many cohorts hit every peak, whether or not they move with it.
        merits.append(rns[i] * timing.agreement(each) if timing else rns[i])
    top = ks[merits.index(max(merits))]
    near = [top * K_STEP**power for power in (0, -0.5, 0.5)] if k is None else [k]
    best = yield from scorer.best([(scan_linf, each) for each in near], 1)

    rn = scorer.rn(best.esp)
    rival = _rival(ks, rns, best.k, rn) if k is None else None
    found = Elefan(
        linf=best.linf, k=best.k, anchor=best.anchor, phi=phi_prime(best.linf, best.k, unit),
        esp=best.esp, asp=scorer.asp, rn=rn, window=window,
        rival_k=None if rival is None else ks[rival],
        rival_rn=None if rival is None else rns[rival],
        ks=ks, rns=rns, scores=[sample.scores for sample in samples], series=series,
        assumed=[str(each) for each in assumed], assumptions=assumed,
    )  # fmt: skip
    found.warn(*(warnings + ([] if k else _scan_warnings(found))))
    return found


def surface(
    series: "Series", linfs: list[float], ks: list[float], anchors: int = 20, window: int = 5
) -> list[list[float]]:
    """The response surface: for each L∞, the best Rn at each K."""
    rows = zip(series.times, series.catches)
    scorer = _Scorer([Peaks(t, restructure(row, window)) for t, row in rows], series.limits, None)
    return [[scorer.rn(scorer.at(linf, k, anchors).esp) for k in ks] for linf in linfs]


def _from_the_largest(series: "Series") -> float:
    """L∞. If the largest fish trail far beyond the large, few live long, and it is higher still."""
    largest = series.largest()
    few = max(2000 / sum(series.fish), 1) ** 0.07  # a small sample stops short of the largest
    return largest * min(TAIL * few * largest / series.largest(0.02), 1.15)


def _window(residuals: Residuals, linf: float) -> int:
    """Wide enough to span a mode and the troughs beside it."""
    series = residuals.series
    if series.seasons() < 3:  # too few to tell a mode's width
        return max(2 * int(linf / series.width() / 8 + 0.4) + 1, 5)
    return max(2 * round(1.6 * residuals.mode_reach()) + 1, 5)


class _Scored:
    def __init__(self, linf: float, k: float, anchor: float, esp: float) -> None:
        self.linf = linf
        self.k = k
        self.anchor = anchor
        self.esp = esp


class _Scorer:
    """Scores curves at the anchor given, or else at their best."""

    def __init__(self, samples: list[Peaks], limits: list[float], anchor: "float | None") -> None:
        self.samples = samples
        self.limits = limits
        self.anchor = anchor
        self.asp = sum([sum(sample.tops) for sample in samples])
        if not self.asp:
            raise InputError(Message("growth.no_peaks"))

    def at(self, linf: float, k: float, anchors: int) -> _Scored:
        first, anchors = (0.0, anchors) if self.anchor is None else (self.anchor, 1)
        esps = explained(self.samples, self.limits, linf, k, first, anchors)
        return _Scored(linf, k, first + esps.index(max(esps)) / anchors, max(esps))

    def best(
        self, curves: list[tuple[float, float]], done: "float | None"
    ) -> "Generator[float | None, None, _Scored]":
        """Of those pairs of L∞ and K. Each slice yields `done`."""
        scored = []
        for linf, k in curves:
            yield done
            scored.append(self.at(linf, k, 2 * ANCHORS))
        return max(scored, key=lambda curve: curve.esp)

    def rn(self, esp: float) -> float:
        return exp(log(10) * (esp / self.asp - 1))


def _rival(ks: list[float], rns: list[float], k: float, rn: float) -> "int | None":
    """The place of the highest other top, if it is near `rn` and well away from `k`."""
    tops = [
        i
        for i in range(len(ks))
        if not 0.75 * k < ks[i] < k / 0.75
        and rns[i] >= RIVAL * rn
        and rns[i] == max(rns[max(i - 2, 0) : i + 3])
    ]
    return max(tops, key=lambda i: rns[i]) if tops else None


def _check(
    series: "Series", linf: "float | None", k: "float | None", anchor: "float | None"
) -> None:
    if k is not None and not 0.01 <= k <= 50:
        raise InputError(Message("growth.k_out_of_range", about=("k",), k=k))
    if anchor is not None and not 0 <= anchor <= 1:
        raise InputError(Message("growth.bad_anchor", anchor=anchor))
    if linf is not None:
        check("Linf", linf)
        largest = series.largest()
        if not 0.2 < largest / linf < 2:
            raise InputError(
                Message("growth.linf_far_from_largest", about=("linf",), linf=linf, largest=largest)
            )
    elif series.plus and series.pooled()[-1] > sum(series.fish) / 100:
        raise InputError(Message("growth.plus_group_hides_linf", about=("linf",)))


def _scan_warnings(found: Elefan) -> list[Message]:
    warnings = []
    if found.rival_rn is not None:
        key = "growth.higher_rival" if found.rival_rn > found.rn else "growth.close_rival"
        warnings.append(Message(key, about=("k",), k=found.rival_k))
    if not found.ks[1] < found.k < found.ks[-2]:
        warnings.append(Message("growth.k_at_end_of_scan", about=("linf",), k=found.k))
    return warnings


def _sample_warnings(series: "Series", linf: "float | None") -> list[Message]:
    found, largest = [], series.largest()
    if linf and largest > 1.3 * linf:
        found.append(Message("growth.fish_over_linf", about=("linf",), largest=largest, linf=linf))
    if series.empty:
        found.append(Message("growth.empty_samples", samples=series.empty))
    if sum(series.fish) < 500:
        found.append(Message("growth.few_fish", fish=sum(series.fish)))
    return found
