"""Why a part of the report is left out."""

SENTENCES = {
    "needs_z": "it needs the catch curve's Z",
    "no_draws": "no resamplings were asked for",
    "needs_backward": "it needs the backward solution, from a terminal F and not a first one",
    "needs_measured": "the counts are raised, so the number of fish measured is needed",
    "columns_disagree": (
        "the columns of catch and of fish measured disagree on which classes are empty"
    ),
    "left_out": "Part of the report is left out: %(cause)s",
}
