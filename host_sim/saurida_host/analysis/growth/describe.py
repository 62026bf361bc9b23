"""A growth curve as a record. K is per year."""

import calendar
import datetime
from importlib.util import find_spec

from saurida.methods import elefan

from ...messages import Message, Refusal
from ...records import Record
from .timeline import Timeline


def by_elefan(
    line: Timeline,
    linf: float | None = None,
    k: float | None = None,
    anchor: float | None = None,
    window: int | None = None,
) -> Record:
    found = elefan.search(line.series, linf, k, anchor, window, line.unit or "cm")
    figures = "linf", "k", "anchor", "phi", "esp", "asp", "rn", "window", "rival_k", "rival_rn"
    return {
        "method": "elefan",
        **{name: getattr(found, name) for name in figures},
        "anchors": [found.anchor],
        "season": 0.0,
        "summer": None,
        **_evidence(line, found),
        "inputs": {"linf": linf, "k": k, "anchor": anchor, "assumed": found.assumed},
        "warnings": line.warnings + found.messages,
    }


def can_fit_modes() -> bool:
    """Not in a browser."""
    return find_spec("scipy") is not None


def by_modes(line: Timeline, linf: float | None = None, k: float | None = None) -> Record:
    if not can_fit_modes():
        raise Refusal(Message("modes.no_scipy"))
    from .modes import fit_modes  # SciPy is slow to load

    found = fit_modes(line.series, linf, k)
    # ELEFAN's scan at this L∞ is a second opinion on K.
    scored = elefan.search(line.series, found.linf.value, found.k.value, unit=line.unit or "cm")
    return {
        "method": "modes",
        "linf": found.linf.value,
        "linf_low": found.linf.low,
        "linf_high": found.linf.high,
        "linf_error": found.linf.error,
        "k": found.k.value,
        "k_low": found.k.low,
        "k_high": found.k.high,
        "k_error": found.k.error,
        "phi": scored.phi,
        "anchor": found.anchors[0],
        "anchors": found.anchors,
        "season": found.season,
        "summer": found.summer,
        "cv": found.cv,
        "dispersion": found.dispersion,
        "abundance": [{"time": time, "index": index} for time, index in found.abundance],
        "conflict": found.conflict,
        **_evidence(line, scored),
        "inputs": {"linf": linf, "k": k, "assumed": []},
        "warnings": line.warnings + found.warnings,
    }


def without_evidence(record: Record) -> Record:
    """Less the long lists that only the pictures need."""
    return {name: value for name, value in record.items() if name not in _LONG}


_LONG = "limits", "samples", "scan", "abundance"


def _evidence(line: Timeline, found: elefan.Elefan) -> Record:
    series = found.series
    rows = zip(series.times, series.fish, series.catches, found.scores, strict=True)
    return {
        "unit": line.unit,
        "dates": len(line.series.times),
        "first_date": _date(line.series.times[0]) if line.dated else None,
        "last_date": _date(line.series.times[-1]) if line.dated else None,
        "measured": round(sum(series.fish)),
        "limits": series.limits,
        "samples": [
            {"date": _date(time) if line.dated else None, "time": time, "measured": round(fish)}
            | {"catches": catches, "scores": scores}
            for time, fish, catches, scores in rows
        ],
        "scan": [{"k": k, "rn": rn} for k, rn in zip(found.ks, found.rns, strict=True)],
    }


def _date(time: float) -> str:
    year = int(time)
    days = round((time - year) * (365 + calendar.isleap(year)))
    return str(datetime.date(year, 1, 1) + datetime.timedelta(days))
