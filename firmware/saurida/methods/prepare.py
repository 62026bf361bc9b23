"""Make a real sample ready to solve: tidy its classes, and fill in the defaults."""

from saurida.messages import Message

from ._numbers import check, check_series
from .errors import InputError
from .result import Result

__all__ = ["TERMINAL_E", "Tidied", "mortalities", "tidy"]

TERMINAL_E = 0.8  # the middle of the 0.7 to 0.9 that Sommani suggests for a heavily fished stock


class Tidied(Result):
    lowers: list[float]
    catches: list[float]


def tidy(
    lowers: list[float], catches: list[float], linf: float, plus_group: "float | None" = None
) -> Tidied:
    """`lowers` and `catches` with empty ends trimmed, and classes reaching L∞ pooled.

    The plus group is the last class, or starts at the class that holds the length `plus_group`.
    """
    check("Linf", linf)
    check_series(lowers, catches, "catch")
    first, end = 0, len(catches)
    while end and not catches[end - 1]:
        end -= 1
    if not end:
        raise InputError(Message("inputs.no_fish"))
    while not catches[first]:
        first += 1
    plus = end - 1
    while plus > first and lowers[plus] >= linf:
        plus -= 1
    if plus == first:
        if end - first > 1:
            raise InputError(Message("stock.linf_too_small", linf=linf))
        raise InputError(Message("cohort.fish_in_two_classes"))
    forced = plus < end - 1
    if plus_group is not None:
        check("plus group", plus_group)
        while plus > first and lowers[plus] > plus_group * 1.000001:
            plus, forced = plus - 1, False
        if plus == first:
            raise InputError(Message("cohort.plus_group_too_low", length=plus_group))
    tidied = Tidied(
        lowers=lowers[first : plus + 1], catches=catches[first:plus] + [sum(catches[plus:end])]
    )
    if forced:
        tidied.warn(
            Message("cohort.pooled_at_linf", about=("linf",), linf=linf, lower=lowers[plus])
        )
    return tidied


def mortalities(
    k: float, m: "float | None", terminal_f: "float | None", terminal_e: float = TERMINAL_E
) -> tuple[float, float]:
    """M and the terminal F, each as given or by default: M = K, and F/Z = `terminal_e`."""
    check("K", k)
    if m is None:
        m = k
    check("M", m, 0)
    if terminal_f is None:
        if not 0 < terminal_e < 1:
            raise InputError(Message("cohort.bad_terminal_e", e=terminal_e))
        if not m:
            raise InputError(Message("cohort.no_m", about=("terminal_f",)))
        terminal_f = m * terminal_e / (1 - terminal_e)
    return m, terminal_f
