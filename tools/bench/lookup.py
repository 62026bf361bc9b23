"""How wrong a value by name is: each of FishBase's studies is held out, and looked up without it.

SAURIDA_FISHBASE is the folder of FishBase's tables, which are no part of this project.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from math import log
from pathlib import Path

from saurida_host.fishbase import estimate
from saurida_host.fishbase.tables import Row, Species, Tables

from ..emulators import Unavailable
from . import Rows, at_most

Z_90 = 1.645


class HeldOut(Tables):
    """The tables less one reference's studies of a species, or less whole species."""

    reference = ""
    species_out: frozenset[Species] = frozenset()
    subject: Species | None = None

    def _of(self, table: str, species: Species) -> list[Row]:
        rows = super()._of(table, species)
        if table == "popll":
            return rows
        if species in self.species_out:
            return []
        return [row for row in rows if species != self.subject or row[-1] != self.reference]


def measure() -> Rows:
    folder = os.environ.get("SAURIDA_FISHBASE")
    if not folder:
        raise Unavailable("set SAURIDA_FISHBASE to a folder of FishBase's tables")
    misses: dict[tuple[str, str], list[tuple[float, float]]] = defaultdict(list)
    for name, truth, found in _trials(Tables(Path(folder)), HeldOut(Path(folder))):
        misses[name, found.level].append((log(truth / found.value), found.error))
    for (name, level), pairs in sorted(misses.items()):
        holds = 100 * statistics.mean(abs(miss) <= Z_90 * error for miss, error in pairs)
        spread = statistics.pstdev(miss for miss, _ in pairs)
        verdict = "met" if 85 <= holds <= 95 else "MISSED"
        label = f"{name} from the {level}: {len(pairs)} studies, s.d. {spread:.2f}"
        yield label, f"holds {holds:.1f} %", f"85 to 95 %: {verdict}" * (name == "linf")
    yield at_most("saurida lookup, once installed", _seconds(folder), 1, "s")


def _trials(whole: Tables, less: HeldOut) -> Iterator[tuple[str, float, estimate.Estimate]]:
    """Each study's figures, beside the look-up without it; its species; and its genus."""
    for species in whole.species:
        truths = list(_studied(whole, species))
        less.subject, less.species_out = species, frozenset()
        for reference in {reference for _, _, reference in truths}:
            less.reference = reference
            found = estimate.life_history(less, species, "TL").estimates
            for name, truth, own in truths:
                if own == reference and name in found and found[name].level == "species":
                    yield name, truth, found[name]
        for level, out in ("genus", [species]), ("family", whole.genus(species) if truths else []):
            less.species_out = frozenset(out)
            found = estimate.life_history(less, species, "TL").estimates if truths else {}
            for name, truth, _ in truths:
                if name in found and found[name].level == level:
                    yield name, truth, found[name]


def _studied(tables: Tables, species: Species) -> Iterator[tuple[str, float, str]]:
    """Every wild study that has a total length, even one that FishBase marks as doubtful."""
    for _, loo, k, kind, total, place, *_, reference in tables._of("popgrowth", species):
        linf = loo if kind == "TL" else total
        if linf and k and float(linf) > 0 < float(k) and place != "captivity":
            yield from (("linf", float(linf), reference), ("k", float(k), reference))
    for name, figures in (
        ("m_over_k", estimate._m_over_k),
        ("l50_over_linf", estimate._l50_over_linf),
    ):
        yield from ((name, *found) for found in figures(tables, species))


def _seconds(folder: str) -> float:
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"XDG_DATA_HOME": home}
        times = []
        for words in [["fishbase", folder]] + 5 * [["lookup", "Lutjanus kasmira"]]:
            start = time.perf_counter()
            command = [sys.executable, "-m", "saurida_host", *words]
            subprocess.run(command, env=environment, check=True, capture_output=True)
            times.append(time.perf_counter() - start)
    return statistics.median(times[1:])
