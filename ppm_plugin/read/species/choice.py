"""Keeping one species of a file that holds many."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from ...runtime.errors import PpmError
from ...runtime.text import listing, tr
from ..tables.columns import Cells
from .column import full_name
from .merging import merge_names
from .taxon_names import binomial, split_name, tidy_name

_MOST_NAMES = 10_000


class SpeciesChoice:
    """Picks one species' rows in a pass over a table. It takes in its subspecies, and an author never matters."""

    def __init__(self, source: str, chosen: str, names: Sequence[Callable[[Cells], Any]]) -> None:
        """Each of `names` picks cells of a row that may name the species, as GBIF's species and scientificName do."""
        if not names:
            raise PpmError(
                tr(
                    "{name} has no column of species names, so SPECIES_NAME cannot be used. Leave it empty.",
                    name=source,
                )
            )
        self._source, self._chosen, self._pickers = source, chosen, names
        self._species, self._rank = binomial(chosen), _lower_rank(chosen)
        self._is_chosen = lru_cache(_MOST_NAMES)(self._matches)
        self._names: set[str] = set()
        self._found = False

    def _matches(self, cell: Any) -> bool:
        name = full_name(cell)
        if len(self._names) < _MOST_NAMES:
            self._names.add(name)
        chosen, tidy = (tidy_name(text).casefold() for text in (self._chosen, name))
        # A hybrid or an open name is not taken apart, but it too may be followed by an author.
        written_alike = tidy == chosen or (len(chosen.split()) > 2 and tidy.startswith(f"{chosen} "))
        matches = written_alike or (binomial(name) == self._species and self._rank in ("", _lower_rank(name)))
        self._found |= matches
        return matches

    def others(self, rows: Sequence[Cells]) -> list[int]:
        """Which rows are of another species."""
        numbers = list(range(len(rows)))
        for pick in self._pickers:
            numbers = [number for number in numbers if not self._is_chosen(pick(rows[number]))]
        return numbers

    def check_found(self) -> None:
        """Raise an error that lists the table's species, if no row was of the chosen one."""
        if not self._found:
            genus = self._species.split()[:1]
            names = set(merge_names(self._names - {""}).values())
            raise PpmError(
                tr(
                    "{name} has no record of {species}. It holds: {names}. Give one of these as SPECIES_NAME.",
                    name=self._source,
                    species=self._chosen,
                    names=listing(sorted(names, key=lambda n: (n.casefold().split()[:1] != genus, n)), 30) or "-",
                )
            )


def _lower_rank(name: str) -> str:
    parts = split_name(name)
    return parts.lower_rank if parts else ""
