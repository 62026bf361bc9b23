"""ELEFAN's score of a growth curve: the peaks that it explains, less the troughs it crosses."""

from math import ceil, log

INSTANT = 1e-9  # years. A cohort counts from just after its birth to the end of its last year


class Peaks:
    """One restructured sample, taken at a `time` in years."""

    def __init__(self, time: float, scores: list[float]) -> None:
        self.time = time
        self.scores = scores
        self.troughs = [i for i in range(len(scores)) if scores[i] < 0]
        self.runs: list[range] = []  # the classes of each peak
        start = 0
        for i, score in enumerate(scores + [0]):
            if score <= 0:
                if start < i:
                    self.runs.append(range(start, i))
                start = i + 1
        self.tops = [max([scores[i] for i in run]) for run in self.runs]


def explained(
    samples: list[Peaks], limits: list[float], linf: float, k: float, anchor: float, anchors: int
) -> list[float]:
    """ESP at each of several anchors, evenly spaced through the year from `anchor`."""
    oldest = ceil(log(20) / k) + INSTANT  # the whole years that 95 % of L∞ takes
    ages = [log(linf / (linf - limit)) / k if limit < linf else oldest for limit in limits]
    ages = [min(age or INSTANT, oldest) for age in ages]
    esp = [0.0] * anchors
    for sample in samples:
        _add(esp, sample, ages, anchor)
    return esp


def _add(esp: list[float], sample: Peaks, ages: list[float], anchor: float) -> None:
    """Add one sample's part, given the age at each class limit.

    The cohorts of all the anchors together stand at even steps of age, and a step has the same
    anchor as the step a year later. So one walk up the steps scores every anchor.
    """
    year = len(esp)
    start = sample.time % 1 - anchor  # the age at step 0
    steps = [ceil((age - start) * year) for age in ages]  # the first at or past each limit
    scores = sample.scores
    for i in sample.troughs:
        score = scores[i]
        for step in range(steps[i], steps[i + 1]):
            esp[-step % year] += score
    for run, top in zip(sample.runs, sample.tops):
        # A peak counts once: at its top score, if the cohort a year older is in it too.
        second_year, end = steps[run.start] + year, steps[run.stop]
        for i in run:
            for step in range(steps[i], min(steps[i + 1], second_year)):
                esp[-step % year] += top if step + year < end else scores[i]
