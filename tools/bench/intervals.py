"""The report's 95 % intervals are of sampling error alone. How often do they hold the truth?"""

import tempfile
from pathlib import Path

import numpy as np

from saurida.methods import catch_curve, fstats
from saurida.methods.errors import InputError
from saurida.methods.midpoints import midpoints
from saurida.methods.values import read as read_values
from saurida_host.analysis.assessment import Assessment
from saurida_host.analysis.case import Case
from saurida_host.analysis.curve import CurveRequest
from saurida_host.reading import SampleRequest, read_sample
from saurida_host.report import bootstrap

from ..stocks import Sample, Stock, simulate
from . import Rows
from .advice import SEED

STOCKS = 150
DRAWS = 200


def held(stock: Stock, sample: Sample, path: Path) -> dict[str, float]:
    """For each kind of interval that the sample gives, the share that hold the truth."""
    read = read_sample(SampleRequest(str(sample.write(path))))
    case = Case(
        read, [read_values({"linf": stock.linf, "k": stock.k, "m": stock.m})], sample.measured
    )
    assessment = Assessment(case, CurveRequest())
    lengths = midpoints(assessment.table.lowers)
    truth = stock.f * stock.selection(np.array(lengths))

    def share(limits: list[tuple[float, float]]) -> float:
        lows, highs = np.array(limits, float).T
        return float(np.mean((lows <= truth) & (truth <= highs)))

    found = {
        "a class's F, by bootstrap": share(bootstrap.intervals(assessment, DRAWS, SEED)["f"][:-1])
    }
    if curve := assessment.fit().curve:
        found["a class's F, by the curve's band"] = share(fstats.band(curve, lengths))
    try:
        limb = catch_curve.by_length(sample.limits, sample.catches, stock.linf, stock.k)
    except InputError:
        return found
    return found | {"Z, by the catch curve": limb.z_low <= stock.f + stock.m <= limb.z_high}


def measure() -> Rows:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "sample.csv")
        runs = [held(*pair, path) for pair in simulate("steady", STOCKS, SEED)]
    for name in dict.fromkeys(name for run in runs for name in run):
        yield name, f"{100 * np.mean([run[name] for run in runs if name in run]):.0f} %", ""
