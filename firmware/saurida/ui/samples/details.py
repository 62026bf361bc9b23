"""Start a sample, and show or change its details."""

from saurida.actions import samples
from saurida.methods.binning import as_typed
from saurida.methods.trips import GEARS
from saurida.storage import pulled
from saurida.storage.sample import SEXES

from ..kit.menu import Menu
from ..kit.pages import read
from ..kit.text import WIDTH
from . import device, form, names
from .opening import enter
from .raising import describe

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def new_sample(session: "Session") -> "Screen[bool]":
    """False if the user turns back."""
    answers = form.offered(session)
    fields = yield from form.fill_in(session, answers, int(session.settings.get("gear") or 0))
    if not fields:
        return False
    number = samples.start(session.root, session.settings, fields).number
    form.offer_next(session, answers, fields["gear"])
    yield from enter(session, number)
    return True


def change_details(session: "Session") -> "Screen[None]":
    sample = session.current()
    answers = [str(value) for value in (sample.date, sample.station, sample.species, sample.sex)]
    if sample.salvaged:
        answers += [str(sample.unit + 1)]
    elif not (sample.counts or sample.last_entry()):
        answers += [str(sample.unit + 1), as_typed(sample.width)]
    fields = yield from form.fill_in(session, answers, sample.gear, new=False)
    if fields:
        if fields.get("width", sample.width) != sample.width:
            fields["origin"] = 0
        sample.set_fields(**fields)
        yield from enter(session, sample.number)


def change_gear(session: "Session") -> "Screen[None]":
    sample = session.current()
    gear = yield from form.choose_gear(session, sample.gear)
    if gear is not None:
        sample.set_fields(gear=gear)
        form.offer_next(session, [], gear)
        session.sound = "saved"


def change_staging(session: "Session") -> "Screen[None]":
    sample = session.current()
    choices = ("1", "Ask for each fish", True), ("2", "Do not ask", False)
    wanted = yield from Menu("Mature or not").choose(session, choices)
    if wanted is not None and wanted != (sample.staging == 1):
        samples.set_staging(session.settings, sample, wanted)
        session.sound = "saved"


def show_details(session: "Session") -> "Screen[None]":
    sample, stock = session.current(), session.stock
    lines = [
        "Sample %d" % sample.number,
        "Date %d" % sample.date,
        "Station %d" % sample.station,
        "Species %d %s" % (sample.species, SEXES[sample.sex]),
        "Width %s %s %s" % (as_typed(sample.width), session.unit(), names.length_type(stock)),
        "Measured %d" % sample.measured,
        describe(sample),
    ]
    if "name" in stock:
        lines.append(names.species(stock["name"], sample.species, 0, 3 * WIDTH))
    lines += ["Gear " + GEARS[sample.gear]] if sample.gear else []
    lines += ["Trip " + names.plain(sample.trip)] if sample.trip else []
    if sample.members:
        lines.append("Pool of " + ", ".join([str(number) for number in sample.members]))
    is_copied = pulled.is_unchanged(session.root, sample.number)
    lines.append(device.copied if is_copied else "Not " + device.copied.lower())
    yield from read(session, "\n".join([line.rstrip() for line in lines]))
