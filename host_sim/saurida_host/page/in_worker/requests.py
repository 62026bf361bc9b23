"""What the page's scripts may ask of the worker, with JSON in and out."""

import json
from collections.abc import Callable
from pathlib import Path

from ...messages import Message
from ..in_browser import wire
from . import columns, keeping, results
from .job import Desk, Job

_REQUESTS: dict[str, Callable[..., object]] = {
    each.__name__: each
    for each in (
        columns.identify, columns.check_fishbase, columns.columns, results.species,
        results.verdicts, results.assess, results.advise, results.propose, results.brief,
        results.tables, keeping.keep_list, keeping.keep_samples,
    )
}  # fmt: skip


def call(request: str, inbox: str, outbox: str, progress: Callable[[str], None]) -> str:
    """[name, arguments] in; {"value": ...} or {"error": message} out."""

    def tell(message: Message) -> None:
        progress(wire.dumps(message))

    name, given = json.loads(request)
    desk = Desk(Path(inbox), Path(outbox), tell)
    try:
        if "job" in given:
            given["job"] = Job(desk, **given["job"])
        answer = wire.dumps({"value": _REQUESTS[name](desk, **given)})
    except ValueError as error:
        answer = wire.dumps({"error": wire.reason(error)})
    return desk.without_folders(answer)
