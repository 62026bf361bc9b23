"""The benchmarks. Each part yields rows of a figure's name, its value, and its target."""

from collections.abc import Iterator
from pathlib import Path

Rows = Iterator[tuple[str, str, str]]
ON_BOARD = Path(__file__).with_name("on_board")


def at_most(name: str, value: float, target: float, unit: str) -> tuple[str, str, str]:
    verdict = "met" if value <= target else "MISSED"
    return name, f"{value:.4g} {unit}", f"{target:g} {unit}: {verdict}"


def at_least(name: str, value: float, target: float, unit: str) -> tuple[str, str, str]:
    verdict = "met" if value >= target else "MISSED"
    return name, f"{value:.3g} {unit}", f"{target:g} {unit}: {verdict}"
