"""A species' name as a source of values: FishBase's tables, or else what is built in."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path

from saurida.methods.values import BORROWED, LENGTH, QUANTITIES, Values, read

from ..fishbase import built_in, estimate, names
from ..fishbase.estimate import Estimate, LifeHistory
from ..fishbase.folder import installed_folder
from ..fishbase.tables import Tables
from ..messages import Message, Refusal, cause_of
from ..reading.names import length_type
from ..records import Record, significant
from .case import Case

_MOST_REFERENCES = 8


class ByName:
    """Installed tables are read only when a name is first looked up."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        if folder:
            _ = self.tables  # a folder that has none is refused, even if no name is looked up

    @cached_property
    def tables(self) -> Tables | None:
        folder = self._folder or installed_folder()
        return Tables(folder) if self._folder or folder.is_dir() else None

    def life_history(self, name: str, length_type: str = "") -> LifeHistory:
        refusal = Refusal(Message("fishbase.not_installed", name=name))
        if self.tables:
            try:
                species = names.find(self.tables, name)
            except Refusal as unknown:
                # A genus or a family is no species, but a misspelt species must not pass for one.
                if len(name.split()) > 1:
                    raise
                refusal = unknown
            else:
                found = estimate.life_history(self.tables, species, length_type)
                if not found.estimates:
                    raise Refusal(Message("fishbase.no_studies", name=species.name))
                return found
        if known := built_in.life_history(name):
            return known
        raise refusal

    def fill(self, case: Case, names: list[str]) -> Case:
        """Borrow whatever the case still lacks, by the first of its species' names."""
        named = [name for name in [case.name, *names] if name and any(map(str.isalpha, name))]
        has = case.values.subjects()
        wanted = {"linf", "k", "m"} - has or not {"l50", "l50_over_linf"} & has
        if not (named and wanted):
            return case
        try:
            found = self.life_history(named[0], case.length_type or "")
        except Refusal as error:
            # A verdict may go on without the name, but then it says why nothing was borrowed.
            said = [cause_of(error)]
            assumed = case.assumed + said if self.tables else case.assumed
            return replace(case, why_unknown=case.why_unknown + said, assumed=assumed)
        case = replace(case, name=found.name)
        if "linf" in has or "linf" not in found.estimates:  # then no length is borrowed
            return replace(case, sources=[*case.sources, as_values(found, lengths=False)])
        if not case.sample.unit:
            in_cm, sample = Message("case.in_cm", ("unit",)), replace(case.sample, unit="cm")
            case = replace(case, sample=sample, assumed=[*case.assumed, in_cm])
        if not case.length_type:
            unsaid = Message("case.length_type_unsaid", ("length_type",), type=found.length_type)
            case = replace(case, assumed=[*case.assumed, unsaid])
        return self.add_source(case, as_values(found), found.length_type, found.name)

    def add_source(self, case: Case, values: Values, length_type: str | None, origin: str) -> Case:
        """Its lengths are converted to the sample's type, or else a warning says so."""
        measured, listed = case.length_type, length_type and normal_length_type(length_type)
        taken = set(values.subjects()) - case.values.subjects()
        lengths = [x for x in values.known if QUANTITIES[x].dimension == LENGTH and values.get(x)]
        if measured and listed and measured != listed and taken & set(lengths):
            figures = {"measured": measured, "listed": listed, "file": origin}
            if ratio := self._length_ratio(case.name or "", measured, listed):
                for name in lengths:
                    values.known[name].number = ratio * (values.get(name) or 0)
                converted = Message("case.converted", (), ratio=ratio, **figures)
                case = replace(case, assumed=[*case.assumed, converted])
            else:
                warning = Message("case.length_types", (), **figures)
                case = replace(case, warnings=[*case.warnings, warning])
        return replace(case, sources=[*case.sources, values])

    def _length_ratio(self, name: str, wanted: str, given: str) -> float | None:
        if not self.tables:
            return None
        try:
            return estimate.length_ratio(self.tables, names.find(self.tables, name), wanted, given)
        except Refusal:
            return None


def as_row(found: LifeHistory) -> dict[str, float | str]:
    """Under the columns of a species list."""
    row: dict[str, float | str] = {"length_type": found.length_type, "unit": "cm", "per": "year"}
    for name, each in found.estimates.items():
        subject = {"m_over_k": "m", "l50_over_linf": "l50"}.get(name, name)
        row |= {name: significant(each.value), f"{subject}_error": each.error}
        row[f"{subject}_source"] = BORROWED
    return row


def as_values(found: LifeHistory, lengths: bool = True) -> Values:
    values = read(as_row(found) | ({} if lengths else {"unit": ""}))
    for name, each in found.estimates.items():
        values.known[name].origin = _origin(found, name, each)
    return values


def normal_length_type(words: str) -> str:
    """ "Fork length" is FL."""
    return length_type(words) or words.upper()


def _origin(found: LifeHistory, name: str, each: Estimate) -> Message:
    key = {
        "species": "fishbase.from_the_species",
        "genus": "fishbase.from_the_genus",
        "family": "fishbase.from_the_family" if each.studies else "fishbase.from_built_in",
    }[each.level]
    label = {"linf": "Linf", "k": "K", "m_over_k": "M/K", "l50_over_linf": "L50/Linf"}[name]
    return Message(key, name=label, species=found.name, count=each.studies)


def describe(found: LifeHistory) -> Record:
    row = as_row(found)
    fields = [
        "linf",
        "linf_error",
        "k",
        "k_error",
        "m_over_k",
        "m_error",
        "l50_over_linf",
        "l50_error",
    ]
    record: Record = {"species": found.name, "english": found.english}
    record |= {name: row.get(name) for name in fields}
    linf, ratio = record["linf"], record["l50_over_linf"]
    record["l50"] = significant(linf * ratio) if linf and ratio else None
    return record | {
        "length_type": found.length_type,
        "unit": "cm",
        "per": "year",
        "citation": found.citation,
        "sources": {
            "l50" if name == "l50_over_linf" else name: {
                "level": each.level,
                "studies": each.studies,
                "references": each.references[:_MOST_REFERENCES],
                "citation": found.citation,
            }
            for name, each in found.estimates.items()
        },
    }
