"""One row of records, and the reasons for which it may be left out."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from ...runtime.text import tr


class Fault(IntEnum):
    """Reasons to leave a record out that the record itself shows."""

    NONE = 0
    NO_COORDINATES = 1
    UNREADABLE = 2
    OFF_THE_GLOBE = 3
    AT_ZERO = 4
    ABSENT = 5
    UNCERTAIN = 6
    OTHER_SPECIES = 7
    RAGGED = 8
    SHORT = 9
    ZERO_COUNT = 10
    FOSSIL = 11
    CAPTIVE = 12
    SUMMARY = 13
    EMPTY_EVENT = 14
    NOT_A_POINT = 15
    FLAGGED = 16
    CUT = 17


# No cell of such a row can be trusted to be in its column.
RAGGED_FAULTS = (Fault.RAGGED, Fault.SHORT)


def reasons() -> list[str]:
    """The words for each `Fault`, by its number."""
    return [
        "",
        tr("without coordinates"),
        tr("with unreadable coordinates"),
        tr("with a longitude or latitude out of range"),
        tr("at 0,0"),
        tr("marked ABSENT"),
        tr("over the limit of coordinate uncertainty"),
        tr("of another species"),
        tr("with more fields than the header"),
        tr("with fewer fields than the header, so that their columns have shifted"),
        tr("absent, with a count of 0"),
        tr("marked as fossil"),
        tr("marked as captive or cultivated"),
        tr("holding a mean or total of other rows"),
        tr("from events at which nothing was recorded"),
        tr("with a line or polygon in place of a point"),
        tr("flagged by a check of quality"),
        tr("cut short at the end of the file"),
    ]


class Record(NamedTuple):
    """One row: its coordinates, the reason to leave it out if there is one, and its cells."""

    x: float
    y: float
    problem: Fault
    attributes: Sequence[Any]
