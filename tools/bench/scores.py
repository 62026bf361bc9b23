"""How a set of verdicts fares against the truth."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from saurida.methods.status import LIMIT, Status

LEANING = 0.8


class Verdict(NamedTuple):
    species: str
    truth: float  # its SPR
    found: Status


class Scores(NamedTuple):
    """`error` is SPR's mean absolute one. Those after `brier` are per cent of all the cases."""

    error: float
    brier: float
    holds: float
    firm: float
    firm_and_wrong: float
    leans: float
    leans_and_wrong: float
    warned: float


def scores(verdicts: list[Verdict]) -> Scores:
    """Every species weighs the same, however many cases it has."""
    cases = Counter(each.species for each in verdicts)

    def mean(figure: Callable[[Status, float], float]) -> float:
        return sum(figure(x.found, x.truth) / cases[x.species] for x in verdicts) / len(cases)

    def leans(found: Status) -> bool:
        return max(found.p_too_heavy, 1 - found.p_too_heavy) > LEANING

    def wrong(found: Status, truth: float) -> bool:
        return (found.p_too_heavy > 0.5) != (truth < LIMIT)

    return Scores(
        mean(lambda found, truth: abs(found.spr - truth)),
        mean(lambda found, truth: (found.p_too_heavy - (truth < LIMIT)) ** 2),
        100 * mean(lambda found, truth: found.spr_low <= truth <= found.spr_high),
        100 * mean(lambda found, _: found.too_heavy is not None),
        100 * mean(lambda found, truth: found.too_heavy is not None and wrong(found, truth)),
        100 * mean(lambda found, _: leans(found)),
        100 * mean(lambda found, truth: leans(found) and wrong(found, truth)),
        100 * mean(lambda found, _: bool(found.warnings)),
    )


def in_brief(found: Scores) -> str:
    return (
        f"error {found.error:.3f}, Brier {found.brier:.3f}, holds {found.holds:.0f},"
        f" firm {found.firm:.0f}/{found.firm_and_wrong:.1f},"
        f" leans {found.leans:.0f}/{found.leans_and_wrong:.1f}"
    )
