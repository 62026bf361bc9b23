"""A species list from a spreadsheet, as a source of values. Its checks are the firmware's."""

from dataclasses import replace
from pathlib import Path

from saurida.methods.values import Units, Values, read
from saurida.storage.shore import species

from ..messages import Message, Refusal
from ..reading import read_rows
from ..reading.paths import File
from ..records import printable
from .by_name import ByName
from .case import Case

Row = dict[str, str]


def read_listing(path: Path) -> species.Listing:
    """Its rows as text, as a store keeps them."""
    numbered = dict(read_rows(str(path)))
    try:
        return species.parse([numbered.get(n + 1, []) for n in range(max(numbered, default=0))])
    except Refusal as error:
        raise Refusal(Message("case.in_file", file=path, cause=error.message)) from None


def is_cruise(files: list[File]) -> bool:
    """Whether they were pulled, and a table of all the samples is among them."""
    kinds = {file.pulled for file in files}
    return "cruise" in kinds and "" not in kinds


def pulled_list(files: list[File], flags: Values) -> Path | None:
    """The species list that came ashore with the files. --linf alone rules a single sample."""
    found = Path(files[0].path).parent / "species.csv"
    wanted = is_cruise(files) or (flags.get("linf") is None and files[0].pulled)
    # A board that was given no species' values leaves a header alone.
    listed = wanted and found.is_file() and len(found.read_bytes().strip().splitlines()) > 1
    return found if listed else None


class SpeciesList:
    def __init__(self, path: Path) -> None:
        self.name = printable(path.name)
        listing = read_listing(path)
        self.rows = listing.stocks
        self.warnings = [Message("case.in_file", file=self.name, cause=x) for x in listing.warnings]

    def find(self, name: str, sex: str = "") -> Row | None:
        """By code, or else by name. The row for that sex, or else the row for both."""
        wanted = name.strip().casefold()
        for column in "species", "name":
            rows = [row for row in self.rows if row.get(column, "").casefold() == wanted != ""]
            if by_sex := {row.get("sex", ""): row for row in rows}:
                return by_sex.get(sex[:1].upper()) or by_sex.get("")
        return None

    def fill(self, case: Case, names: list[str], by_name: ByName) -> Case:
        """From the row of the first of the species' `names` that the list has."""
        sample, file = case.sample, self.name
        labels = sample.reading["labels"]
        if len(labels["species"]) > 1:
            raise Refusal(Message("case.several_species", about=("by species",)))
        row = next(filter(None, (self.find(x, sample.label("sex") or "") for x in names)), None)
        if row is None and not labels["species"] and len(self.rows) == 1:
            row = self.rows[0]
        if row is None:
            return replace(case, why_unknown=[self._why_no_row(names)])
        label = row.get("name") or row["species"]
        case = replace(
            case,
            sample=replace(sample, unit=sample.unit or row.get("unit")),
            name=case.name or label,
            why_unknown=[Message("case.left_open", file=file, species=label)],
        )
        flags, values = case.values, read(row, origin=file)
        case = replace(case, sources=[_with_time_unit(flags, values)])
        return by_name.add_source(case, values, row.get("length_type"), file)

    def _why_no_row(self, names: list[str]) -> Message:
        if not names:
            return Message("case.species_unsaid", file=self.name)
        by_sex = any(self.find(name, sex) for name in names for sex in "MF")
        key = "case.by_sex_only" if by_sex else "case.not_listed"
        return Message(key, file=self.name, species=names[0])


def _with_time_unit(flags: Values, listed: Values) -> Values:
    """Rates with no --per are in the list's time unit, unless K is plainly a yearly one."""
    k, rate = flags.get("k"), listed.get("k") or listed.get("m")
    monthly = listed.units.per == "month" and not flags.units.per
    if monthly and k and rate and k > rate * 12**0.5:  # nearer 12 times the list's than once
        return Values(flags.known, Units(flags.units.length, "year"))
    return flags
