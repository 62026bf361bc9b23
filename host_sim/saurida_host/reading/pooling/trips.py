"""Which of a tally's fish are of one trip.

A trip is known by the first of these that its rows give: a pulled sample's identity; a trip; a haul
or a station; a day, with the boat and the place. Fish that have none are of trips unknown.
"""

from collections import defaultdict
from collections.abc import Hashable

from .. import cells, names
from ..counting.tally import TripKey, added
from ..dates import When
from ..sample import FileTrip, Staged

Counted = dict[TripKey, dict[int, float]]  # the fish of each class
_LONGEST_TRIP = 90  # days: a judgement. A name that is used for longer is used for several trips


def trips_of(
    raised: Counted, measured: Counted, staged: dict[TripKey, list[Staged]], known: bool
) -> list[FileTrip]:
    """In order of date. If not `known`, only the dates and gears set them apart."""
    keys = sorted(filter(raised.get, raised), key=lambda key: key.when)
    across_days = _names_hold_across_days(keys)
    # The hauls of a single trip are all that can show how its fish cluster.
    named = {_label(key, "trip") for key in keys}
    by_haul = len(named) == 1 and any(_label(key, "haul", "station") for key in keys)
    spellings = {cells.clean(key.gear): key.gear for key in reversed(keys)}

    def identify(key: TripKey) -> tuple[str, Hashable]:
        name, when = _identity(key, across_days, by_haul) if known else ("", key.when)
        return name, (cells.clean(name), when, cells.clean(key.gear))

    found: dict[Hashable, FileTrip] = {}
    for key in keys:
        name, identity = identify(key)
        if not (trip := found.get(identity)):
            year, month, day = key.when
            date = year and 10_000 * year + 100 * month + day
            trip = found[identity] = FileTrip(name, date, spellings[cells.clean(key.gear)], {}, {})
            trip.labels, trip.staged = dict(key.labels), []
        trip.labels = {k: v for k, v in trip.labels.items() if (k, v) in key.labels}
        for total, own in (trip.counts, measured[key]), (trip.catches, raised[key]):
            total.update(added([total, own]) if total else own)
    for key, fish in staged.items():  # a pull has these in another table, under other keys
        if trip := found.get(identify(key)[1]):
            trip.staged += fish
    return list(found.values())


def _label(key: TripKey, *kinds: str) -> str:
    return " ".join([text for kind, text in key.labels if kind in kinds])


def _identity(key: TripKey, across_days: bool, by_haul: bool) -> tuple[str, When]:
    """The trip's name, and as much of its date as tells it from others of that name."""
    if name := _label(key, "id"):
        return name, When()
    if _label(key, "trip") and not by_haul:
        if across_days:
            return _label(key, "boat", "trip"), When(key.when.year)
        return _label(key, "boat", "trip", "day"), key.when
    if _label(key, "haul", "station"):
        return _label(key, *names.OF_A_TRIP, "day"), key.when
    if day := str(key.when) if key.when.day else _label(key, "day"):
        return f"{_label(key, 'cruise', 'boat', 'place')} {day}".strip(), key.when
    return "", key.when


def _names_hold_across_days(keys: list[TripKey]) -> bool:
    """Whether a trip may last for days, as against trips that are numbered anew each day."""
    days = defaultdict(set)
    for key in keys:
        if key.when.year and _label(key, "trip"):
            days[_label(key, "boat"), _label(key, "trip"), key.when.year].add(key.when.middle())
    every = {day for own in days.values() for day in own}
    firsts = {day for (_, name, _), own in days.items() if name.lstrip("0") == "1" for day in own}
    if len(days) > 1 and firsts == every and len(every) > 1:
        return False
    return all((max(own) - min(own)).days <= _LONGEST_TRIP for own in days.values())
