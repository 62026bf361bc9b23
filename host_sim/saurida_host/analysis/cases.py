"""From files and flags to a case for each group, and so to its result."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from saurida.methods.values import Values

from ..messages import Message, cause_of
from ..reading import Group, Groups, Sample, SampleRequest, read_groups
from ..reading.paths import files_of
from ..records import Record
from . import groups
from .case import Case, StatusRequest
from .growth.estimates import GrowthEstimates, Want
from .growth.weighting import weighted
from .species_list import SpeciesList, is_cruise, pulled_list


class CaseRequest(NamedTuple):
    files: SampleRequest
    values: Values
    constants: Path | None = None  # a species list
    measured: int | None = None
    status: StatusRequest = StatusRequest()


class Cases:
    """A value comes from a flag, or else from the species list, or else from the dated samples."""

    def __init__(self, request: CaseRequest, growth: Want = None) -> None:
        self._request = request
        self._files = files_of(request.files, [])
        self._list = request.constants or pulled_list(self._files, request.values)
        self._species = SpeciesList(self._list) if self._list else None
        self.groups = self._read()
        self._growth = GrowthEstimates(self.groups, request.measured, growth)
        if request.measured and len(self.groups.groups) > 1:
            raise ValueError("--measured is for one sample: for groups, give --measured-column")

    def describe(self, work: Callable[[Case], Record]) -> Record:
        """As `groups.describe`."""

        def answer(sample: Sample) -> Record:
            case = self._case(next(g for g in self.groups.groups if g.sample is sample), sample)
            return case.annotate(work(case))

        record = groups.describe(self.groups, answer)
        return record | {"warnings": self._warnings() + record["warnings"]}

    def sources(self) -> list[Path]:
        """The files that were read."""
        paths = [*map(Path, [*self._request.files.files, *(file.path for file in self._files)])]
        return paths + ([self._list] if self._list else [])

    def _read(self) -> Groups:
        request = self._request.files
        if not is_cruise(self._files):
            return read_groups(request)
        asked = {name.lower() for name in request.by}
        rows = self._species.rows if self._species else []
        if asked & {"species", "name"}:
            return read_groups(request)
        by_sex = "sex" not in asked and any("sex" in row for row in rows)
        by = ["species", *["sex"] * by_sex, *request.by]
        found = read_groups(replace(request, by=by))
        if by_sex:
            found = found._replace(groups=self._sexes_joined(found))
        return found._replace(groups=[_named(group) for group in found.groups])

    def _sexes_joined(self, found: Groups) -> list[Group]:
        """A sex stays apart only where it has values of its own, as it does on the handheld."""
        assert self._species
        alike: dict[tuple[str, ...], list[Group]] = defaultdict(list)
        for group in found.groups:
            code, sex, *others = group.values.values()
            row = self._species.find(code, sex)
            alike[(code, row.get("sex", "") if row else "", *others)].append(group)
        joined = []
        for values, members in alike.items():
            group = members[0]._replace(values=dict(zip(found.by, values, strict=True)))
            if len(members) > 1:
                try:
                    group = group._replace(sample=found.pooled(members), error=None)
                except ValueError as error:
                    group = group._replace(sample=None, error=cause_of(error))
            joined.append(group)
        return joined

    def _case(self, group: Group, sample: Sample) -> Case:
        request = self._request
        measured = request.measured or sample.fish_measured
        case = Case(sample, [request.values], measured, status=request.status)
        if self._species:
            case = self._species.fill(case, group.values.values())
        return weighted(self._growth.fill(case, group), self._request.files)

    def _warnings(self) -> list[Message]:
        found = [*self._species.warnings] if self._species else []
        species = {group.sample.label("species") for group in self.groups.groups if group.sample}
        if self._request.values.get("linf") is not None and len(species - {None}) > 1:
            found.append(Message("case.one_linf", about=("constants",)))
        return found


def _named(group: Group) -> Group:
    """A cruise's species by name, where it has one."""
    code, *others = group.values.values()
    name = group.sample and group.sample.label("species_name")
    species = f"{name} ({code})" if name else f"species {code}"
    return group._replace(name=", ".join(filter(None, [species, *others])))
