"""Pauly 1980, equations 21 to 23: Z from the mean size of the fully recruited fish."""

from saurida.messages import Message

from ._cohort.age import growth_time
from ._numbers import check
from .errors import InputError
from .result import Result

__all__ = ["ZFromMeanLength", "ZFromMeanWeight", "z_from_mean_length", "z_from_mean_weight"]


class ZFromMeanLength(Result):
    z: float
    z_ssentengo: float


class ZFromMeanWeight(Result):
    z: float


def z_from_mean_length(
    linf: float, k: float, l_prime: float, mean_length: float, fish: "float | None" = None
) -> ZFromMeanLength:
    """`z` by Beverton and Holt, and `z_ssentengo` by Ssentengo and Larkin.

    `l_prime` is the smallest length fully caught, and the mean is of the `fish` above it.
    """
    _check("length", linf, k, l_prime, mean_length)
    return ZFromMeanLength(
        z=k * (linf - mean_length) / (mean_length - l_prime),
        z_ssentengo=_ssentengo(linf, k, l_prime, mean_length, fish),
    )


def z_from_mean_weight(
    winf: float, k: float, w_prime: float, mean_weight: float, fish: "float | None" = None
) -> ZFromMeanWeight:
    """Ssentengo and Larkin's `z`, for weight that goes as length cubed."""
    _check("weight", winf, k, w_prime, mean_weight)
    largest, smallest, mean = [w ** (1 / 3) for w in (winf, w_prime, mean_weight)]
    _check("weight", largest, k, smallest, mean)  # a root can round two weights into one
    return ZFromMeanWeight(z=_ssentengo(largest, k, smallest, mean, fish))


def _check(size: str, largest: float, k: float, smallest: float, mean: float) -> None:
    letter = size[0].upper()
    check(letter + "inf", largest)
    check("K", k)
    check(letter + "'", smallest, 0)
    check("mean " + size, mean)
    if not smallest < mean < largest:
        key = "mortality.mean_length_outside" if letter == "L" else "mortality.mean_weight_outside"
        raise InputError(Message(key, mean=mean, smallest=smallest, largest=largest))


def _ssentengo(linf: float, k: float, start: float, mean: float, fish: "float | None") -> float:
    if fish is not None:
        check("number of fish", fish, 1)
    mean_age = growth_time(start, mean, linf, k)
    check("mean age", mean_age)
    return (fish / (fish + 1) if fish else 1) / mean_age
