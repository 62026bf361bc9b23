"""What the page's scripts may ask of the simulator's board, with JSON in and out."""

import json

from saurida.drivers._font import FONT
from saurida.methods.values import QUANTITIES
from saurida.storage import exchange, samples, stocks
from saurida.storage.sample import FIELDS, Sample
from saurida.storage.settings import Settings
from saurida.ui.samples import device
from saurida.ui.session import Session

from ...sim.board import Simulator
from ...sim.hd44780 import ROWS
from . import ashore, caliper, figures, listing, restoring, wire
from .results import Results

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class _Board(Simulator):
    def settle(self) -> None:
        """Only take the key. The page asks for the rest, and draws "Working" meanwhile."""
        self.handheld.step()


class Page:
    """Each public method is a request, and its answer goes back as JSON."""

    def start(self, root: str, keys: str = "") -> None:
        """Switch on, and press those keys."""
        self.root = root
        self.board = _Board(root)
        self._forget()
        self.replay(keys)

    def fill(self, root: str, trips: "list[Any]") -> None:
        """A practice store, with the last sample of each species open."""
        last = {}
        for fields, counts, trip in trips:
            last[fields["species"]] = samples.create(root, fields, dict(counts), None, trip).number
        for number in sorted(last.values()):
            Settings(root).select(number)

    def _forget(self) -> None:
        self._results: Results | None = None
        self._listing = listing.Listing(self.root)

    def replay(self, keys: str) -> None:
        for key in [""] + list(keys):
            self.press(key)
            while self.work():
                pass

    def _session(self) -> Session:
        return self.board.handheld.app.session

    def press(self, key: str) -> None:
        for number in self._session().settings.opened():  # a key can change no other
            self._listing.forget(number)
        self.board.press(key)

    def measured(self, number: str, unit: str) -> None:
        keys = caliper.keys_for(number, unit, self._session().unit(), self._entry_line())
        for key in keys or "":
            self.press(key)
        if keys is None:
            self.board.sound = "refused"

    def _entry_line(self) -> str:
        return self.board.handheld.app.frame.lines[2]

    def work(self) -> bool:
        """A slice of what the last key began. False when there is none left."""
        return self.board.handheld.step()

    def sound(self) -> str:
        return self.board.sound

    def reread(self) -> bool:
        """Another tab wrote to the store. False if this one had to start again."""
        session = self._session()
        session.settings = Settings(self.root)
        sample = session.sample
        self._forget()
        try:
            if sample:
                # In place, as the screen on show holds this object, and any digits half typed.
                fresh = Sample(self.root, sample.number)
                for name in FIELDS[1:] + tuple(fresh.__dict__):
                    setattr(sample, name, getattr(fresh, name))
                session.stock.clear()
                session.stock.update(stocks.load(self.root, sample.species, sample.sex))
        except ValueError:
            self.start(self.root)
            return False
        return True

    def redraw(self) -> None:
        """Never between `reread` and a key, which must answer the question that the user saw."""
        self.board.handheld.app.press("")
        self.work()

    def open(self, number: int) -> None:
        Settings(self.root).select(number)
        self.board = _Board(self.root)
        self.replay("")

    def open_screen(self, name: str) -> None:
        self.board.handheld.app.open_screen(name)
        self.replay("")

    def font(self) -> list[int]:
        return list(FONT)

    def display(self) -> "dict[str, object]":
        """The chip's memory, to be drawn dot by dot, and the same as text."""
        chip = self.board.chip
        return {
            "codes": [list(chip.ddram[at : at + 20]) for at in ROWS],
            "custom": list(chip.cgram),
            "cursor": chip.cursor(),
            "lines": chip.lines(),
        }

    def tally(self) -> "figures.Tally":
        return figures.tally(self._session())

    def results(self) -> "dict[str, object]":
        """As much as has been worked out, of the sample and the stock as they now are."""
        if not (self._results and self._results.hold_for(self._session())):
            self._results = Results(self._session())
        return self._results.found

    def work_on_results(self) -> bool:
        return bool(self._results and self._results.work())

    def count_samples(self) -> "listing.Count":
        return self._listing.count()

    def list_samples(self) -> "list[listing.Line]":
        return self._listing.lines(self._session().settings)

    def csv(self, number: int) -> str:
        return exchange.to_csv(Sample(self.root, number))

    def pull(self, folder: str, backup_name: str) -> object:
        return ashore.pull(self.root, folder, backup_name)

    def mark_saved(self, backup_folder: str) -> None:
        ashore.mark_saved(self.root, backup_folder)
        self._forget()

    def set_values(self, species: int, sex: int, changes: dict[str, str]) -> None:
        """From a form, which says the unit of any length."""
        for name, number in changes.items():
            if number and name in QUANTITIES:
                QUANTITIES[name].check(float(number))
            elif number and name.endswith("_error"):
                QUANTITIES[name[: -len("_error")]].check_error(float(number))
        stock = stocks.load(self.root, species, sex)
        stocks.save(self.root, species, sex, stocks.overlay(stock, changes))
        self.reread()

    def preview_backup(self, folder: str) -> object:
        return restoring.preview(self.root, folder)

    def keep_backup(self, folder: str) -> object:
        done = restoring.keep(self.root, folder)
        self.start(self.root)
        return done


_page = Page()


def call(request: str, today: int) -> str:
    """[method, arguments...] in; {"value": ...} or {"error": message} out."""
    words: list[Any] = json.loads(request)
    device.today = str(today)
    device.copied, device.how_to_copy = "Copied", "choose Samples, Save everything"
    try:
        return wire.dumps({"value": getattr(_page, words[0])(*words[1:])})
    except ValueError as error:
        return wire.dumps({"error": wire.reason(error)})
