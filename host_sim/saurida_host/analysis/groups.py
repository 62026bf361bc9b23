"""One result for each group of a file. A group that fails does not stop the rest."""

from collections.abc import Callable

from ..messages import Message, Refusal, cause_of
from ..reading import Group, Groups, Sample
from ..records import Record


def describe(groups: Groups, work: Callable[[Sample], Record]) -> Record:
    """Each of its `groups` has a `name` and `values`, then the fields of `work` or an `error`.

    A file that is not grouped gives just the record of `work`, or raises what that raises.
    """
    if not groups.by:
        (only,) = groups.groups
        assert only.sample
        return work(only.sample)
    results = [_attempt(group, work) for group in groups.groups]
    if all("error" in result for result in results):
        first = results[0]
        raise Refusal(Message("reading.no_result", group=first["name"], cause=first["error"]))
    return {
        "by": groups.by,
        "groups": results,
        "reading": groups.reading,
        "warnings": list(groups.warnings),
    }


def _attempt(group: Group, work: Callable[[Sample], Record]) -> Record:
    named: Record = {"name": group.name, "values": group.values}
    if group.year is not None:
        named["year"] = group.year
    if group.sample is None:
        return named | {"error": group.error}
    try:
        return named | work(group.sample)
    except ValueError as error:
        return named | {"error": cause_of(error)}
