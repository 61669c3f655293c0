"""iNaturalist's private columns hold the true places of obscured records. They are read only where the user asks."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..tables.columns import find_column, plain
from .faults import RAGGED_FAULTS, Record
from .source import RecordSource

# A shapefile leaves private_la, private_lo and private_pl.
_PRIVATE = re.compile(r"private(la|lo|pl|po)$|private(lat|lon|lng|place|posit)")


def is_private(name: str) -> bool:
    """Whether a heading is that of one of iNaturalist's private columns."""
    return bool(_PRIVATE.match(plain(name)))


def without_private_columns(source: RecordSource, progress: Progress) -> RecordSource:
    """Drop the private columns from a source, and say so in the log."""
    hidden = [column for column, name in enumerate(source.header) if is_private(name)]
    if not hidden:
        return source
    progress.info(
        tr(
            "The private columns of {name} are neither used nor written: {columns}.",
            name=source.name,
            columns=listing(source.header[column] for column in hidden),
        )
    )
    shown = [column for column in range(len(source.columns)) if column not in hidden]

    def rows(progress: Progress) -> Iterator[Record]:
        for x, y, problem, cells in source.rows(progress):
            if problem in RAGGED_FAULTS:
                # Where fields have shifted, any but the first may be a private one.
                yield Record(math.nan, math.nan, problem, [None if c else cells[c] for c in shown])
            else:
                yield Record(x, y, problem, [cells[column] for column in shown])

    return replace(source, columns=[source.columns[column] for column in shown], rows=rows)


def with_true_places(rows: Iterator[list[str]], header: Sequence[str], x: int, y: int) -> Iterator[list[str]]:
    """Fill the private columns `x` and `y` from the public ones where empty, and elsewhere unmark the obscuring.

    This is for the user who names the private columns. They are empty where the public place is the true one.
    """
    longitude, latitude, accuracy, public_accuracy = (
        find_column(header, [name])
        for name in ("longitude", "latitude", "positionalaccuracy", "publicpositionalaccuracy")
    )
    switches = {"coordinatesobscured": "false", "geoprivacy": "", "taxongeoprivacy": ""}
    cleared = {column: switches[plain(name)] for column, name in enumerate(header) if plain(name) in switches}
    for row in rows:
        if len(row) == len(header) and row[x].strip():
            for column, value in cleared.items():
                row[column] = value
            if public_accuracy is not None:
                row[public_accuracy] = "" if accuracy is None else row[accuracy]
        elif len(row) == len(header) and longitude is not None and latitude is not None:
            row[x], row[y] = row[longitude], row[latitude]
        yield row
