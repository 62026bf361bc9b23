"""The species, their verdicts and advice, the brief and the tables."""

import json
from collections.abc import Callable
from itertools import count
from math import ceil, floor, log10
from typing import NamedTuple

from saurida.methods.status import Status
from saurida.methods.values import Units, Values, read, resolve
from saurida.storage import stocks
from saurida.storage.sample import SEXES

from ...analysis import advice, status
from ...analysis import brief as briefing
from ...analysis.advice import AdviceRequest
from ...analysis.case import Case, of_a_status
from ...language import Language
from ...messages import Message
from ...output.groups import labelled
from ...output.status import flat
from ...reading import Group, saved
from ...records import Record
from ...report.brief import render
from ...report.export import as_csv
from ..in_browser import wire
from .job import Desk, Job

_MOST_KEPT = 200
_SLIDER_STEPS = 30  # at least


class Judged(NamedTuple):
    case: Case
    found: Status


_judged: dict[object, Judged] = {}


def _judge(job: Job, group: Group) -> Judged:
    """A fit is kept, as the list, the verdict and the advice all ask for the same."""
    key = job.source, job.key(group), json.dumps(job.typed_for(group))
    if key not in _judged:
        if len(_judged) >= _MOST_KEPT:
            _judged.clear()
        case = job.case(group)
        _judged[key] = Judged(case, status.estimate(case))
    return _judged[key]


def _progress(desk: Desk, job: Job) -> Callable[[], None]:
    turns, total = count(1), len(job.cases.groups.groups)
    return lambda: desk.tell(Message("app.working_on", number=next(turns), total=total))


def species(desk: Desk, job: Job) -> list[Record]:
    """Those with the most fish first."""
    rows = [_counted(job, group) for group in job.cases.groups.groups]
    return sorted(rows, key=lambda row: -row["fish"])


def _counted(job: Job, group: Group) -> Record:
    sample = group.sample
    return {
        "key": job.key(group),
        "name": job.name(group),
        "fish": round(sum(sample.measured)) if sample else 0,
        "trips": sample.reading["trips"] if sample else None,
        "gears": list(sample.gear_kinds) if sample else [],
    }


def verdicts(desk: Desk, job: Job) -> list[Record]:
    listing, step = species(desk, job), _progress(desk, job)
    groups = {job.key(group): group for group in job.cases.groups.groups}
    for row in listing:
        step()
        try:
            found = _judge(job, groups[row["key"]]).found
            row |= {"lead": found.lead, "too_heavy": found.too_heavy}
        except ValueError as error:
            row["problem"] = wire.reason(error)
    return listing


def assess(desk: Desk, job: Job, species: str) -> Record:
    group = job.group(species)
    sample = group.sample
    unit = (sample and sample.unit) or "cm"
    answer: Record = {
        "name": job.name(group),
        "unit": unit,
        "staged": bool(sample and sample.staged),
        "limits": sample.limits if sample else [],
        "catches": sample.catches if sample else [],
        "values": {},
        "warnings": of_a_status(sample.warnings) if sample else [],
        **_typed(job, group, unit),
    }
    try:
        answer["values"] = _in_use(job.case(group), unit)
        case, found = _judge(job, group)
    except ValueError as error:
        return answer | {"problem": wire.reason(error)}
    record = case.annotate(status.describe(case, found))
    verdict = {
        "too_heavy": found.too_heavy,
        "lead": found.lead,
        "finding": [found.finding, *found.basis],
        "spr": found.spr,
        "low": found.spr_low,
        "high": found.spr_high,
        "limit": found.limit,
        "target": found.target,
        "to_measure": [found.to_settle] if found.to_settle else [],
        "assumed": record["inputs"]["assumed"],
        "fitted": found.expected,
    }
    return answer | {"verdict": verdict, "catches": found.catches, "warnings": record["warnings"]}


def _typed(job: Job, group: Group, unit: str) -> Record:
    """For the form. Those of keyed samples are their stock's."""
    typed = job.typed_for(group)
    if job.data:
        return {"stock": None, "typed": typed}
    code, sex = int(group.values["species"]), SEXES.index(group.values.get("sex", ""))
    stored = stocks.load(job.source.store.as_posix(), code, sex)
    fields = _yearly([read(stored)], unit).fields() | {"name": stored.get("name", "")}
    own = {name: str(value) for name, value in fields.items()}
    return {"stock": {"species": code, "sex": sex}, "typed": own | typed}


def _yearly(sources: list[Values], unit: str) -> Values:
    return resolve([Values({}, Units(unit, "year")), *sources])


def _in_use(case: Case, unit: str) -> Record:
    values = _yearly([case.values], unit)
    listed = Message("app.from_the_list")
    return {
        name: {
            "number": value.number,
            "error": value.error,
            "origin": listed if isinstance(value.origin, str) else value.origin,
        }
        for name, value in values.known.items()
        if value.number is not None
    }


def _advice(judged: Judged, *proposals: tuple[float, float]) -> Record:
    return advice.of_status(*judged, AdviceRequest(proposals=proposals))


def _option(option: Record) -> Record:
    return {
        "label": option["label"],
        "safe": option["p_above_limit"],
        "yield": option["long_run_yield"],
        "lost": option["first_loss"],
        "years": option["years_to_recover"],
    }


def advise(desk: Desk, job: Job, species: str) -> Record:
    judged = _judge(job, job.group(species))
    found, linf = _advice(judged), judged.case.stock(needs_k=False).linf
    step = 10.0 ** floor(log10(linf / _SLIDER_STEPS))
    step *= 5 if 5 * step * _SLIDER_STEPS <= linf else 1
    first = found["minimum_size"] or judged.found.l50
    steps = {
        "least": max(1, floor(min(judged.found.limits[0], first) / step)),
        "most": ceil(linf / step) - 1,
        "first": round(first / step),
        "step": 1,
    }
    return {
        "said": found["recommendation"] + ([found["trend"]["text"]] if found["trend"] else []),
        "options": [_option(option) for option in found["options"]],
        "sizes": {name: round(n * step, 6) for name, n in steps.items()},
    }


def propose(desk: Desk, job: Job, species: str, size: float) -> Record:
    return _option(_advice(_judge(job, job.group(species)), (size, 1))["options"][-1])


def brief(desk: Desk, job: Job, title: str, language: str, species: str | None = None) -> str:
    step = _progress(desk, job)

    def work(case: Case) -> Record:
        step()
        return briefing.describe(case, AdviceRequest())

    if species is None:
        record = job.cases.describe(work, job.case)
    else:
        group = job.group(species)
        case = job.case(group)
        record = case.annotate(briefing.describe(case, AdviceRequest()))
        title = job.name(group) or title
    return render(record, title, Language(language))


def tables(desk: Desk, job: Job) -> None:
    """A species that has no verdict still has its classes."""
    found: dict[str, list[Record]] = {"status": [], "classes": [], "options": []}
    step = _progress(desk, job)
    for group in job.cases.groups.groups:
        step()
        own = {"classes": group.sample.classes() if group.sample else [], "options": []}
        try:
            judged = _judge(job, group)
            record = status.describe(*judged)
            own |= {"status": [flat(record)], "classes": record["classes"]}
            own["options"] = _advice(judged)["options"]
        except ValueError as error:
            own.setdefault("status", [{"error": str(error)}])
        for name, rows in own.items():
            found[name] += [labelled({"values": group.values}, row) for row in rows]
    for name, rows in found.items():
        columns: list[object] = [*dict.fromkeys(column for row in rows for column in row)]
        cells = [[row.get(str(column)) for column in columns] for row in rows]
        if rows:
            (desk.outbox / f"{name}.csv").write_bytes(as_csv([columns, *cells]))
    if job.data:
        settings = saved.of_reading(job.cases.groups.reading)
        (desk.outbox / "reading.toml").write_text(saved.dumps(settings), encoding="utf-8")
