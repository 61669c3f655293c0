"""Finding the column that names the species, and the genus where that has a column of its own."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any

from ..tables.answers import column_texts, is_blank
from ..tables.columns import ROLES, Cells, columns_for, plain, terms, text_of
from .taxon_names import bare_name, hybrid_name, looks_like_species, species_of, split_name

_NOT_OF_SPECIES = re.compile(
    r"habitat|veg|local|lugar|site|sitio|place|lieu|ort$|region|count|pais|state|estado|prov|munic|host|associat|prey"
    r"|note|remark|comment|descr|observ(er|ad|ate|edby)|record(er|edby)|collect(or|ed)|cover|land|biom|soil|substrat"
    r"|type|tipo|method|basis|source"
)
_OF_SPECIES = re.compile(
    r"(observed|recorded|target|focal)?(species|taxon|spp?|especie|espece)(name|code|id|key|latin|scientific|common)*"
)
# Under these, a number or a code is that of an individual.
_OF_ORGANISMS = re.compile(r"(animal|organism|plant|bird)(name)?")
_ABBREVIATED = re.compile(r"[A-Z][a-z]?\. ?[a-z]{3,}")
_EPITHET = re.compile(r"[a-z-]{3,}")
_GENUS = ["genus", "genero", "genre", "gattung"]
_FULL_NAMES = terms(
    """acceptedscientificname acceptedname scientificname nombrecientifico nomecientifico nomscientifique nomvalide
    wissenschaftlichername latinname sciname nomlatin taxonname taxon speciesname species verbatimscientificname"""
)


def headed_species_columns(header: Sequence[str], sample: Sequence[Cells]) -> tuple[list[int], list[int]]:
    """Find the columns with a usual heading for species: those that are filled in the first rows, and all."""
    columns = columns_for(header, ROLES["species"])
    return [column for column in columns if column_texts(sample, column)], columns


def guess_species_column(header: Sequence[str], sample: Sequence[Cells]) -> int | None:
    """The first column whose values look like scientific names, or failing that whose heading speaks of species."""
    for column, heading in enumerate(header):
        if not _NOT_OF_SPECIES.search(plain(heading)) and _are_scientific(column_texts(sample, column)):
            return column
    for column, heading in enumerate(header):
        name = plain(heading)
        values = column_texts(sample, column)
        if values and (
            _OF_SPECIES.fullmatch(name) or (_OF_ORGANISMS.fullmatch(name) and not re.search(r"\d", "".join(values)))
        ):
            return column
    return None


def _are_scientific(names: set[str]) -> bool:
    """Nearly all end like Latin, or half do and the rest are at least written like it."""
    latin = {name for name in names if looks_like_species(name.capitalize()) or _ABBREVIATED.fullmatch(name)}
    # "Julia Davis" is capitalised as no species is.
    latin = {name for name in latin if not name.istitle()}
    if len(latin) >= 0.75 * len(names):
        return bool(names)
    return len(latin) >= len(names) / 2 and all(name[0].isupper() and split_name(name) for name in names - latin)


def name_cells(header: Sequence[str], sample: Sequence[Cells], column: int) -> Callable[[Cells], Any]:
    """What names a row's species: its cell, or its genus and that cell where the column holds bare epithets.

    A cell that is empty, or holds only one word of the name, gives way to a column such as scientificName.
    """
    genera = columns_for(header, _GENUS)
    values = column_texts(sample, column)
    if genera and genera[0] != column and sum(map(bool, map(_EPITHET.fullmatch, values))) > len(values) / 2:
        return itemgetter(genera[0], column)
    fuller = [other for other in columns_for(header, _FULL_NAMES) if other != column]
    # The user may group the records by genus, or by anything else.
    of_species = column in columns_for(header, ROLES["species"]) or _are_scientific(values)
    if not fuller or not of_species:
        return itemgetter(column)
    pick = itemgetter(column, *fuller)
    return lambda row: _completed(pick(row))


@lru_cache(2**14)
def _completed(cells: tuple[Any, ...]) -> Any:
    """The first cell, or the species of a later one that says more."""
    own, *others = map(text_of, cells)
    word = (bare_name(own) or own).casefold()
    for species in (
        hybrid_name(other) or species_of(other) for other in others if split_name(other) or hybrid_name(other)
    ):
        if is_blank(own) or word in species.casefold().split():
            return species
    return cells[0]


def full_name(cells: Any) -> str:
    """Join what `name_cells` gives into one name."""
    return " ".join(" ".join(map(text_of, cells if isinstance(cells, tuple) else [cells])).split())


def species_names(named: Collection[Any]) -> list[str]:
    """A name for each value that `name_cells` gave. An epithet stands alone unless several genera share it."""
    genera: dict[str, set[str]] = {}
    for genus, epithet in (cells for cells in named if isinstance(cells, tuple)):
        genera.setdefault(full_name(epithet), set()).add(full_name(genus))
    names = [
        full_name(cells[1] if isinstance(cells, tuple) and len(genera[full_name(cells[1])]) == 1 else cells)
        for cells in named
    ]
    return ["" if is_blank(name) else name for name in names]
