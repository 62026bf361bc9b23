"""A species' borrowed values, as text and as rows of a species list."""

import csv
from math import exp
from pathlib import Path

from saurida.methods.values import BORROWED
from saurida.storage.shore.species import COLUMNS

from ..analysis.species_list import read_listing
from ..messages import Message, Refusal
from ..records import Record, significant
from .console import csv_cell, print_table

_Z_90 = 1.645
# Each value, its label, and the field that has its error.
_ROWS = (
    ("linf", "Linf, cm {length_type}", "linf_error"),
    ("k", "K, a year", "k_error"),
    ("m_over_k", "M/K", "m_error"),
    ("l50", "Half mature at, cm {length_type}", "l50_error"),
)


def print_lookup(record: Record) -> None:
    print(record["species"] + (f" ({record['english']})" if record["english"] else ""))
    rows = [["", "value", "90% interval", "from its", "studies"]]
    for name, label, error in _ROWS:
        if name == "l50" and not record["l50"]:
            value, label = record["l50_over_linf"], "Half mature at, times Linf"
        else:
            value = record[name]
        if value:
            source, reach = record["sources"][name], exp(_Z_90 * record[error])
            interval = f"{significant(value / reach):g}-{significant(value * reach):g}"
            label = label.format(**record)
            rows.append([label, value, interval, source["level"], source["studies"] or "-"])
    print_table(rows)
    references = {x for source in record["sources"].values() for x in source["references"]}
    cited = f", Refs {', '.join(sorted(references, key=lambda x: x.zfill(9)))}" * bool(references)
    print(f"From {record['citation']}{cited}.")
    print("These are other stocks' values. A length at maturity measured here narrows them most.\n")


def list_rows(listed: list[dict[str, str]], records: list[Record]) -> list[Record]:
    """The list's rows, then a row under the next free code for each species that it lacks."""
    rows: list[Record] = [*listed]
    for record in records:
        if not any(record["species"] in (row.get("name"), row["species"]) for row in rows):
            code = 1 + max([int(x) for row in rows if (x := str(row["species"])).isdigit()] or [0])
            row = {name: record[name] for name in COLUMNS if record.get(name) is not None}
            row |= {x.replace("error", "source"): BORROWED for x in row if x.endswith("_error")}
            rows.append(row | {"species": code, "name": record["species"]})
    used = [name for name in COLUMNS if any(name in row for row in rows)]
    return [{name: row.get(name) for name in used} for row in rows]


def add_to_list(path: Path, records: list[Record]) -> None:
    """A species that the list has already keeps its row."""
    listing = read_listing(path) if path.exists() else None
    # Writing it again would drop the columns that were not read.
    if path.suffix.lower() != ".csv" or (listing and listing.warnings):
        raise Refusal(Message("fishbase.not_a_csv", file=path))
    rows = list_rows(listing.stocks if listing else [], records)
    new = path.with_name(path.name + ".new")
    with new.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([rows[0], *(map(csv_cell, row.values()) for row in rows)])
    new.replace(path)
