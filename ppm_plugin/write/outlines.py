"""The outline of some of a region's cells, as a table of polygons."""

from __future__ import annotations

from typing import Callable

from osgeo import ogr

from ..geo.grid import Window
from ..geo.polygons import join, polygon_text, trace
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.tables import Table
from ..study.region.cells import Cells


def outline_table(cells: Cells, progress: Progress, chosen: Callable[[int], Array] | None = None) -> Table:
    """A row for each connected part of the chosen cells, or of all. `chosen` takes the number of a block."""

    def trace_block(number: int) -> tuple[Window, list[ogr.Geometry]]:
        block = cells.shares(number)
        return block.window, trace(block.window, block.dense(chosen(number) if chosen else True, False, bool))

    traced = list(progress.map(trace_block, range(len(cells))))
    parts = progress.wait_for(lambda: join(traced))
    return Table(
        {"part": int},
        lambda: ((number, polygon_text(rings, cells.grid)) for number, rings in enumerate(parts, 1)),
        cells.grid.crs,
        polygons=True,
    )
