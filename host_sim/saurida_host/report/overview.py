"""What leads a report on several groups: which are fished too hard, the worst first."""

from collections import defaultdict

from ..records import Record


def series(groups: list[Record]) -> dict[str, list[Record]]:
    """The groups that differ only in their year, under what is left of their name."""
    found = defaultdict(list)
    names: dict[str, str] = {}
    for group in groups:
        year = str(group.get("year"))
        name = ", ".join(x for x in group["name"].split(", ") if x.removesuffix(".0") != year)
        found[names.setdefault(name.casefold(), name)].append(group)
    return found


def latest(groups: list[Record]) -> list[Record]:
    """An officer asks about today: of each series, the last year that has a verdict."""
    return [
        max(years, key=lambda group: (bool(group.get("status")), group.get("year", 0)))
        for years in series(groups).values()
    ]


def worst_first(groups: list[Record]) -> list[Record]:
    """The latest of each series."""
    return sorted(
        latest(groups), key=lambda x: -x["status"]["p_too_heavy"] if x.get("status") else 1
    )


def earlier(groups: list[Record]) -> list[Record]:
    """All the others."""
    leading = set(map(id, latest(groups)))
    return [group for group in groups if id(group) not in leading]


def kind(group: Record) -> str:
    """Its colour, as a class of the page's style."""
    if not group.get("status"):
        return "none"
    return {True: "heavy", False: "light", None: "unsure"}[group["status"]["too_heavy"]]
