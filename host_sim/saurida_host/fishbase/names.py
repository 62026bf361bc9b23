"""A name as someone typed it, to the species that it means."""

import re
from collections import defaultdict
from difflib import get_close_matches

from saurida.methods.presets import TODAYS_NAMES

from ..messages import Message, Refusal
from .tables import Species, Tables

_MOST_NAMED = 4  # species in one suggestion


def plain(name: str) -> str:
    """Letters alone, so that case, spaces and hyphens do not matter. An author is dropped."""
    return "".join(filter(str.isalpha, re.sub(r"\(.*?\)", "", name).casefold()))


def spellings(name: str) -> list[str]:
    """The whole name; its first two words, as a form may add an author; and today's name."""
    whole, binomial = plain(name), plain(" ".join(name.split()[:2]))
    renamed = [plain(new) for old, new in TODAYS_NAMES.items() if plain(old) == whole]
    return [whole, *renamed, *[binomial] * bool(re.search(r"\d{4}", name))]


def find(tables: Tables, name: str) -> Species:
    """By its scientific name, that with the genus as an initial, or FishBase's English name."""
    wanted = spellings(name)
    initial, dot, epithet = name.strip().casefold().partition(".")
    candidates = [each for each in tables.species if each.name[:1].casefold() in _firsts(wanted)]
    found = [each for spelling in wanted for each in candidates if plain(each.name) == spelling][:1]
    if not found and dot and len(initial) == 1:
        found = [each for each in candidates if plain(each.name.split()[-1]) == plain(epithet)]
    found = found or [
        each
        for each in tables.species
        if each.english[:1].casefold() == wanted[0][:1] != "" and plain(each.english) == wanted[0]
    ]
    if len(found) > 1:
        raise Refusal(Message("fishbase.ambiguous", name=name, species=_listed(found)))
    if found:
        return found[0]
    if near := _near(tables, wanted[0]):
        raise Refusal(Message("fishbase.near_names", name=name, species=_listed(near)))
    raise Refusal(Message("fishbase.unknown_name", name=name))


def _firsts(spellings: list[str]) -> list[str]:
    return [spelling[:1] for spelling in spellings]


def _near(tables: Tables, wanted: str) -> list[Species]:
    """Only names that begin or end alike are compared, as comparing all would take seconds."""
    by_spelling = defaultdict(list)
    for species in tables.species:
        for name in species.name.casefold(), species.english.casefold():
            if name and (name[:3] == wanted[:3] or name[-4:] == wanted[-4:]):
                by_spelling[plain(name)].append(species)
    close = get_close_matches(wanted, by_spelling, _MOST_NAMED, 0.8)
    return [species for spelling in close for species in by_spelling[spelling]]


def _listed(species: list[Species]) -> str:
    return ", ".join(each.name for each in species[:_MOST_NAMED])
