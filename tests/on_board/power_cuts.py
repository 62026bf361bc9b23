"""Cuts the power at every write and erase of a day on deck and of a cruise, on real littlefs.

Each step is some keys that confirm one change. After each cut the app is started afresh from
the flash as it was left, and must hold what it had confirmed, and at most the step in hand.
"""

import sys

import vfs

from saurida.storage import catalog, pools, pulled, samples, stocks
from saurida.storage.sample import FIELDS, Sample
from saurida.storage.shore import backup, changes, restore, species, tables
from saurida.ui.app import App

BLOCK = 4096
BLANK = b"\xff" * BLOCK


class Flash:
    """NOR flash. `cuts` gains what a cut before, or halfway through, each operation would leave."""

    def __init__(self, blocks):
        self.blocks = blocks
        self.cuts = []

    def readblocks(self, n, buffer, offset=0):
        buffer[:] = self.blocks[n][offset : offset + len(buffer)]

    def writeblocks(self, n, data, offset=0):
        old = self.blocks[n]
        assert old[offset : offset + len(data)] == BLANK[: len(data)], "written twice"
        # A page is often mostly padding, so tear it early as well as halfway.
        for size in 0, 10, len(data) // 2, len(data):
            self._leave(
                n, old[:offset] + bytes(data[:size]) + old[offset + size :], size < len(data)
            )

    def ioctl(self, op, n):
        if op == 6:
            old = self.blocks[n]
            for size in 0, BLOCK // 2, BLOCK:
                self._leave(n, BLANK[:size] + old[size:], size < BLOCK)
        return {4: len(self.blocks), 5: BLOCK}.get(op, 0)

    def _leave(self, n, content, cut):
        self.blocks[n] = content
        if cut:
            self.cuts.append(self.blocks[:])


def mount(flash, at):
    vfs.mount(vfs.VfsLfs2(flash, progsize=256, mtime=False), at)


def fresh(blocks, at="/deck"):
    flash = Flash([BLANK] * blocks)
    vfs.VfsLfs2.mkfs(flash, progsize=256)
    mount(flash, at)
    flash.cuts = []
    return flash


def contents(root):
    found = [stocks.load(root, 12, 1)]
    for number in samples.numbers(root):
        sample = Sample(root, number)
        assert not sample.damaged and not sample.verify()
        fields = [getattr(sample, name) for name in FIELDS[1:]]
        lengths = [(entry.length, entry.mature) for _, entry in zip(range(9), sample.entries())]
        found.append(
            (
                number,
                sorted(sample.counts.items()),
                fields,
                lengths,
                sample.measured,
                sample.members,
            )
        )
    return found


def press(app, keys):
    for key in keys:
        app.press(key)
        while app.frame.lines[3] == "D:stop" and app.idle():
            pass
        assert "fault" not in app.frame.lines[0], keys


def day(share, shares):
    """The steps are dealt out, ten at a time, and only the cuts in one `share` are tried."""
    steps = ["#20261221#3#12#1##2#"] + ["%d*5#" % (12 + i % 9) for i in range(30)] + ["C#"] * 3
    steps += ["A2######", "20#", "#", "A1", "D210#7#", "8#", "C#", "D312##", "DD6350#10#", "#1"]
    steps += ["15#"] + ["#"] * 490  # past a summary
    steps += ["C#", "D642#1", "#65", "#662#", "#1", "16#"]
    flash = fresh(40)
    app = App("/deck")
    tried = 0
    after = None
    for at, keys in enumerate(steps):
        flash.cuts = []
        if at // 10 % shares != share:
            press(app, keys)
            after = None
            continue
        before = after or contents("/deck")
        press(app, keys)
        after = contents("/deck")
        assert after != before or keys in ("A1", "#1", "#65"), keys
        for blocks in flash.cuts:
            mount(Flash(blocks), "/cut")
            found = contents("/cut")
            assert found in (before, after), (keys, before, found)
            again = App("/cut")
            if again.session.sample:  # and it carries on from there
                number, total = again.session.sample.number, again.session.sample.total
                press(again, "17##" if again.session.sample.members else "17#")  # a pool asks first
                assert Sample("/cut", number).total == total + 1, again.frame.lines
            vfs.umount("/cut")
            tried += 1
    print(tried, [Sample("/deck", number).total for number in samples.numbers("/deck")])


def load_list(root):
    listed = species.parse(species.split("code,name,width,linf\n12,Lizard,1,40\n7,Scad,1,25"))
    changes.apply(root, species.plan(root, listed.stocks))


def pull(root):
    files = backup.files(root)
    vfs.umount("/shore")
    fresh(60, "/shore")
    changes.apply("/shore", [changes.Change(path, files[path]) for path in files])
    pulled.mark(root, files)


def put_back(root):
    changes.apply(root, restore.plan("/shore", root).changes)


def go_on_elsewhere(root):
    """The backup becomes that of a spare, which was restored and took one more fish."""
    fresh(60, "/spare")
    put_back("/spare")
    Sample("/spare", 2).add_fish(29_000, False)
    pull("/spare")


def cruise():
    steps = [load_list, "#20261220#1#12####", "20#", "21#", "22#", "CA323#", "CA2C#", "C#"]
    steps += ["D6340#2##D", "A2##7####", "15#", "D2#*4#DD", "A*##1", "A*##1"]
    steps += ["16#", "A1", "24#"]  # none was caught in the haul between
    steps += ["D6220261221#3###D", "D64###D", "A4#5#####", "##", "25#", pull, "26#"]
    steps += ["D5C5##D", "27#", put_back, pull, "C#", put_back]
    cut_each(steps)


def members():
    """Gears, staged fish, deleting a pool's members, and merging a copy."""
    steps = ["#20261220#A3#12####", "D681D", "20#B", "24#A", "CA2#A", "#B", "D671D"]
    steps += ["D210#"] + ["1#"] * 20 + ["DD", "A*#A5#1"]  # closing it writes a summary
    steps += ["22#A", "D64#1#D", "D6310#1##D", "D51#", "D661#", "#D", "D52#", pull, "26#A"]
    steps += [go_on_elsewhere, put_back, "D4######", "27#A", "D642#1#D", "D54#", "D664#", "2##D"]
    cut_each(steps + ["D53#", "D663##D"])


def cut_each(steps):
    """A step may change several samples here. Each is then as it was before, or as after."""
    flash = fresh(60)
    fresh(60, "/shore")
    tried = 0
    app = App("/deck")
    after = contents("/deck")
    for step in steps:
        before, in_use = after, pools.in_use("/deck")
        if callable(step):
            step("/deck")
            app = App("/deck")
        else:
            press(app, step)
        after = contents("/deck")
        for blocks in flash.cuts:
            mount(Flash(blocks), "/cut")
            found = contents("/cut")
            assert all([each in before or each in after for each in found]), (step, found)
            assert all([each in found for each in before if each in after]), (step, found)
            assert {s[0] for s in before[1:]} & {s[0] for s in after[1:]} <= {
                s[0] for s in found[1:]
            }
            cards = [(card.number, card.date, card.station) for card in catalog.cards("/cut")]
            assert sorted(cards) == [(s[0], s[2][0], s[2][1]) for s in found[1:]], step
            assert set(pools.in_use("/cut")) >= set(in_use) & set(pools.in_use("/deck")), step
            if step is not pull:
                for number in pulled.unchanged("/cut"):
                    assert Sample("/cut", number).counts == Sample("/shore", number).counts
            if step in (load_list, put_back):  # run again, it ends as if never cut
                step("/cut")
                assert contents("/cut") == after, step
            press(App("/cut"), "##")
            vfs.umount("/cut")
            tried += 1
        flash.cuts = []
    print(tried, [(sample[0], sample[4], sample[5]) for sample in after[1:]])
    print(tables.export("/deck").files["fish.csv"].decode(), end="")


def full(blocks):
    flash = fresh(blocks)
    app = App("/deck")
    press(app, "#20261221#3#12#1##2#12#A2######12#")
    saved = 0
    while app.sound == "saved":
        saved += 1
        flash.cuts = []
        press(app, "#")
    print(app.frame.lines[0], app.frame.lines[1], app.sound)
    app = App("/deck")
    assert Sample("/deck", 2).total == saved and app.frame.lines[2].endswith(str(saved)), (
        app.frame.lines
    )
    press(app, "D662##1")
    assert samples.numbers("/deck") == [1]
    press(app, "13#" * 100 + "A2######")
    print(Sample("/deck", 1).total, samples.numbers("/deck"))


{"day": day, "cruise": cruise, "members": members, "full": full}[sys.argv[1]](
    *map(int, sys.argv[2:])
)
