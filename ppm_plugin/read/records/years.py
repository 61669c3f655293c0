"""The years in which records were made."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date, timedelta
from functools import lru_cache
from typing import Any, NamedTuple

from ..tables.answers import number_in
from ..tables.columns import Cells, columns_for, terms, text_of

UNDATED = 0
DATE_HEADINGS = terms(
    """year eventyear yearcollected collectionyear observationyear obsyear surveyyear startdateyear yr ano anio anno
    annee jahr fundjahr jaar eventdate date observedon observationdate obsdate dateobserved datecollected collectiondate
    collectingdate colldate earliestdatecollected recorddate surveydate samplingdate sampledate visitdate startdate
    datetime timestamp fecha fechadelevento fechacolecta fechadecolecta data datacoleta datadecoleta datum funddatum
    dateobs dateobservation datedobservation datedebut verbatimeventdate"""
)
# By itself, or at the start of a date such as 19850317.
_YEAR = re.compile(r"(?<!\d)(1[6-9]\d\d|20\d\d)(?:[01]\d[0-3]\d)?(?!\d)")
_WHOLE_DATE = re.compile(r"\d[-./,] ?\w{1,9}[-./,] ?\d")
# A spreadsheet counts days. Lower numbers could be years, and 9999 is a code for a missing one.
_DAY_NUMBER = re.compile(r"(?!9999)\d{4,5}(?:[.,]\d+)?")
_DAY_ZERO, _DAY_NUMBERS = date(1899, 12, 30), range(2600, 55_000)
# What spreadsheets and databases write for an empty date.
_NO_DATE = re.compile(r"1899\D12\D3[01]|(3[01]\D12|12\D3[01])\D1899|1900\D01\D0[01]|0?[01]\D0?[01]\D1900")


class YearSpan(NamedTuple):
    """The first and last year of some records, and how many of them state a year, and how many none."""

    first: int
    last: int
    dated: int
    undated: int


@lru_cache(2**16)
def year_in(cell: Any) -> int:
    """The year of a date in any order, the first of a period, or UNDATED. Two digits do not tell the century."""
    text = text_of(cell)[:60]
    if _DAY_NUMBER.fullmatch(text) and int(number_in(text)) in _DAY_NUMBERS:
        return (_DAY_ZERO + timedelta(number_in(text))).year
    found = _YEAR.search(text)
    return int(found[1]) if found and not _NO_DATE.match(text) else UNDATED


def date_columns(header: Sequence[str], sample: Sequence[Cells]) -> list[int]:
    """The columns that may say when a record was made, the surest first."""
    # A datum may also be geodetic, such as NAD 1927.
    doubtful = columns_for(header, ["data", "datum"], cut=False)
    return [
        column
        for column in columns_for(header, DATE_HEADINGS, cut=False)
        if column not in doubtful or any(_WHOLE_DATE.search(text_of(row[column])) for row in sample)
    ]


def years_of(rows: Sequence[Cells], columns: Sequence[int]) -> list[int]:
    """Each row's year, from the first of these columns that gives one."""
    years = [UNDATED] * len(rows)
    for column in columns:
        years = [year or year_in(row[column]) for year, row in zip(years, rows)]
    return years
