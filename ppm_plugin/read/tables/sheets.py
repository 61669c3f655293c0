"""Rows of text under a header, and how the header is found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Callable

from ...runtime.errors import PpmError
from ...runtime.findings import Finding
from ...runtime.limits import MAX_COLUMNS
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from .answers import is_blank
from .columns import (
    CoordinateColumns,
    find_column,
    find_coordinates,
    names_degrees,
    plain,
)
from .geometry_text import geometry_column

HEADER_SEARCH_ROWS = 50


class UnknownLayout(PpmError):
    """No coordinate columns were found."""


@dataclass
class Hints:
    """What the user said about a table."""

    crs: str = ""
    x_field: str = ""
    y_field: str = ""

    def coordinates(self, header: Sequence[str], sample: Sequence[list[str]] = ()) -> CoordinateColumns | None:
        """Find the coordinate columns: those that the user named, or else by their headings."""
        if not self.x_field:
            return find_coordinates(header, sample)
        x, y = (
            header.index(f) if f in header else find_column(header, [plain(f)]) for f in (self.x_field, self.y_field)
        )
        return None if x is None or y is None else CoordinateColumns(x, y, names_degrees(header[x], header[y]), [])


@dataclass
class Sheet:
    """A header, and a way to stream the rows below it."""

    name: str
    header: list[str]
    rows: Callable[[Progress], Iterator[list[str]]]
    delimiter: str = ""
    # From a .prj file.
    crs: str = ""
    event_column: str = ""
    findings: list[Finding] = field(default_factory=list)


def find_header(rows: Sequence[list[str]], hints: Hints) -> int | None:
    """The index of the first row that names coordinate columns."""
    return next((number for number, row in enumerate(rows) if hints.coordinates(row[: MAX_COLUMNS + 1])), None)


def find_header_over_geometry(rows: Sequence[list[str]], hints: Hints) -> int | None:
    """The index of the header of a table whose points are written into one column, under any heading."""
    first = next((number for number, row in enumerate(rows) if geometry_column([row]) is not None), 0)
    above = [number for number in range(first) if len(rows[number]) == len(rows[first])]
    column = geometry_column([rows[first]]) if above and not hints.x_field else None
    headed = [] if column is None else [number for number in above if not is_blank(rows[number][column])]
    return headed[-1] if headed else None


def no_coordinates(name: str, first_row: Sequence[str], hints: Hints) -> PpmError:
    """The error for a table in which the coordinate columns were not found."""
    found = listing((cell[:40] for cell in first_row), 15) or "-"
    if hints.x_field:
        return PpmError(
            tr(
                "{name} lacks the column {x} or {y}. It starts with: {found}.",
                name=name,
                x=hints.x_field,
                y=hints.y_field,
                found=found,
            )
        )
    return UnknownLayout(
        tr(
            "No coordinate columns were found in {name}, which starts with: {found}. Name them longitude and latitude, "
            "or x and y, or give X_FIELD and Y_FIELD in Import records.",
            name=name,
            found=found,
        )
    )
