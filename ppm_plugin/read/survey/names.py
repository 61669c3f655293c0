"""Matching the species of a survey, as its headings or cells spell them, with those of the records."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Callable

from ..species.taxon_names import binomial, looks_like_species
from ..tables.columns import SHAPEFILE_LETTERS, plain


def match_names(spelt: Sequence[str], species: Sequence[str], merge: bool) -> dict[str, str]:
    """The species that each spelling can only mean. With `merge`, several may mean the same one."""
    matched = {name: name for name in set(spelt).intersection(species)}
    keys: list[Callable[[str], str]] = [_letters, lambda name: _letters(binomial(name))]
    for key in keys:
        meanings: dict[str, list[str]] = {}
        for name in species:
            meanings.setdefault(key(name), []).append(name)
        taken = set() if merge else set(matched.values())
        for name in spelt:
            meant = meanings.get(key(name), [])
            if name not in matched and key(name) and len(meant) == 1 and meant[0] not in taken:
                matched[name] = meant[0]
    return matched


def _letters(name: str) -> str:
    """R puts an X before a heading that starts with a digit."""
    return plain(re.sub(r"^X(?=\d)", "", name))


def match_cut_headings(header: Sequence[str], species: Sequence[str]) -> dict[str, str]:
    """The headings that a shapefile has cut from the name of just one of these species."""
    if max(map(len, header), default=0) != SHAPEFILE_LETTERS:
        return {}
    cut = [name for name in header if len(name) == SHAPEFILE_LETTERS]
    # Where names are cut to the same letters, all but the first end in a number, and none can be told.
    clashes = {name[:8].casefold() for name in cut if re.fullmatch(r"[_\d]\d", name[8:])}
    matched = {}
    for heading in cut:
        meant = [name for name in species if plain(name[:SHAPEFILE_LETTERS]) == plain(heading)]
        if len(meant) == 1 and heading[:8].casefold() not in clashes:
            matched[heading] = meant[0]
    return matched


def names_another_species(heading: str, species: Sequence[str]) -> bool:
    """Whether it is a scientific name, or a code like those of the species, as sp4 is beside sp1."""

    def stem(name: str) -> str:
        return re.sub(r"\d+$", "#", plain(name))

    return looks_like_species(heading) or (stem(heading)[-1:] == "#" and stem(heading) in map(stem, species))
