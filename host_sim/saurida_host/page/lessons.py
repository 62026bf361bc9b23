"""The lessons, with the samples that they start from."""

import json
import re
from pathlib import Path
from typing import Any

from saurida.methods.trips import GEARS

from ..link import boards
from ..messages import Message
from ..reading import SampleRequest, read_groups
from ..reading.preview import preview


def read() -> list[dict[str, Any]]:
    """A lesson's `example` names a file in examples/, whose trips join it as `samples`.

    Each step gains the words that it `quotes` from the display.
    """
    text = Path(__file__).with_name("lessons.json").read_text(encoding="utf-8")
    lessons: list[dict[str, Any]] = json.loads(text)
    for lesson in lessons:
        if "example" in lesson:
            lesson["samples"] = _samples(boards.ROOT / "examples" / lesson["example"])
        for step in *lesson["steps"], lesson["question"]:
            shows = str(Message(step["shows"])) if "shows" in step else ""
            step["quotes"] = " ".join(re.findall("`(.*?)`", shows)).split()
    return lessons


def _samples(path: Path) -> list[tuple[dict[str, int], list[tuple[int, float]], str]]:
    """Each one's fields, counts and trip. Its species has a code, or is 1; its lengths are cm."""
    by = ["species"] * ("species" in preview(SampleRequest(str(path))).roles)
    found = []
    for group in read_groups(SampleRequest(str(path), by=by)).groups:
        sample = group.sample
        if not sample:
            raise ValueError(f"{path.name}: {group.error}")
        width = round(1000 * sample.reading["width"])
        start, origin = divmod(round(1000 * sample.limits[0]), width)
        fields = {"species": int(group.name) if by else 1, "width": width, "origin": origin}
        for trip in sample.trips:
            counts = [(start + i, fish) for i, fish in trip.counts.items()]
            gear = GEARS.index(sample.gear_kinds.get(trip.gear, ""))
            found.append((fields | {"date": trip.date, "gear": gear}, counts, trip.name))
    return found
