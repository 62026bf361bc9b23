"""What leads a report on several groups: which are fished too hard, and a row for each."""

from collections import defaultdict
from typing import NamedTuple

from ..output import status
from ..records import Record

MOST_NAMED = 6  # groups in one sentence
NO_VERDICT = "No verdict"


class Row(NamedTuple):
    name: str
    kind: str
    headline: str
    figures: list[str]
    remark: str


class Overview(NamedTuple):
    verdicts: list[tuple[str, str]]  # each kind that there is, and its sentence
    rows: list[Row]
    cautions: list[str]  # of the file, and those that every group has


def of(record: Record) -> Overview:
    groups = record["groups"]
    each = [group["cautions"] for group in groups if group.get("status")] or [[]]
    shared = [caution for caution in each[0] if all(caution in others for others in each)]
    return Overview(_verdicts(latest(groups)), [*map(_row, groups)], record["warnings"] + shared)


def series(groups: list[Record]) -> dict[str, list[Record]]:
    """The groups that differ only in their year, under what is left of their name."""
    found = defaultdict(list)
    for group in groups:
        year = str(group.get("year"))
        parts = [x for x in group["name"].split(", ") if x.removesuffix(".0") != year]
        found[", ".join(parts)].append(group)
    return found


def latest(groups: list[Record]) -> list[Record]:
    """An officer asks about today: of each series, the last year that has a verdict."""
    return [
        max(years, key=lambda group: (bool(group.get("status")), group.get("year", 0)))
        for years in series(groups).values()
    ]


def kind(group: Record) -> str:
    """Its colour, as a class of the page's style."""
    if not group.get("status"):
        return "none"
    return {True: "heavy", False: "light", None: "unsure"}[group["status"]["too_heavy"]]


def _verdicts(groups: list[Record]) -> list[tuple[str, str]]:
    if len(groups) == 1 and groups[0].get("status"):
        return [(kind(groups[0]), f"{groups[0]['name']}. {groups[0]['status']['verdict']}")]
    alike = defaultdict(list)
    for group in sorted(groups, key=_urgency, reverse=True):
        alike[kind(group), _headline(group)].append(group["name"])
    found = []
    for (each, headline), names in alike.items():
        who = "; ".join(names) if len(names) <= MOST_NAMED else f"{len(names)} of {len(groups)}"
        found.append((each, f"{headline}: {who}."))
    return found


def _headline(group: Record) -> str:
    return group["status"]["headline"] if group.get("status") else NO_VERDICT


def _urgency(group: Record) -> float:
    return group["status"]["p_too_heavy"] if group.get("status") else -1


def _row(group: Record) -> Row:
    found = group.get("status")
    if not found:
        why = group.get("error") or group["lacking"]["status"]
        return Row(group["name"], "none", NO_VERDICT, ["-"] * 3, why)
    figures = [status.percent(found["spr"]), status.interval(found), str(found["measured"] or "-")]
    remark = str(found["advice"])
    if found["settle"]:
        chance = status.chance(found["p_too_heavy"])
        remark = f"The chance that it is fished too hard is {chance}. {found['settle']}"
    return Row(group["name"], kind(group), _headline(group), figures, remark)
