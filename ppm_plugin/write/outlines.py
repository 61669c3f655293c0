"""The outline of some of a region's cells: as a table of polygons, or as a few points that span them."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..geo.polygons import corners_in, polygon_texts, polygons_around
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.tables import Table
from ..study.region.cells import Cells


def outline_table(cells: Cells, progress: Progress, chosen: Callable[[int], Array] | None = None) -> Table:
    """A row for each connected part of the chosen cells, or of all. `chosen` takes the number of a block."""

    def corners(number: int) -> Array:
        block = cells.shares(number)
        return corners_in(block.window, block.dense(chosen(number) if chosen else True, False, bool))

    found = list(progress.map(corners, range(len(cells))))
    parts = progress.wait_for(lambda: polygons_around(found))
    return Table({"part": int}, lambda: enumerate(polygon_texts(parts, cells.grid), 1), cells.grid.crs, polygons=True)


def spanning_points(
    cells: Cells, progress: Progress, chosen: Callable[[int], Array] | None = None
) -> list[list[float]]:
    """The x and y of a few hundred corners that span the chosen cells, or all, in any projection."""
    grid = cells.grid

    def few(places: Array, evenly: int) -> Array:
        if not places.size:
            return places
        column, row = places
        # The last finds the ends of ground that the grid's edges part, at the antimeridian.
        axes = (column, row, column + row, column - row, (column + grid.width / 2) % grid.width)
        ends = [end for axis in axes for end in (axis.argmin(), axis.argmax())]
        return places[:, np.union1d(ends, np.linspace(0, len(row) - 1, evenly).astype(int))]

    def in_block(number: int) -> Array:
        return few(np.array(cells.shares(number).places(chosen(number) if chosen else slice(None))), 20)

    centres = few(np.hstack(list(progress.map(in_block, range(len(cells))))), 100)
    return np.column_stack(grid.to_map(*np.hstack([centres - 0.5, centres + 0.5]))).tolist()
