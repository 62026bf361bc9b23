"""A file's fish or a species list, into a copy of the store. The page asks before it takes that."""

import shutil
from dataclasses import replace

from saurida.storage import catalog, samples, stocks
from saurida.storage.sample import MAX_CODE, Sample
from saurida.storage.shore import changes, species

from ...analysis.species_list import read_listing
from ...messages import Message, Refusal
from ...reading import read_groups
from ...records import Record
from ...store import deposit
from ..in_browser import listing
from .job import Desk, Job, by_species

_MOST_SAMPLES = 500  # every key looks over all the store's files


def _copied(desk: Desk, store: str) -> str:
    if (desk.inbox / store).is_dir():
        shutil.copytree(desk.inbox / store, desk.outbox, dirs_exist_ok=True)
    return desk.outbox.as_posix()


def keep_list(desk: Desk, data: str, store: str) -> Record:
    """A species that the list knows only by name gets a code."""
    root, listed = _copied(desk, store), read_listing(next((desk.inbox / data).iterdir()))
    for stock in listed.stocks:
        if not stock["species"].isdecimal():
            stock.setdefault("name", stock["species"])
            stock["species"] = str(deposit.code_for(stock["name"], root))
        changes.apply(root, species.plan(root, [stock] * ("sex" not in stock)))
        if not stocks.load(root, int(stock["species"]), 0) and "name" in stock:
            stocks.save(root, int(stock["species"]), 0, {"name": stock["name"]})
    changes.apply(root, species.plan(root, listed.stocks))
    headings = [Message("app.species_code"), Message("app.name"), Message("app.values")]
    return {
        "text": Message("app.a_species_list", count=len(listed.stocks)),
        "notes": listed.warnings + species.cautions(listed.stocks),
        "rows": [headings, *map(_listed, listed.stocks)],
        "yes": "app.keep",
        "done": Message("app.list_kept", count=len(listed.stocks)),
    }


def _listed(stock: dict[str, str]) -> list[str]:
    others = [x for x in species.COLUMNS if x in stock and x not in ("species", "name")]
    values = [x.replace("_", " ") + "\u00a0" + stock[x] for x in others]
    return [stock["species"], stock.get("name", ""), ", ".join(values)]


def keep_samples(desk: Desk, job: Job, store: str, details: dict[str, str]) -> Record:
    """A sample for each trip, as `saurida tally --to-store` makes. None is opened for keying."""
    root, source = _copied(desk, store), job.source
    assert source.data
    before = set(samples.numbers(root))
    known = {_fish(Sample(root, card.number)) for card in catalog.cards(root) if card.width}
    given = _fields(details)
    # An unused code, or fish of no species would take another's values.
    given.setdefault("species", deposit.code_for("", root))
    groups = read_groups(replace(by_species(source.data, source.reading), trip_details=True))
    if sum(len(x.sample.trips) for x in groups.groups if x.sample) > _MOST_SAMPLES:
        raise Refusal(Message("app.too_many_samples", limit=_MOST_SAMPLES))
    notes: list[Message] = []
    made: list[int] = []
    for group in groups.groups:
        if group.sample:
            made += deposit.add(group.sample, root, notes, given)
        else:
            notes.append(Message("app.of_species", species=group.name, cause=group.error))
    new = [Sample(root, n) for n in sorted(set(made) - before) if samples.exists(root, n)]
    if not new:
        return {"text": Message("app.all_here_already"), "notes": notes, "no": "app.close"}
    unknown = {x[1:] for x in known} if "species" not in details else set()
    if doubled := [x for x in new if _fish(x) in known or _fish(x)[1:] in unknown]:
        notes.insert(0, Message("app.would_double", count=len(doubled)))
    return {
        "text": Message("app.new_samples", count=len(new)),
        "notes": list(dict.fromkeys(notes)),
        "rows": [listing.HEADINGS, *(listing.row(root, sample) for sample in new)],
        "yes": "app.keep",
        "done": Message("app.samples_kept", count=len(new)),
    }


def _fields(details: dict[str, str]) -> dict[str, int]:
    fields = {}
    for name, text in details.items():
        digits = text.replace("-", "") if name == "date" else text
        if text and not (digits.isdecimal() and (name == "date" or int(digits) <= MAX_CODE)):
            raise Refusal(Message("app.not_a_code", text=text, most=MAX_CODE))
        if text:
            fields[name] = int(digits)
    return fields


def _fish(sample: Sample) -> tuple[object, ...]:
    counts = tuple(sorted(sample.measured_counts().items()))
    return sample.species, sample.date, sample.station, sample.sex, sample.width, counts
