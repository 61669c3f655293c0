"""A result table, whatever it is later written to."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, Callable

from .text import distinct_names

Row = Sequence[Any]


@dataclass
class Table:
    """Named, typed columns, and rows that come on demand: a skipped output costs nothing, and a long one streams.

    `crs` is None for a plain table. Otherwise the rows are points at the columns x and y ("" is an unknown CRS),
    or, with `polygons`, each row ends in an outline as WKT, which is not among the columns.
    """

    columns: dict[str, type]
    rows: Callable[[], Iterable[Row]]
    crs: str | None = None
    polygons: bool = False
    # The number of rows, where there may be very many and it is known beforehand.
    length: int = 0

    @classmethod
    def of(cls, columns: dict[str, type], rows: Iterable[Row]) -> Table:
        """A plain table of rows that are already at hand."""
        kept = [[plain_value(value) for value in row] for row in rows]
        return cls(columns, lambda: kept)


def plain_value(value: Any) -> Any:
    """A value as a sink or a file wants it: no numpy scalar, enum, NaN or infinity."""
    value = value.value if isinstance(value, Enum) else value
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value


def with_user_columns(ours: dict[str, type], theirs: Iterable[tuple[str, type]]) -> dict[str, type]:
    """Our columns, then the user's, renamed where they collide with ours or a GeoPackage's in any letter case."""
    theirs = list(theirs)
    taken = [*ours, "fid", "ogc_fid", "geom", "geometry"]
    names = distinct_names((name or "field" for name, _ in theirs), taken, str.casefold)
    return {**ours, **{name: kind for name, (_, kind) in zip(names, theirs)}}


def rows_of(*columns: Any) -> Iterator[Row]:
    """Arrays side by side, as rows of plain Python values."""
    return zip(*(column.tolist() for column in columns))
