"""The L∞ and K that a status or a report was not given, from the dated samples."""

from contextlib import suppress
from dataclasses import replace
from math import hypot
from typing import Literal

from saurida.methods.progression import ENOUGH_SEASONS
from saurida.methods.units import in_a_year
from saurida.methods.values import MEASURED, Units, Value, Values

from ...messages import Message, Refusal, cause_of
from ...reading import Group, Groups, Sample
from ...records import Record, significant
from ..case import Case
from .describe import by_elefan, by_modes, without_evidence
from .timeline import timeline

# Relative standard errors of L∞, added to the fit's own. No real stock is the fit's model, and
# a K from elsewhere that is 15 % out moves L∞ along the ridge by half as much.
MODEL_ERROR = 0.05
HELD_K_ERROR = 0.07
MOST_ERROR = 0.3  # that a status takes

# A status wants only what it cannot do without. A report also wants K, and the pictures.
Want = Literal["status", "report"] | None


def _wanted(want: Want, values: Values) -> bool:
    lacking = values.get("linf") is None or values.needs_k()
    return want == "report" or (want == "status" and lacking)


class GrowthEstimates:
    def __init__(self, groups: Groups, measured: int | None, want: Want) -> None:
        self._groups, self._measured, self._want = groups, measured, want
        self._found: dict[
            object, Record | list[Message]
        ] = {}  # or why not; groups of one stock share it
        self._known_seasons: dict[tuple[str, ...], int] = {}

    def fill(self, case: Case, group: Group) -> Case:
        if not _wanted(self._want, case.values):
            return case
        growth = self._growth(case, self._stock_of(group))
        if isinstance(growth, list):
            return replace(case, why_unknown=case.why_unknown + growth)
        case = replace(case, growth=growth if self._want == "report" else without_evidence(growth))
        if growth["method"] != "modes":
            return case
        return replace(_with_estimates(case, growth), abundance=growth["abundance"])

    def _growth(self, case: Case, stock: list[Group]) -> Record | list[Message]:
        linf, k = case.values.get("linf"), case.values.get("k")
        if k is not None:
            k *= in_a_year(case.values.units.per or "year")
        key = linf, k, *(group.name for group in stock)
        if key not in self._found:
            try:
                line = timeline(self._pooled(stock), self._measured)
                if linf is None or k is None:
                    self._found[key] = _usable(by_modes(line, linf, k))
                elif line.series.seasons() > 1:
                    self._found[key] = by_elefan(line, linf, k)
                else:
                    self._found[key] = []  # nothing is lacking, and there is nothing to draw
            except ValueError as error:
                self._found[key] = [Message("case.no_growth", cause=cause_of(error))]
        return self._found[key]

    def _stock_of(self, group: Group) -> list[Group]:
        """The groups that share its growth: its other years, and more if none has dates enough."""
        others = [other for other in self._groups.groups if other.sample]
        years = self._groups.years_of(group)
        if len(years) == len(others) or self._seasons(years) >= ENOUGH_SEASONS:
            return years
        # They may be months, cruises or files of one species.
        related = [other for other in others if _kind(other) == _kind(group)]
        parts = max(self._seasons([other]) for other in related)
        return related if parts < ENOUGH_SEASONS <= self._seasons(related) else years

    def _pooled(self, groups: list[Group]) -> Sample:
        return (
            groups[0].sample
            if len(groups) == 1 and groups[0].sample
            else self._groups.pooled(groups)
        )

    def _seasons(self, groups: list[Group]) -> int:
        """Remembered, as each of 500 groups asks it of all the others."""
        key = tuple(group.name for group in groups)
        if key not in self._known_seasons:
            self._known_seasons[key] = 0
            with suppress(ValueError):
                self._known_seasons[key] = timeline(self._pooled(groups)).series.seasons()
        return self._known_seasons[key]


def _kind(group: Group) -> list[str | None]:
    assert group.sample
    return [group.sample.label("species"), group.sample.label("sex")]


def _usable(growth: Record) -> Record:
    if growth["conflict"] and growth["inputs"]["k"]:  # it would drag L∞, and so the verdict
        raise Refusal(growth["conflict"])
    if _linf_error(growth) > MOST_ERROR:
        raise Refusal(Message("modes.too_little_of_linf"))
    return growth


def _linf_error(growth: Record) -> float:
    held = HELD_K_ERROR if growth["inputs"]["k"] else 0
    return hypot(growth["linf_error"], MODEL_ERROR, held)


def _with_estimates(case: Case, growth: Record) -> Case:
    values = case.values
    per = values.units.per or "year"
    linf, k = significant(growth["linf"]), significant(growth["k"] / in_a_year(per))
    key = "case.fitted_growth"
    if values.get("linf") is not None:
        key = "case.fitted_k"
    elif values.get("k") is not None:
        key = "case.fitted_linf"
    origin = Message(key, linf=linf, k=k, per=per, dates=growth["dates"])
    known = {
        "linf": Value(linf, _linf_error(growth), MEASURED, origin),
        "k": Value(k, growth["k_error"], MEASURED, origin),
    }
    sources = [*case.sources, Values(known, Units(per=per))]
    return replace(case, sources=sources, warnings=case.warnings + growth["warnings"])
