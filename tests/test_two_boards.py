"""Random cruises on two boards, against a plain list of the fish that exist.

The model knows nothing of logs or numbers. A haul is the fish that were keyed into it, those that
were struck, and its weights. Two copies of a haul are joined by taking the union of each.
"""

import copy
import csv
import random
from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction

import pytest

from saurida.storage import counting, exchange, pools, samples
from saurida.storage.sample import Sample
from saurida_host.store import backups

from .stores import counted, haul, rows

STEPS = 70


@dataclass
class Haul:
    owner: int  # the board that may correct and raise it, so that no two changes conflict
    members: frozenset = frozenset()
    fish: dict = field(default_factory=dict)  # length and maturity, by serial number
    struck: set = field(default_factory=set)
    factor: tuple = (0, None)  # when it was raised, and by how much
    shown: bool = True

    def standing(self):
        return [fish for serial, fish in self.fish.items() if serial not in self.struck]


def within(hauls, name):
    members = hauls[name].members & set(hauls)
    return members.union(*(within(hauls, member) for member in members))


def forget_unused(hauls):
    shown = {name for name in hauls if hauls[name].shown}
    for name in set(hauls) - shown.union(*(within(hauls, name) for name in shown)):
        del hauls[name]


def join(ours, theirs):
    for name, other in theirs.items():
        own = ours.setdefault(name, copy.deepcopy(other))
        own.fish |= other.fish
        own.struck |= other.struck
        own.factor, own.shown = max(own.factor, other.factor), own.shown or other.shown


def totals(hauls):
    """The fish measured, and their catch, by class."""
    measured, catch = Counter(), Counter()
    for name, each in hauls.items():
        around = [p for p in hauls if name in within(hauls, p) and hauls[p].factor[1]]
        factor = each.factor[1] or (hauls[around[0]].factor[1] if around else 1)
        for length, _ in each.standing():
            measured[length // 1000] += 1
            catch[length // 1000] += float(factor)
    return measured, catch


class Cruise:
    def __init__(self, saurida, folder, seed):
        self.saurida, self.out, self.rng = saurida, folder / "ashore", random.Random(seed)
        self.roots = [(folder / name).as_posix() for name in "ab"]
        self.boards, self.ashore, self.backups = [{}, {}], {}, {}
        self.clock = 0
        for self.board in 0, 1:
            self.start()

    root = property(lambda self: self.roots[self.board])
    hauls = property(lambda self: self.boards[self.board])

    def step(self):
        self.clock += 1
        self.board = self.rng.randrange(2)
        actions = [self.start, self.correct, self.weigh, self.pool, self.delete, self.save_again]
        actions += [self.pull, self.restore] * 2 + [self.key] * 5
        shown = [Sample(self.root, number) for number in samples.numbers(self.root)]
        self.sample = self.rng.choice(shown) if shown else None
        self.haul = self.sample and self.hauls[self.sample.identity]
        (self.rng.choice(actions) if shown else self.start)()
        self.check_board()

    def new_fish(self):
        """Few lengths, so that two boards often key the same."""
        return self.rng.randrange(20, 23) * 1000, self.rng.choice([None, True, False])

    def start(self):
        self.hauls[haul(self.root).identity] = Haul(self.board)

    def key(self):
        self.haul.fish[self.clock] = fish = self.new_fish()
        self.sample.add_fish(*fish)

    def correct(self):
        entries = list(self.sample.entries())
        if entries and self.haul.owner == self.board:
            entry, own = self.rng.choice(entries), self.haul
            alike = [
                n for n in set(own.fish) - own.struck if own.fish[n] == (entry.length, entry.mature)
            ]
            if len(alike) == 1:  # or the model could not tell which was meant
                own.struck.add(alike[0])
                length, entry.mature = self.rng.choice([self.new_fish(), (0, None)])
                self.sample.correct(entry, length)
                own.fish |= {self.clock: (length, entry.mature)} if length else {}

    def weigh(self):
        if self.haul.owner == self.board:
            # Pools share one factor, as no rule here says whose comes first.
            caught = 2500 if self.haul.members else self.rng.choice([1000, 1400, 3333, 10_000])
            self.sample.set_fields(catch_weight=caught, sample_weight=1000)
            self.haul.factor = self.clock, Fraction(caught, 1000)

    def pool(self):
        other = Sample(self.root, self.rng.choice(samples.numbers(self.root)))
        names = {self.sample.identity, other.identity}
        held = [within(self.hauls, name) | {name} for name in names]
        numbers = [samples.holds(self.root, each.number) for each in (self.sample, other)]
        if len(held) == 2 and not held[0] & held[1] and not numbers[0] & numbers[1]:
            pool = samples.pool(self.root, [self.sample.number, other.number])
            self.hauls[pool.identity] = Haul(self.board, frozenset(names))
            assert pool.measured == sum(
                len(self.hauls[name].standing()) for name in held[0] | held[1]
            )

    def delete(self):
        samples.delete(self.root, self.sample.number)
        self.haul.shown = False
        forget_unused(self.hauls)

    def save_again(self):
        """A spreadsheet quotes its table and changes its line ends, and it is loaded again."""
        table = csv.reader(exchange.to_csv(self.sample).splitlines())
        text = "\ufeff" + "\r\n".join(",".join(f'"{cell}"' for cell in row) for row in table)
        assert exchange.from_csv(self.root, text).number == self.sample.number

    def pull(self):
        self.saurida("pull", "--store", self.root, "--out", self.out)
        self.backups.setdefault(backups.within(self.out)[0], copy.deepcopy(self.hauls))
        join(self.ashore, self.hauls)
        measured, catch = totals(self.ashore)
        assert counted(self.out, "measured") == measured
        assert counted(self.out) == pytest.approx(catch, abs=0.01)
        words = {True: "yes", False: "no", None: ""}
        assert Counter(
            (r["id"], r["length"], r["mature"]) for r in rows(self.out / "fish.csv")
        ) == Counter(
            (name, str(length // 1000), words[mature])
            for name, each in self.ashore.items()
            for length, mature in each.standing()
        )

    def restore(self):
        if self.backups:
            backup = self.rng.choice(list(self.backups))
            # An owner that lost a haul, and takes back an old copy, could correct a fish twice.
            lost = set(self.backups[backup]) - set(self.hauls)
            self.saurida("restore", backup, "--store", self.root)
            join(self.hauls, self.backups[backup])
            for name in lost:
                self.hauls[name].owner = None

    def check_board(self):
        measured, catch = Counter(), Counter()
        for part in filter(None, counting.parts(self.root, pools.in_use(self.root), [])):
            measured.update(part.measured)
            catch.update({i: fish / 1000 for i, fish in part.catches.items()})
        expected = totals(self.hauls)
        assert measured == expected[0]
        assert catch == pytest.approx(expected[1], abs=0.01)
        shown = [Sample(self.root, number).identity for number in samples.numbers(self.root)]
        assert sorted(shown) == sorted(name for name in self.hauls if self.hauls[name].shown)


@pytest.mark.parametrize("seed", range(8))
def test_each_fish_is_counted_once(saurida, tmp_path, monkeypatch, seed):
    monkeypatch.setattr("os.fsync", lambda _: None)
    cruise = Cruise(saurida, tmp_path, seed)
    for _ in range(STEPS):
        cruise.step()
    cruise.pull()
    assert counted(cruise.out).total() > 0
