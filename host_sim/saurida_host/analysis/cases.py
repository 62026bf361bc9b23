"""From files and flags to a case for each group, and so to its result."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from saurida.methods.values import Values

from ..messages import Message, cause_of
from ..reading import Group, Groups, Sample, SampleRequest, read_groups
from ..reading.paths import files_of
from ..records import Record
from . import groups
from .by_name import ByName
from .case import Case, StatusRequest
from .growth.estimates import GrowthEstimates, Want
from .growth.weighting import weighted
from .maturity import with_maturity
from .species_list import SpeciesList, is_cruise, pulled_list


class CaseRequest(NamedTuple):
    files: SampleRequest
    values: Values
    constants: Path | None = None  # a species list
    measured: int | None = None
    status: StatusRequest = StatusRequest()
    species: str | None = None  # its name, where the file has none
    length_type: str | None = None  # where the file does not say
    fishbase: Path | None = None  # tables other than those installed


class Cases:
    """A value comes from the first of: a flag, staged fish, the list, the dated samples, the name.

    Only a verdict looks beyond the flags and the list, and `growth` says that one is wanted.
    """

    def __init__(self, request: CaseRequest, growth: Want = None) -> None:
        self._request = request
        self._files = files_of(request.files, [])
        self._list = request.constants or pulled_list(self._files, request.values)
        self._species = SpeciesList(self._list) if self._list else None
        self._by_name = ByName(request.fishbase)
        self._for_verdict = growth is not None
        self.groups = self._read()
        self._growth = GrowthEstimates(self.groups, request.measured, growth)
        if request.measured and len(self.groups.groups) > 1:
            raise ValueError("--measured is for one sample: for groups, give --measured-column")

    def describe(
        self, work: Callable[[Case], Record], case_of: Callable[[Group], Case] | None = None
    ) -> Record:
        """As `groups.describe`. `case_of` stands in for `case`, to give each group its values."""
        group_of = {id(group.sample): group for group in self.groups.groups}

        def answer(sample: Sample) -> Record:
            case = (case_of or self.case)(group_of[id(sample)])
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
            return self._species_apart(read_groups(request))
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

    def _species_apart(self, found: Groups) -> Groups:
        """Species that are each to get their own values are not pooled."""
        request = self._request
        samples = [group.sample for group in found.groups if group.sample]
        pooled = any(len(sample.reading["labels"]["species"]) > 1 for sample in samples)
        one_stock = request.values.subjects() & {"linf", "l50", "max_length"} or request.species
        # Standard input cannot be read again.
        if pooled and self._for_verdict and not one_stock and "-" not in request.files.files:
            return read_groups(replace(request.files, by=["species", *request.files.by]))
        return found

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

    def case(self, group: Group, values: Values | None = None, name: str | None = None) -> Case:
        """`values` and `name` stand in for the flags and the species' name, for this group."""
        request, sample = self._request, group.sample
        assert sample
        case = Case(
            sample,
            [values or request.values],
            request.measured or sample.fish_measured,
            status=request.status,
            name=name or request.species,
            length_type=request.length_type or sample.length_type,
        )
        labels = sample.reading["labels"]
        names = [*filter(None, [case.name]), *labels["species"], *labels["species_name"]]
        if self._species:  # a group's value may name it, where the reader knows no column for it
            case = self._species.fill(case, [*names, *group.values.values()], self._by_name)
        if self._for_verdict:
            case = self._growth.fill(with_maturity(case, group, self.groups), group)
            case = replace(case, all_years=self._all_years(group))
            one_species = len(labels["species"]) < 2
            case = self._by_name.fill(case, (labels["species_name"] + names) * one_species)
        return weighted(case, request.files)

    def _all_years(self, group: Group) -> Sample | None:
        years = self.groups.years_of(group)
        if len(years) == 1:
            return group.sample
        with suppress(ValueError):  # as when their classes do not line up
            if group.year == max(other.year or 0 for other in years):
                return self.groups.pooled(years)
        return None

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
