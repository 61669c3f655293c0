"""A survey with a row for each site and species."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, Callable

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..records.absences import absence_marks, count_columns, status_columns
from ..records.faults import Fault, Record
from ..records.screening import place_fault
from ..records.source import Records, RecordSource, records_of
from ..records.summary_rows import names_a_total
from ..species.column import full_name, name_cells, species_names
from ..tables.answers import is_blank
from ..tables.columns import Cells, columns_for, plain, terms
from .answers import EMPTY, FOUND, NOT_FOUND, NOT_SURVEYED, UNKNOWN, UnknownAnswers, answer_in
from .visits import EVENT_IDS, plot_columns, visit_columns

# What people write for the species of a plot that had none.
_NOTHING = terms(
    """nothing nothingfound nospecies nospeciesfound nonefound nil empty emptyplot nocatch nodetections 0 ninguna
    ninguno nada nenhuma aucune aucun rien keine nichts leer"""
)


def read_long(
    source: RecordSource, species_column: int | None, observed: str, note: Callable[[Cells], None], progress: Progress
) -> tuple[Records, list[str], Array]:
    """The sites, the names as they are spelt, and what is said of each name at each site: EMPTY without a row.

    `note` is given the first row of each site.
    """
    unknown = UnknownAnswers()
    header = source.header
    answer_of = _answer_reader(source, observed, unknown)
    ids = (
        [header.index(source.event_column)]
        if source.event_column
        else columns_for(header, EVENT_IDS) + plot_columns(header)
    )
    telling = ids if source.event_column else ids + visit_columns(header)
    sites: dict[tuple[Any, ...], int] = {}
    names: dict[Any, int] = {}
    named_by = None if species_column is None else name_cells(header, source.sample, species_column)
    repeats = Counter[tuple[Any, ...]]()
    site_numbers, name_numbers, answers = array("i"), array("i"), array("b")

    def first_rows() -> Iterator[list[Record]]:
        for x, y, problem, cells in source.screened(progress, keep_absences=True):
            is_empty = problem == Fault.EMPTY_EVENT
            problem = place_fault(x, y, source.geographic) if is_empty else problem
            named = named_by(cells) if named_by else ""
            name, is_total, is_species = _read_name(named)
            if is_total:
                continue
            # The finds of one event may each have a position of their own.
            place = None if source.event_column or x != x or y != y else (x, y)
            key: tuple[Any, ...] = (problem, place, *(cells[column] for column in telling))
            if not source.event_column and (not ids or species_column is None):
                # Only its second row for a species shows that a place has a second plot.
                repeats[key, name] += 1
                key = (*key, repeats[key, name])
            if key not in sites:
                sites[key] = len(sites)
                note(cells)
                yield [Record(x, y, problem, cells)]
            if not problem and not is_empty and (species_column is None or is_species):
                site_numbers.append(sites[key])
                name_numbers.append(names.setdefault(named if isinstance(named, tuple) else name, len(names)))
                answers.append(answer_of(cells))

    records = records_of(source, first_rows())
    unknown.report(source.name, progress)
    table = np.full((len(sites), len(names)), EMPTY, np.int8)
    said = np.maximum(np.array(answers, np.int8), NOT_SURVEYED)
    np.maximum.at(table, (np.array(site_numbers, int), np.array(name_numbers, int)), said)
    return records, species_names(names), table


@lru_cache(4096)
def _read_name(named: Any) -> tuple[str, bool, bool]:
    """A row's name, whether it labels a total, and whether it names a species."""
    name = full_name(named)
    return name, names_a_total(name), not is_blank(name) and plain(name) not in _NOTHING


def _answer_reader(source: RecordSource, observed: str, unknown: UnknownAnswers) -> Callable[[Cells], int]:
    header, sample = source.header, source.sample
    columns = [source.column_named(observed)] if observed else status_columns(header, sample) + count_columns(header)
    marks = [] if observed else absence_marks(header, sample)
    if not columns and not marks and not source.event_column:
        raise PpmError(
            tr(
                "No column of {name} is named after a species of the records, or says what was found. Name a column "
                "after each species, or give the column of 0 and 1 as OBSERVED. Its columns are {names}.",
                name=source.name,
                names=listing(header, 30),
            )
        )
    # In Darwin Core a row is a find, unless it says otherwise.
    is_find = bool(source.event_column or not columns or (not observed and columns_for(header, ["occurrencestatus"])))

    def answer_of(cells: Cells) -> int:
        if any(mark.holds(cells) for mark in marks):
            return NOT_FOUND
        for column in columns:
            answer = answer_in(cells[column])
            if answer == UNKNOWN:
                unknown.add(header[column], cells[column])
            if answer not in (EMPTY, NOT_SURVEYED):
                return answer
        return FOUND if is_find else NOT_SURVEYED

    return answer_of
