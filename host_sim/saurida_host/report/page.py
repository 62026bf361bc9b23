"""The report as one HTML page that needs no other file: the brief, and then the evidence."""

import sys
from base64 import b64encode

from tqdm import tqdm

from ..language import ENGLISH, Language
from ..output import assessment, curve, forecast, growth, maturity
from ..records import Record, figure
from . import brief, plots

MOST_IN_FULL = 12  # groups. With more, each has only its brief


def render(record: Record, title: str, language: Language = ENGLISH) -> str:
    """The evidence is for a scientist, and stays in English."""
    environment = brief.environment(title, ENGLISH)
    environment.filters |= {"figure": figure, "embedded": _embedded}
    environment.globals |= {
        "draw": lambda name, one: _embedded(plots.draw(name, one, "svg")),
        "text": {
            "assessment": assessment,
            "curve": curve,
            "forecast": forecast,
            "growth": growth,
            "maturity": maturity,
        },
    }
    groups = record.get("groups", [record])
    shown = groups if len(groups) <= MOST_IN_FULL else []
    evidence = environment.get_template("evidence.html").render(
        record=record,
        trends=plots.trends(groups, "svg") if "groups" in record else {},
        groups=tqdm(shown, "drawing", leave=False, delay=2, disable=not sys.stderr.isatty()),
    )
    return brief.render(record, title, language, evidence)


def _embedded(svg: bytes) -> str:
    return "data:image/svg+xml;base64," + b64encode(svg).decode()
