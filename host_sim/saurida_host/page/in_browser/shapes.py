"""The three shapes of table that make samples: classes, single fish, and Saurida's own files."""

from saurida.methods.binning import as_typed, class_of, thousandths
from saurida.methods.outliers import doubt
from saurida.methods.slices import finish
from saurida.storage import exchange, samples
from saurida.storage.sample import MAX_CLASSES, SEXES, UNITS, Sample

from . import labels
from .labels import Group
from .questions import Questions
from .table import LENGTHS, Row, Table, TooHard

_PULLED = "lower", "upper", "catch", "measured"
_OTHERS = (
    "name", "length_type", "catch_kg", "sample_kg", "pool_of", "counted", "recounted", "remarks",
    "pool_ids", "mature",
)  # fmt: skip


class Made:
    """New samples, how their table was read, and what the user should check."""

    def __init__(self, how: str, made: list[Sample], notes: list[str]) -> None:
        self.how = how
        self.samples = made
        self.notes = notes


def store(
    root: str, table: Table, species: dict[int, str], questions: Questions, trial: bool = False
) -> Made:
    """A `trial` only counts single fish into their classes, which is far quicker."""
    columns = table.columns
    for heading, column in zip(table.headings, columns):
        if column not in LENGTHS + _PULLED + _OTHERS + labels.COLUMNS:
            raise TooHard(f"the page does not know the column “{heading[:40]}”")
        if columns.count(column) > 1:
            raise TooHard(f"it has two columns like “{heading[:40]}”")
    lengths = [column for column in LENGTHS if column in columns]
    if not lengths:
        raise TooHard("it has no column of lengths")
    length = lengths[0]
    pulled = all([column in columns for column in _PULLED])
    if not pulled and any([x in columns for x in ("measured", "catch_kg", "sample_kg")]):
        raise TooHard("it is part of a pulled file, which needs " + ", ".join(_PULLED))
    if length != "length" and "catch" not in columns:
        raise TooHard("it has classes, and no column of catches")
    if "catch" in columns:
        table.split_ranges(length)
    groups = labels.groups(table, species, questions)
    if pulled:
        return Made("as Saurida wrote it", [_as_pulled(root, x, columns) for x in groups], [])
    if "catch" in columns:
        return _classes(root, groups, length, questions)
    return _fish(root, groups, questions, trial)


def _as_pulled(root: str, group: Group, columns: list[str]) -> Sample:
    """Undo what a spreadsheet did to the file, and let the firmware check it."""
    fields = group.fields
    about = ["0", str(fields["date"]), str(fields["station"]), str(fields["species"])]
    about += [SEXES[fields["sex"]], UNITS[fields["unit"]]]
    further = [column for column in exchange.FURTHER_COLUMNS if column in columns]
    lines = [",".join([exchange.HEADER] + further)]
    for row in group.rows:
        lines += [""] * (row.line - len(lines) - 1)  # so that a refusal names the right line
        cells = about + [
            as_typed(row.length(column)) if row[column] else ""
            for column in _PULLED + ("catch_kg", "sample_kg")
        ]
        lines.append(",".join(cells + [row[x].replace(",", " ") for x in further]))
    return exchange.from_csv(root, "\n".join(lines))


def _classes(root: str, groups: list[Group], column: str, questions: Questions) -> Made:
    rows = [row for group in groups for row in group.rows]
    width = _width(rows, column)
    middle = column == "mid"
    if column == "length" and not any([row["upper"] for row in rows]):
        # As on the command line: midpoints, if that makes the limits round.
        options = [("lower", "lower limits"), ("mid", "midpoints")]
        if 2 * (rows[0].length(column) % width) == width:
            options.reverse()
        middle = questions.choose("meaning", "The lengths are", options) == "mid"
    start = width // 2 if middle else 0
    origin = (rows[0].length(column) - start) % width
    made, gaps = [], 0
    for group in groups:
        counts: dict[int, int] = {}
        for row in group.rows:
            i, off = divmod(row.length(column) - start - origin, width)
            if off or i < 0:
                raise row.fault(column, f"on a grid of classes {as_typed(width)} wide")
            if i in counts:
                raise TooHard(f"line {row.line} repeats a class")
            counts[i] = row.count("catch") if row["catch"] else 0
        gaps += max(counts) - min(counts) + 1 - len(counts)
        fields = dict(group.fields, width=width, origin=origin)
        made.append(samples.create(root, fields, counts, trip=group.rows[0]["trip"]))
    notes = [f"the classes are {as_typed(width)} wide, and {gaps} with no line are empty"] * (
        gaps > 0
    )
    return Made("as classes, by their " + ("midpoints" if middle else "lower limits"), made, notes)


def _width(rows: list[Row], column: str) -> int:
    """The step between classes. Upper limits must agree with it, but may stop short, as 10-11.9."""
    lengths = sorted({row.length(column) for row in rows})
    steps = [after - before for before, after in zip(lengths, lengths[1:])]
    closed = [row for row in rows if row["upper"] and column != "mid"]
    spans = {row.length("upper") - row.length(column) for row in closed}
    if len(spans) > 1 or (spans and not 0 < min(spans) <= min(steps or spans)):
        raise TooHard("its classes are not all of one width")
    if not (steps or spans):
        raise ValueError("one class alone does not show its width: add a column named upper")
    if spans and all([step % min(spans) == 0 for step in steps]):
        return min(spans)
    return min(steps)


def _fish(root: str, groups: list[Group], questions: Questions, trial: bool) -> Made:
    unit = UNITS[groups[0].fields["unit"]]
    if any([UNITS[group.fields["unit"]] != unit for group in groups]):
        raise TooHard("some lengths are in cm and some in mm")
    typed = questions.ask("width", "Class width", "number", "1" if unit == "cm" else "10")
    try:
        width = thousandths(typed.replace(",", "."))
    except ValueError:
        raise ValueError("the class width must be a number, such as 1 or 0.5")
    if not 0 < width < 1_000_000:
        raise ValueError("the class width must be from 0.001 to 999")
    made, notes = [], []
    stored = samples.identities(root)
    for group in groups:
        fields = dict(group.fields, width=width)
        lengths = [_length_of_fish(row) for row in group.rows]
        counts = _counted(group.rows, lengths, width)
        first = group.rows[0]
        stages = [_is_mature(row) for row in group.rows]
        if first["id"].lower() in stored:
            made.append(finish(samples.opening(root, stored[first["id"].lower()])))
            continue
        sample = samples.create(
            root, fields, counts if trial else None, None, first["trip"], first["id"]
        )
        if not trial:
            for length, mature in zip(lengths, stages):
                sample.add_fish(length, mature)
            sample.close()
        made.append(sample)
        notes += _outliers(group.rows, lengths, unit)
    if any([row["recounted"] for group in groups for row in group.rows]):
        notes.append("some classes were recounted by hand afterwards: cruise.csv has those counts")
    return Made("as one fish a line", made, notes)


def _length_of_fish(row: Row) -> int:
    length = row.length("length")
    if not 0 < length < 10_000_000:
        raise row.fault("length", "the length of a fish")
    return length


def _is_mature(row: Row) -> "bool | None":
    if row["mature"].lower() not in ("yes", "no", ""):
        raise row.fault("mature", "yes, no or empty")
    return row["mature"].lower() == "yes" if row["mature"] else None


def _counted(rows: list[Row], lengths: list[int], width: int) -> dict[int, int]:
    counts: dict[int, int] = {}
    for length in lengths:
        i = class_of(length, width, 0)
        counts[i] = counts.get(i, 0) + 1
    if max(counts) - min(counts) >= MAX_CLASSES:
        row = rows[lengths.index(max(lengths))]
        cause = f"line {row.line}, {row['length']}, would make over {MAX_CLASSES} classes"
        raise ValueError(cause + ": mend it, or give wider classes")
    return counts


def _outliers(rows: list[Row], lengths: list[int], unit: str) -> list[str]:
    """What the keypad would have asked of the smallest and the largest, had they come last."""
    if len(lengths) < 3:
        return []
    smallest, largest = min(lengths), max(lengths)
    others = list(lengths)
    others.remove(smallest)
    others.remove(largest)
    notes = []
    for length in smallest, largest:
        why = doubt(length, min(others), max(others), len(lengths) - 1)
        if why:
            notes.append(
                f"line {rows[lengths.index(length)].line}: {as_typed(length)} {unit} {why}"
            )
    return notes
