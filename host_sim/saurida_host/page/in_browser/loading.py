"""The user's own data: a preview of what was read, and then keeping it."""

from saurida.messages import Message, Refusal
from saurida.methods.binning import as_typed
from saurida.methods.slices import finish
from saurida.storage import catalog, samples
from saurida.storage.sample import UNITS, Sample
from saurida.storage.settings import Settings
from saurida.storage.shore import changes, restore, species

from . import figures, listing, shapes
from .dates import in_words
from .questions import Questions
from .table import Table, is_species_list

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypedDict

    from .figures import Tally
    from .questions import Question

    class Preview(TypedDict, total=False):
        read: str
        problem: str
        questions: list[Question]
        notes: list[str]
        rows: list[list[str]]  # a table, under its headings
        tally: Tally
        ready: bool


def preview(root: str, text: str, answers: dict[str, str], trial: str) -> "Preview":
    """The samples are made in the empty store `trial`, so the firmware checks all that it would."""
    if is_species_list(text):
        return _species_preview(root, species.parse(species.split(text)))
    questions = Questions(answers)
    try:
        table = Table(text, questions)
        made = shapes.store(trial, table, listing.known_species(root), questions, trial=True)
    except ValueError as error:
        return {"problem": str(error), "questions": questions.asked}
    first, fish = made.samples[0], sum([sample.measured for sample in made.samples])
    if not fish:
        return {"problem": "it has no fish", "questions": questions.asked}
    found: Preview = {"questions": questions.asked, "ready": True}
    found["notes"] = table.notes + made.notes + _repeats(root, made.samples)
    if made.samples[1:]:
        found["read"] = f"{len(made.samples)} samples of {fish} fish in all, read {made.how}"
        found["rows"] = [["Species", "Date", "Station", "Fish"]]
        found["rows"] += [_about(root, sample) for sample in made.samples]
    else:
        name, date, station, _ = _about(root, first)
        place = f", station {station}" if station else ""
        found["read"] = f"{fish} fish, read {made.how}. {name}, {date}{place}"
        found["rows"] = _classes(first)
        found["tally"] = figures.of_sample(first)
    return found


def keep(root: str, text: str, answers: dict[str, str]) -> str:
    """Returns what was done. The last sample becomes the current one."""
    if is_species_list(text):
        stocks = species.parse(species.split(text)).stocks
        changes.apply(root, species.plan(root, stocks))
        return f"kept the names and values of {len(stocks)} stock(s)"
    questions = Questions(answers)
    made = shapes.store(root, Table(text, questions), listing.known_species(root), questions)
    shown = [sample.number for sample in made.samples if samples.exists(root, sample.number)]
    if not shown:
        return "its fish are here already, in a pool"
    first, last = min(shown), max(shown)
    Settings(root).select(last)
    return f"kept as sample {last}" if first == last else f"kept as samples {first} to {last}"


def preview_backup(root: str, folder: str) -> "Preview":
    plan = restore.plan(folder, root)
    rows = [["Species", "Date", "Stn", "Fish", "Here"]]
    fates = (
        (plan.added, "new, as {}"),
        (plan.updated, "updates {}"),
        (plan.present, "already, as {}"),
    )
    for numbers, fate in fates:
        rows += [
            _about(folder, finish(samples.opening(folder, theirs))) + [fate.format(ours)]
            for theirs, ours in sorted(numbers.items())
        ]
    return {
        "read": f"a backup of {len(rows) - 1} sample(s). Nothing here will be lost or doubled",
        "problem": "" if plan.changes else "all that can be read of it is here already",
        "notes": [str(x) for x in plan.warnings] + [f"left out: {cause}" for cause in plan.failed],
        "rows": rows,
        "ready": bool(plan.changes),
    }


def keep_backup(root: str, folder: str) -> str:
    plan = restore.plan(folder, root)
    changes.apply(root, plan.changes)
    return plan.summary()


def _species_preview(root: str, listed: species.Listing) -> "Preview":
    species.plan(root, listed.stocks)  # for what it refuses
    return {
        "read": f"a species list of {len(listed.stocks)} stock(s). Its values replace those here",
        "notes": [str(x) for x in listed.warnings + species.cautions(listed.stocks)],
        "rows": [["Code", "Name", "Values"]] + [_listed(stock) for stock in listed.stocks],
        "ready": True,
    }


def _listed(stock: dict[str, str]) -> list[str]:
    others = [x for x in species.COLUMNS if x in stock and x not in ("species", "name")]
    values = [x.replace("_", " ") + "\u00a0" + stock[x] for x in others]
    return [stock["species"], stock.get("name", ""), ", ".join(values)]


def _about(root: str, sample: Sample) -> list[str]:
    name = listing.species_name(root, sample.species, sample.sex)
    return [name, in_words(sample.date), str(sample.station or ""), str(sample.measured)]


def _classes(sample: Sample) -> list[list[str]]:
    measured = sample.measured_counts()
    return [[f"Class ({UNITS[sample.unit]})", "Fish measured"]] + [
        [f"{as_typed(sample.lower(i))}–{as_typed(sample.lower(i + 1))}", str(measured[i])]
        for i in sorted(measured)
    ]


def _repeats(root: str, made: list[Sample]) -> list[str]:
    """Stored samples that a new one is, or whose details and counts it has.

    Refuses what keeping them would: a table of a stored sample, with other fish.
    """
    stored = samples.identities(root)
    notes = []
    for sample in made:
        known = [x for x in [sample.identity] + sample._source().pool_ids if x in stored]
        if known:
            here = finish(samples.opening(root, stored[known[0]]))
            if here.identity != sample.identity or _fish(here) != _fish(sample):
                raise Refusal(Message("storage.here_already", number=here.number))
            notes.append(f"sample {here.number} is here already, and will not be doubled")
    new = [x for x in made if x.identity not in stored]
    for card in catalog.cards(root):
        alike = [x for x in new if (x.date, x.species) == (card.date, card.species)]
        if alike and card.width and _fish(Sample(root, card.number)) in map(_fish, alike):
            notes.append(f"sample {card.number} has the same fish: to keep this would double them")
    return notes


def _fish(sample: Sample) -> object:
    return sample.station, sample.sex, sample.unit, sample.width, sample.measured_counts()
