"""The share of the staged fish that are mature, against length."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import PercentFormatter

from saurida.methods.maturity import share_mature

from ..output.maturity import fits
from ..records import Record
from .style import RUST, SEA, length_label

_LOOKS = {"females": (RUST, "o", "-"), "males": (SEA, "s", "--"), "all": ("#1b262c", "o", "-")}


def ogives(axes: Axes, record: Record) -> None:
    """A point's area follows its fish. The bar at one half is L50's 90 % interval."""
    shown = fits(record["maturity"])
    if len(shown) > 2:
        del shown["all"]
    most = max(row["staged"] for fit in shown.values() for row in fit["classes"])
    for name, fit in shown.items():
        (colour, marker, dash), rows = _LOOKS[name], fit["classes"]
        axes.scatter(
            [(row["lower"] + row["upper"]) / 2 for row in rows],
            [row["mature"] / row["staged"] for row in rows],
            [6 + 70 * row["staged"] / most for row in rows],
            color=colour, marker=marker, alpha=0.5, linewidths=0,
        )  # fmt: skip
        lengths = np.linspace(rows[0]["lower"], rows[-1]["upper"], 100)
        shares = [share_mature(x, fit["l50"], fit["l95"]) for x in lengths]
        axes.plot(lengths, shares, color=colour, ls=dash, label=name)
        axes.plot((fit["l50_low"], fit["l50_high"]), (0.5, 0.5), color=colour, lw=3)
    axes.set(xlabel=length_label(record["unit"]), ylabel="Mature", ylim=(-0.05, 1.05))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
