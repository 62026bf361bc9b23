"""Nothing is lost: undo, restarts, damage, and newer versions of the format."""

import random
import re
import zlib
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saurida.methods.binning import class_of, thousandths
from saurida.storage import _log, exchange, samples
from saurida.storage.sample import Sample

from . import keys
from .stores import screen, slot

FIELDS = {"width": 2000, "species": 12, "date": 20261221}


def test_a_length_lands_in_the_class_that_was_typed():
    assert [class_of(thousandths(f"{n // 10}.{n % 10}"), 100) for n in range(999)] == list(
        range(999)
    )


@settings(max_examples=25)
@given(st.randoms(use_true_random=True))
def test_entries_undo_and_restarts_agree_with_a_plain_list(tmp_path_factory, rng):
    root = tmp_path_factory.mktemp("store").as_posix()
    sample = samples.create(root, FIELDS)
    history = [Counter()]
    for _ in range(400):
        counts, action = history[-1].copy(), rng.random()
        if action < 0.5:
            length = rng.randrange(10_000, 20_000)
            sample.add_fish(length)
            history.append(counts + Counter([length // 2000]))
        elif action < 0.6:
            i = rng.randrange(4, 11)
            counts[i] = rng.randrange(4)
            sample.set_count(i, counts[i])
            history.append(+counts)
        elif action < 0.9 and len(history) > 1:
            sample.undo()
            history.pop()
        else:
            sample = Sample(root, 1)
        assert (sample.counts, sample.total) == (history[-1], history[-1].total())


def test_a_damaged_record_is_reported_and_costs_only_itself(root):
    sample = samples.create(root, FIELDS)
    for i in range(40):
        sample.add_fish(10_000 + 500 * i)
    sample.close()
    path = Path(root, "samples/0001")
    whole = path.read_bytes()
    for at in range(len(whole)):
        path.write_bytes(whole[:at] + bytes([whole[at] ^ 0x10]) + whole[at + 1 :])
        harmed = Sample(root, 1)
        is_fish = at >= len(whole) - 8 * 40
        assert (harmed.damaged, harmed.total) == (1, 40 - is_fish)
        assert (harmed.width, harmed.species) == (2000, 12)
    assert "Sample 1: 1 damaged record(s) skipped" in screen(root, "D5#")


def test_opening_reads_no_more_as_a_sample_fills(root, monkeypatch):
    monkeypatch.delattr("os.fsync")
    rng = random.Random(1)
    lengths = [rng.randrange(10_000, 30_000) for _ in range(5000)]
    sample = samples.create(root, FIELDS)
    for length in lengths:
        sample.add_fish(length)
    reads = []
    monkeypatch.setattr(
        _log, "decode", lambda *args, real=_log.decode: reads.append(1) or real(*args)
    )
    expected = Counter(length // 2000 for length in lengths)
    assert Sample(root, 1).counts == expected
    assert len(reads) < 520
    summary = Path(root, "summary/0001")
    summary.write_bytes(summary.read_bytes().replace(slot(0, 6, 2000), bytes(8)))
    assert Sample(root, 1).counts == expected  # from the log alone


def test_250_classes_and_no_more(root):
    sample = samples.create(root, FIELDS, dict.fromkeys(range(5, 255), 1))
    with pytest.raises(ValueError, match="over 250 classes"):
        sample.add_fish(255 * 2000)
    assert Sample(root, 1).total == 250


@pytest.mark.parametrize("name", ["samples/0001", "settings", "stocks/12-1"])
def test_a_newer_format_is_refused_and_left_untouched(root, name):
    screen(root, keys.NEW + keys.LIZARDFISH + keys.TABLE)
    newer = b"%08x format=2\n" % zlib.crc32(b"format=2")
    newer = slot(0, 0, 3) * 2 + b"anything" if "samples" in name else newer
    Path(root, name).write_bytes(newer)
    assert "newer" in screen(root)
    screen(root, "##D5##12#D711#DD4######13#D662##")
    assert Path(root, name).read_bytes() == newer


def test_a_damaged_stock_value_is_not_quietly_replaced_by_its_default(root):
    screen(root, keys.NEW + keys.LIZARDFISH + keys.TABLE)
    path = Path(root, "stocks/12-1")
    path.write_bytes(path.read_bytes().replace(b"terminal_f=0.5", b"terminal_f=0.6"))
    assert "stock value was damaged" in screen(root)
    assert "Use what is left?" in screen(root, "#D31")


def test_pooling_raises_each_sample_and_takes_the_widest_class(root):
    samples.create(
        root,
        FIELDS | {"width": 1000, "catch_weight": 5000, "sample_weight": 2000},
        {10: 1, 11: 3, 12: 2},
    )
    samples.create(root, FIELDS, {5: 7})
    samples.create(root, FIELDS | {"width": 3000}, {4: 1})
    assert samples.pool(root, [1, 2]).counts == {5: 17, 6: 5}
    with pytest.raises(ValueError, match="do not line up"):
        samples.pool(root, [2, 3])


def test_a_deleted_number_is_not_used_again(root):
    for _ in range(2):
        samples.delete(root, samples.create(root, FIELDS).number)
    assert samples.create(root, FIELDS).number == 3


def test_csv_comes_back_as_it_went(root, tmp_path):
    fields = FIELDS | {
        "origin": 500,
        "sex": 2,
        "unit": 1,
        "catch_weight": 10_000,
        "sample_weight": 3000,
    }
    sample = samples.create(root, fields | {"gear": 3}, {5: 1, 7: 2}, trip='=T "7", north')
    text = exchange.to_csv(sample)
    assert text.splitlines()[1:3] == [
        f"1,2026-12-21,0,12,F,mm,10.5,12.5,3.333,1,10,3,{sample.identity},hook,T 7 north",
        f"1,2026-12-21,0,12,F,mm,12.5,14.5,0,0,10,3,{sample.identity},hook,T 7 north",
    ]
    assert exchange.to_csv(exchange.from_csv(tmp_path.as_posix(), text)) == text
    for old, new in ("3.333", "4"), ("mm,12.5", "cm,12.5"), (",1,10", ",x,10"), ("sample,", ""):
        with pytest.raises(ValueError, match="line"):
            exchange.from_csv(root, text.replace(old, new, 1))
    assert exchange.from_csv(root, text).number == 1  # it is known, and not doubled
    sample.add_fish(11_000)
    with pytest.raises(ValueError, match="sample 1 here has these fish already"):
        exchange.from_csv(root, text)
    assert samples.numbers(root) == [1]


def test_counts_that_came_raised_are_kept_exactly(root, tmp_path):
    sample = samples.create(root, FIELDS | {"date": 20260100}, {5: 1.4, 6: 2.8}, {5: 1, 6: 2})
    again = exchange.from_csv(tmp_path.as_posix(), exchange.to_csv(sample))
    for each in Sample(root, 1), again:
        assert (each.catches(), each.measured, each.date) == ({5: 1400, 6: 2800}, 3, 20260100)


def test_identities_differ_though_all_else_is_the_same(tmp_path):
    for board in range(20):
        (tmp_path / str(board)).mkdir()
    made = {samples.create(path.as_posix(), FIELDS).identity for path in tmp_path.iterdir()}
    assert len(made) == 20 and all(re.fullmatch("s[0-9a-f]{16}", each) for each in made)
