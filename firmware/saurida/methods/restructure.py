"""ELEFAN's first step (Pauly and David 1981): counts become scores, above 0 where there is a peak.

The steps are those of FiSAT II as TropFishR takes them, so that the scores can be compared.
"""

from saurida.messages import Message

from ._numbers import check
from .errors import InputError

__all__ = ["restructure"]


def restructure(catches: list[float], window: int = 5) -> list[float]:
    """A score for each class. `window` is the number of classes in the moving average."""
    if window < 3 or window % 2 != 1:
        raise InputError(Message("growth.bad_window", window=window))
    for catch in catches:
        check("catch", catch, 0)
    filled = [i for i in range(len(catches)) if catches[i]]
    if not filled:
        raise InputError(Message("inputs.no_fish"))
    first, end = filled[0], filled[-1] + 1
    scores = _balanced(_deviations(catches[first:end], window))
    return [0.0] * first + scores + [0.0] * (len(catches) - end)


def _deviations(counts: list[float], window: int) -> list[float]:
    """How far each count stands over its moving average. Classes off the ends are empty."""
    reach = window // 2
    ratios, empty = [], []
    for i, count in enumerate(counts):
        near = counts[max(i - reach, 0) : i + reach + 1]
        ratios.append(count / (sum(near) / window) if count else 0.0)
        empty.append(window - len(near) + near.count(0))
    mean = sum(ratios) / len(ratios)
    scores = [ratio / mean - 1 for ratio in ratios]
    # A few fish among empty classes are no great peak.
    return [score * 0.5**zeros if score > 0 else score for score, zeros in zip(scores, empty)]


def _balanced(scores: list[float]) -> list[float]:
    """Damp the scores of the sparse tail, and scale the troughs to sum to the peaks."""
    scores[-1] = max(scores[-1], 0.0)
    if len(scores) > 1 and scores[-2] < 0:
        scores[-2] /= 2
    peaks = sum([score for score in scores if score > 0])
    troughs = -sum([score for score in scores if score < 0])
    for i, score in enumerate(scores):
        if score < 0:
            scores[i] = 0.0 if score == -1 else score * peaks / troughs  # -1: an empty class
    return scores
