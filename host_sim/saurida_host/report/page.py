"""The report as one HTML page that needs no other file."""

import sys
from base64 import b64encode
from pathlib import Path

import jinja2
from tqdm import tqdm

from saurida import __version__

from ..output import assessment, curve, forecast, growth, maturity, status
from ..records import Record, figure
from . import overview, plots

MOST_IN_FULL = 12  # groups. With more, each has only its verdict and its sample


def render(record: Record, title: str) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"figure": figure, "embedded": _embedded, "sentence": _sentence}
    environment.globals |= {
        "title": title,
        "kind": overview.kind,
        "version": __version__,
        "draw": lambda name, one: plots.draw(name, one, "svg"),
        "text": {
            "assessment": assessment,
            "curve": curve,
            "forecast": forecast,
            "growth": growth,
            "maturity": maturity,
            "status": status,
        },
    }
    if "groups" not in record:
        return environment.get_template("one.html").render(one=record)
    groups = record["groups"]
    return environment.get_template("groups.html").render(
        record=record,
        overview=overview.of(record),
        trends=plots.trends(groups, "svg"),
        comparison=plots.comparison(groups, "svg"),
        in_full=len(groups) <= MOST_IN_FULL,
        groups=tqdm(groups, "drawing", leave=False, delay=2, disable=not sys.stderr.isatty()),
    )


def _embedded(svg: bytes) -> str:
    return "data:image/svg+xml;base64," + b64encode(svg).decode()


def _sentence(message: object) -> str:
    phrase = str(message)
    return phrase[:1].upper() + phrase[1:] + ("" if phrase.endswith((".", "?")) else ".")
