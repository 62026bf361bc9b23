"""A file's trips and gears are found unaided, and its fish come back trip by trip."""

import pytest

from saurida.methods.trips import pool
from saurida_host.reading import SampleRequest, gears, read_sample

from .tallies import tally_fixture  # noqa: F401


@pytest.fixture
def read(write):
    def read(table, **flags):
        return read_sample(SampleRequest(str(write(table.replace(" / ", "\n"))), width=1, **flags))

    return read


def fish(header, *trips):
    """Three fish for each trip."""
    rows = [f"{trip},{length}" for trip in trips for length in (21.3, 20.1, 24.6)]
    return " / ".join([f"{header},length_cm", *rows])


@pytest.mark.parametrize(
    ("table", "trips"),
    [
        (fish("trip_id", "A", "B", "a"), 2),
        (fish("id_viaje,fecha", "7,2024-03-01", "7,2024-03-04", "8,2024-03-04"), 2),
        (fish("trip no,date", "1,2024-03-01", "2,2024-03-01", "1,2024-03-02"), 3),
        (fish("trip,date", "A,2024-01-01", "A,2024-09-01"), 2),
        (fish("trip,haul", "A,1", "A,2", "B,1"), 2),
        (fish("trip,haul", "A,1", "A,2", "A,3"), 3),
        (fish("year,ship,HaulNo", "2020,X,1", "2020,Y,1", "2021,X,1"), 3),
        (fish("tanggal,nama kapal", "2024-03-01,X", "2024-03-01,Y", "2024-03-02,X"), 3),
        (fish("date", "2024-03-01", "2024-03-02", "2024-03-01"), 2),
        (fish("date", "01/02/2024", "03/02/2024"), 2),
        (fish("year,month,day", "2024,3,1", "2024,3,2"), 2),
        ("length,Haul 1,Haul 2 / 10,1,2 / 11,5,4 / 12,2,0", 2),
        (fish("year", "2020", "2021"), None),
        (fish("boat,year,month", "X,2020,1", "Y,2020,1"), None),
        (fish("trip_hours,boat_type", "5,canoe", "7,launch"), None),
        ("sample,length_cm / 1,21.3 / 2,20.1 / 3,24.6 / 4,22.2", None),
    ],
)
def test_trips_are_found_unaided(read, table, trips):
    sample = read(table)
    assert sample.reading["trips"] == trips
    assert {bool(trip.name) for trip in sample.trips} == {sample.trips_known} == {bool(trips)}


def test_the_year_reaches_the_method_where_trips_are_unknown(read):
    sample = read(fish("year,gear", "2021,trap", "2020,trap", "2020,Trap", "2020,spear"))
    found = [(trip.date, trip.gear, sum(trip.counts.values())) for trip in sample.trips]
    assert found == [(20200000, "trap", 6), (20200000, "spear", 3), (20210000, "trap", 3)]
    assert [trip.date for trip in read(fish("date", "01/02/2024")).trips] == [20240000]


def test_each_trip_has_its_own_raising_on_the_classes_of_the_sample(read):
    sample = read("haul,raising factor,length,n / 1,10,12,2 / 1,10,13,1 / 2,1.5,10,1 / 2,1.5,12,3")
    first, second = sample.trips
    assert sample.limits == [10, 11, 12, 13, 14]
    assert (first.counts, first.catches) == ({2: 2, 3: 1}, {2: 20, 3: 10})
    assert (second.counts, second.catches) == ({0: 1, 2: 3}, {0: 1.5, 2: 4.5})
    assert pool(sample.trips).catches == {i: n for i, n in enumerate(sample.catches) if n}


def test_the_flags_name_the_columns_or_say_that_there_are_none(tally):
    table = fish("form,how,date", "x,G1,2024-03-01", "y,G2,2024-03-01", "z,G2,2024-03-01")
    tally(table, "--trip-column form --gear-column how")
    assert (tally.reading["trips"], tally.reading["gears"]) == (3, {"G1": "", "G2": ""})
    tally(fish("trip,gear", "A,trap", "B,trap"), "--trip-column none --gear-column none")
    assert (tally.reading["trips"], tally.reading["gears"]) == (None, {})
    assert "'form', 'how'" in tally.refusal(table, "--trip-column boat")
    assert "holds the lengths" in tally.refusal(table, "--gear-column 4 --length-column 4")


@pytest.mark.parametrize("heading", ["gear_type", "arte de pesca", "alat tangkap", "method"])
def test_the_gear_is_found_by_its_heading_or_its_values(read, heading):
    sample = read(fish(f"gear_depth,{heading}", "5,Gill net", "9,handline", "9,bagan"))
    assert sample.gear_kinds == {"Gill net": "gillnet", "bagan": "", "handline": "hook"}


def test_the_kind_of_gear_is_known_from_its_words():
    kinds = {
        "trawl": ["Otter trawl", "red de arrastre", "อวนลากคู่", "OTB_DEF_70"],
        "seine": ["beach seine", "pukat cincin", "PS"],
        "hook": ["Longline", "pole and line", "pancing ulur", "línea de mano"],
        "gillnet": ["gill_net", "Jaring insang", "lưới rê", "GNS"],
        "trap": ["fish pot", "bubu", "nasa"],
        "spear": ["speargun", "arpón"],
        "mixed": ["trap and line"],
        "": ["net", "spot", "Lagoon", "7"],
    }
    for kind, labels in kinds.items():
        assert [gears.kind_of(label) for label in labels] == [kind] * len(labels)


def test_gears_that_catch_different_sizes_are_not_pooled_in_silence(tally):
    def landings(larger):
        rows = [f"seine,{15 + i * 7 % 5}.2 / line,{larger + i * 3 % 5}.4" for i in range(20)]
        return " / ".join(["gear,length_cm", *rows])

    assert tally.total(landings(35)) == 40
    assert "by column 'gear' (median lengths: line 37.4, seine 17.2)" in tally.warnings
    tally(landings(16))
    assert "gear" not in tally.warnings
