"""What a report's first page shows of one sample, as a record. A part that is missing says why."""

from saurida.methods.status import Status

from ..messages import cause_of
from ..records import Record
from . import advice, status
from .advice import AdviceRequest
from .case import Case, of_a_status


def describe(case: Case, request: AdviceRequest) -> Record:
    return with_status(case, request)[0]


def with_status(case: Case, request: AdviceRequest) -> tuple[Record, Status | None]:
    """`lacking` maps each part that is None to the reason."""
    sample, values, found = case.sample, case.values, None
    record: Record = {"status": None, "advice": None, "warnings": [], "lacking": {}}
    record |= {"classes": sample.classes(), "unit": sample.unit}
    record["species"] = case.name or sample.label("species_name") or sample.label("species")
    try:
        found = status.estimate(case)
        record |= {"status": status.describe(case, found), "warnings": [*found.messages]}
        record["advice"] = advice.of_status(case, found, request)
    except ValueError as error:
        # It goes on without a part that the sample cannot give, but not past a bad value.
        given = values.get("l50"), values.error("linf"), values.error("m")
        typed = values.get("linf") is not None and not values.known["linf"].origin
        if request != AdviceRequest() if found else typed and any(x is not None for x in given):
            raise
        record["lacking"]["advice" if found else "status"] = cause_of(error)
    # Those that bear on the verdict are shown beside it.
    of_the_file = [x for x in of_a_status(sample.warnings) if x.key != "reading.chosen_width"]
    record["cautions"] = [*of_the_file, *case.warnings, *record["warnings"]]
    return record, found
