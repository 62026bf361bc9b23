"""Plots of the answer: SPR against its limit, and the sample with the model that gave it."""

from collections.abc import Iterable

from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, PercentFormatter

from saurida.methods.status import LIMIT, TARGET

from ..output.status import interval, percent
from ..records import Record
from .style import GREY, RUST, SEA, length_label

INK = "#1b262c"
ZONES = "#f6d5c8", "#fbf0d0", "#dcecdf"  # under the limit, under the target, and above
GEARS = "#a9cbd8", "#e3c58f", "#b5cfa5", "#cdb4d1"
SPR = "Spawning, as a share of that with no fishing (SPR)"
LONGEST_NAME = 30


def gauge(axes: Axes, record: Record) -> None:
    status = record["status"]
    _bars(axes, [status])
    axes.set(yticks=[], ylim=(-0.6, 1.1))
    spr = status["spr"]
    axes.text(
        min(max(spr, 0.075), 0.925), 0.42, f"{percent(spr)} ({interval(status)})",
        ha="center", color=INK, weight="bold", bbox={"fc": "white", "ec": "none", "pad": 1.5},
    )  # fmt: skip


def by_group(axes: Axes, groups: list[Record]) -> None:
    """A row a group, from the top down."""
    _bars(axes, [group.get("status") for group in groups])
    names = [group["name"] for group in groups]
    short = [x if len(x) <= LONGEST_NAME else x[: LONGEST_NAME - 1] + "…" for x in names]
    axes.set_yticks(range(len(groups)), short)
    axes.set_ylim(len(groups) - 0.4, -0.6)
    axes.tick_params(axis="y", length=0)


def _marks(statuses: Iterable[Record | None]) -> tuple[float, float]:
    """The limit and the target. Where species have their own, the plot shows the strictest."""
    marks = [(status["limit"], status["target"]) for status in statuses if status]
    return max(marks, default=(LIMIT, TARGET))


def _bars(axes: Axes, statuses: list[Record | None]) -> None:
    limit, target = _marks(statuses)
    for start, end, colour in zip((0, limit, target), (limit, target, 1), ZONES, strict=True):
        axes.axvspan(start, end, color=colour, lw=0)
    for share, name, side, dash in (
        (limit, "limit ", "right", "-"),
        (target, " target", "left", ":"),
    ):
        axes.axvline(share, color=RUST if share == limit else INK, ls=dash, lw=1.2)
        axes.text(share, 1.02, name, ha=side, va="bottom", transform=axes.get_xaxis_transform())
    for y, status in enumerate(statuses):
        if status:
            span = status["spr_low"], status["spr_high"]
            axes.plot(span, (y, y), color=INK, lw=3, solid_capstyle="butt")
            axes.plot(status["spr"], y, "o", color=INK, mec="white", ms=10, clip_on=False)
        else:
            axes.text(0.7, y, "no verdict", ha="center", va="center", color=INK, style="italic")
    axes.set(xlim=(0, 1), xticks=[i / 10 for i in range(11)], xlabel=SPR)
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    axes.spines["left"].set_visible(False)


def trend(axes: Axes, groups: list[Record]) -> None:
    """SPR by year. A year without a verdict is a gap in the line."""
    found = {group["year"]: group["status"] for group in groups if group.get("status")}
    first, last = min(found), max(found)
    years = range(first, last + 1)
    limit, target = _marks(found.values())
    for start, end, colour in zip((0, limit, target), (limit, target, 1), ZONES, strict=True):
        axes.axhspan(start, end, color=colour, lw=0)
    for share, name, dash in (limit, " limit", "-"), (target, " target", ":"):
        axes.axhline(share, color=RUST if share == limit else INK, ls=dash, lw=1.2)
        axes.text(1, share, name, va="center", transform=axes.get_yaxis_transform())
    lows, highs = ([status[end] for status in found.values()] for end in ("spr_low", "spr_high"))
    axes.vlines(list(found), lows, highs, color=INK, lw=1.5)
    sprs = [found[year]["spr"] if year in found else float("nan") for year in years]
    axes.plot(years, sprs, "o-", color=INK, mec="white", ms=7, lw=1, clip_on=False)
    top = min(max(0.6, 1.1 * max(highs)), 1)
    axes.set(xlim=(first - 0.5, last + 0.5), ylim=(0, top), ylabel="SPR")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.ticklabel_format(axis="x", useOffset=False)
    axes.yaxis.set_major_formatter(PercentFormatter(1, 0))


def histogram(axes: Axes, record: Record) -> None:
    status = record["status"]
    rows = (status or record)["classes"]
    widths = [row["upper"] - row["lower"] for row in rows if row["upper"] is not None]
    if len(widths) < len(rows):
        widths.append(widths[-1] if widths else 1)
    lowers, catches = [row["lower"] for row in rows], [row["catch"] for row in rows]
    gears = status["gears"] if status else []
    stacks = [(x["name"], x["catches"]) for x in gears] if gears[1:] else [("caught", catches)]
    under = [0.0] * len(rows)
    for (name, counts), colour in zip(stacks, GEARS if status else [SEA], strict=False):
        bars = axes.bar(
            lowers, counts, widths, under, align="edge", color=colour, edgecolor="white",
            linewidth=0.8 * (len(rows) < 80), label=name[:LONGEST_NAME],
        )  # fmt: skip
        under = [a + b for a, b in zip(under, counts, strict=True)]
    if rows[-1]["upper"] is None:
        axes.bar(lowers[-1], catches[-1], widths[-1], align="edge", color=GREY, label="plus group")
    if status:
        middles = [bar.get_x() + bar.get_width() / 2 for bar in bars]
        fitted, unfished = ([row[x] for row in status["classes"]] for x in ("expected", "unfished"))
        axes.plot(middles, fitted, color=SEA, lw=2, label="fitted model")
        axes.plot(middles, unfished, color=RUST, ls="--", lw=1.2, label="if never fished")
        axes.axvline(status["inputs"]["l50"], color=INK, ls=":", lw=1.2, label="half mature")
    axes.set(xlabel=length_label(record["unit"]), ylabel="Fish")
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
