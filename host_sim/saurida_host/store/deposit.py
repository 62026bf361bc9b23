"""Add the fish of a file to a store, as a sample for each trip, and open the last one there."""

import re
from collections import defaultdict
from itertools import count
from math import isclose
from pathlib import Path

from saurida.methods.trips import GEARS
from saurida.storage import catalog, samples, stocks
from saurida.storage.sample import MAX_COUNT, SEXES, UNITS
from saurida.storage.sample import Sample as StoredSample
from saurida.storage.settings import Settings

from ..messages import Message, Refusal, cause_of
from ..output import note
from ..reading import FileTrip, NoDatesError, Sample, Staged, cells, names

_LAST_NUMBER = 9999  # of a sample in a store
_FIRST_NEW_CODE = 9001  # of a species known only by name: clear of the codes that users choose


def deposit(sample: Sample, folder: str, warnings: list[Message]) -> list[int]:
    """The numbers that they were given. An empty `folder` is the default store."""
    from .folder import default_folder, locked  # the app has neither, nor their libraries

    path = Path(folder) if folder else default_folder()
    with locked(path) as root:
        numbers = add(sample, root, warnings, {})
        if samples.exists(root, numbers[-1]):  # one that was here may be kept only by a pool
            Settings(root).select(numbers[-1])
    note(f"Stored as sample {cells.listed(map(str, numbers), 40)} in {path}")
    return numbers


def add(sample: Sample, root: str, warnings: list[Message], unsaid: dict[str, int]) -> list[int]:
    """`unsaid` has any species, date and station for the trips whose file gives none."""
    width, first = 1000 * (sample.reading["width"] or 0), 1000 * sample.limits[0]
    if not width or max(abs(x - round(x)) for x in (width, first)) > 1e-6:
        raise Refusal(Message("deposit.uneven_classes"))
    start, origin = divmod(round(first), round(width))
    fields = {"width": round(width), "origin": origin, "unit": UNITS.index(sample.unit or "cm")}
    warnings += _warnings(sample)
    room = _LAST_NUMBER - max(samples.numbers(root), default=0)
    if len(sample.trips) > room:
        raise Refusal(Message("deposit.too_many_trips", trips=len(sample.trips), room=room))
    fields["species"] = _species(sample, root) or unsaid.get("species", 0)
    return [_store(trip, sample, root, unsaid | fields, start) for trip in sample.trips]


def code_for(name: str, root: str) -> int:
    """The store's code for the species of that name, or else a new one."""
    known = {code: stocks.load(root, code, 0).get("name", "") for code, _ in stocks.stored(root)}
    same = (code for code, own in known.items() if name and names.same(own, name))
    used = known.keys() | {card.species for card in catalog.cards(root)}
    return next(same, 0) or next(code for code in count(_FIRST_NEW_CODE) if code not in used)


def _warnings(sample: Sample) -> list[Message]:
    found = [Message("deposit.measured_unknown")] if sample.fish_measured is None else []
    if not sample.unit:
        found.append(Message("deposit.in_cm"))
    if unknown := [gear for gear, kind in sample.gear_kinds.items() if not kind]:
        found.append(Message("deposit.gears_unknown", gears=cells.listed(unknown)))
    if stages := {row.stage: None for row in sample.staged if row.mature is None}:
        found.append(Message("staging.which_stages", stages=cells.listed(stages, 30)))
    try:
        sample.dated()
    except NoDatesError:
        pass
    except ValueError as error:
        found.append(Message("deposit.dates_unread", cause=cause_of(error)))
    return found


def _species(sample: Sample, root: str) -> int:
    """Its code: the file's, the store's for that name, or a new one. Its name is saved too."""
    name, given = sample.label("species_name"), sample.label("species") or ""
    if not (_is_code(given) or name):
        return 0
    code = int(given) if _is_code(given) else code_for(name or "", root)
    said, known = {"name": name, "length_type": sample.length_type}, stocks.load(root, code, 0)
    stock = {key: value for key, value in said.items() if value} | known
    if stock != known:
        stocks.save(root, code, 0, stock)
    return code


def _is_code(label: str) -> bool:
    """Whether the keypad could have typed it."""
    return bool(re.fullmatch(r"[0-9]{1,6}", label))


def _store(trip: FileTrip, sample: Sample, root: str, fields: dict[str, int], start: int) -> int:
    labels, weights = trip.labels, _weights(trip)
    places = [labels[kind] for kind in ("station", "haul", "place") if kind in labels]
    station = next(filter(_is_code, places), "0")
    named = [labels.get("boat"), labels.get("trip"), *(x for x in places if not _is_code(x))]
    sex = names.sex_in(labels.get("sex", ""))
    own = {
        "date": trip.date or fields.get("date", 0),
        "station": int(station) or fields.get("station", 0),
        "sex": SEXES.index(sex) if sex in SEXES else 0,
        "gear": GEARS.index(sample.gear_kinds.get(trip.gear, "")),
    }
    # With its weights, the handheld raises the fish measured by itself.
    counts = {start + i: n for i, n in (trip.counts if weights else trip.catches).items()}
    measured = {start + i: int(n + 0.5) for i, n in trip.counts.items()}
    stored = samples.create(
        root, fields | own | weights, counts, None if measured == counts else measured,
        " ".join(filter(None, named)), labels.get("id", ""), labels.get("pool_ids", ""),
    )  # fmt: skip
    if not stored.last_entry():  # else it was here already, with its single fish
        _stage(stored, trip.staged)
    return stored.number


def _stage(stored: StoredSample, staged: list[Staged]) -> None:
    """A store keeps maturity only for single fish, so those leave their class's count."""
    by_class: dict[int, list[tuple[int, bool]]] = defaultdict(list)
    for row in staged:
        if row.mature is not None:
            length = round(1000 * row.length)
            by_class[stored.class_of(length)] += [(length, row.mature)] * int(row.fish)
    for i, fish in by_class.items():
        if count := stored.counts.get(i, 0):  # none, if they were left out as outliers
            stored.set_count(i, max(0, count - len(fish)))
            for length, mature in fish[:count]:
                stored.add_fish(length, mature)
    stored.close()


def _weights(trip: FileTrip) -> dict[str, int]:
    """In grams, if one pair of weights is what raised every class."""
    catch, sampled = (
        round(1000 * (cells.approximate(trip.labels.get(kind, "")) or 0))
        for kind in ("catch_kg", "sample_kg")
    )
    if not 0 < min(catch, sampled) <= max(catch, sampled) <= MAX_COUNT:
        return {}
    raised = {i: n * catch / sampled for i, n in trip.counts.items() if n % 1 == 0}
    if not all(isclose(n, raised.get(i, 0), rel_tol=1e-3) for i, n in trip.catches.items()):
        return {}
    return {"catch_weight": catch, "sample_weight": sampled}
