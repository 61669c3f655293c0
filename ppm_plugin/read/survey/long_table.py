"""A survey with a row for each site and species."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Iterator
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
from ..tables.answers import is_blank
from ..tables.columns import Cells, columns_for, terms, text_of
from .answers import EMPTY, FOUND, NOT_FOUND, NOT_SURVEYED, UNKNOWN, UnknownAnswers, answer_in

_SITE_IDS = terms(
    """eventid samplingeventidentifier checklistid visitid surveyid sampleid locationid siteid site sitename sitecode
    plotid plot releve quadrat station sitio parcela placette"""
)
_VISITS = terms("""visit replicate eventdate date year fecha""")


def read_long(
    source: RecordSource, species_column: int | None, observed: str, progress: Progress
) -> tuple[Records, list[str], Array]:
    """The sites, the names as they are spelt, and what is said of each name at each site: EMPTY without a row."""
    unknown = UnknownAnswers()
    header = source.header
    answer_of = _answer_reader(source, observed, unknown)
    ids = [header.index(source.event_column)] if source.event_column else columns_for(header, _SITE_IDS)
    telling = ids if source.event_column else ids + columns_for(header, _VISITS)
    sites: dict[tuple[Any, ...], int] = {}
    names: dict[str, int] = {}
    repeats = Counter[tuple[Any, ...]]()
    site_numbers, name_numbers, answers = array("i"), array("i"), array("b")

    def first_rows() -> Iterator[list[Record]]:
        for x, y, problem, cells in source.screened(progress, keep_absences=True):
            is_empty = problem == Fault.EMPTY_EVENT
            problem = place_fault(x, y, source.geographic) if is_empty else problem
            name = "" if species_column is None else " ".join(text_of(cells[species_column]).split())
            # The finds of one event may each have a position of their own.
            place = None if source.event_column or x != x or y != y else (x, y)
            key: tuple[Any, ...] = (problem, place, *(cells[column] for column in telling))
            if not source.event_column and (not ids or species_column is None):
                # Only its second row for a species shows that a place has a second plot.
                repeats[key, name] += 1
                key = (*key, repeats[key, name])
            if key not in sites:
                sites[key] = len(sites)
                yield [Record(x, y, problem, cells)]
            if not problem and not is_empty and (species_column is None or not is_blank(name)):
                site_numbers.append(sites[key])
                name_numbers.append(names.setdefault(name, len(names)))
                answers.append(answer_of(cells))

    records = records_of(source, first_rows())
    unknown.report(source.name, progress)
    table = np.full((len(sites), len(names)), EMPTY, np.int8)
    said = np.maximum(np.array(answers, np.int8), NOT_SURVEYED)
    np.maximum.at(table, (np.array(site_numbers, int), np.array(name_numbers, int)), said)
    return records, list(names), table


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
