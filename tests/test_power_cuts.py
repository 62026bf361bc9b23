"""Power cuts and a full flash, on MicroPython's littlefs: see on_board/power_cuts.py."""

import pytest

from tools.emulators import unix

from .conftest import ON_BOARD

SHARES = 4  # of the day's cuts, so that they can be tried in parallel


def on_littlefs(mpy, *arguments):
    return unix.run(ON_BOARD / "power_cuts.py", *map(str, arguments), folder=mpy, heap=30_000_000)


@pytest.mark.parametrize("share", range(SHARES))
def test_a_cut_at_any_write_or_erase_loses_nothing_confirmed(mpy, share):
    tried, totals = on_littlefs(mpy, "day", share, SHARES).split(" ", 1)
    print(tried, "cuts")
    assert int(tried) > 1000 / SHARES
    # 27 fish, 7 on the sheet and 490 more; then one more. The pool has five times those, and 2.
    assert totals == "[525, 2627]\n"


def test_nor_does_one_in_a_correction_a_new_haul_a_clearing_or_a_restore(mpy):
    summary, _, *fish = on_littlefs(mpy, "cruise").splitlines()
    tried, measured = summary.split(" ", 1)
    print(tried, "cuts")
    assert int(tried) > 300
    assert (
        measured == "[(1, 1, []), (2, 5, []), (3, 1, []), (4, 1, []), (5, 2, [1, 3]), (6, 2, [])]"
    )
    assert [row.split(",")[8] for row in fish] == ["23", "15", "24", "16", "25", "26"]


def test_nor_does_one_in_staging_a_fish_deleting_a_member_or_merging_a_copy(mpy):
    summary, _, *fish = on_littlefs(mpy, "members").splitlines()
    tried, measured = summary.split(" ", 1)
    print(tried, "cuts")
    assert int(tried) > 300
    assert measured == "[(2, 3, []), (5, 3, [2])]"
    staged = [(row.split(",")[8], row.split(",")[-1]) for row in fish]
    assert staged == [("22", "yes"), ("26", "yes"), ("29", "no")]


@pytest.mark.parametrize("blocks", [10, 11, 14, 17])
def test_a_full_flash_refuses_clearly_and_still_deletes(mpy, blocks):
    assert on_littlefs(mpy, "full", blocks) == "NOT SAVED ! flash is full refused\n101 [1, 3]\n"
