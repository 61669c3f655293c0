"""Small pictures of a region's values, for figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...geo.framing import columns_in, frame_of, window_of
from ...geo.grid import Grid, Window
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.tables import Table, with_user_columns
from ...study.region.blocks import Block
from ...study.region.cells import Cells

_LONGEST_SIDE = 600


@dataclass
class Sketch:
    """A region's values at a lattice of cells, few enough to draw.

    `layers` is n × rows × columns, NaN outside the region, and covers `window`.
    """

    grid: Grid
    window: Window
    layers: Array

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """Its left, bottom, right and top, in map units."""
        return self.grid.bounds(self.window)

    @property
    def step(self) -> int:
        """How many cells lie between two that are drawn."""
        return self.window.height // self.layers.shape[1]

    def places(self, row: Array, column: Array) -> tuple[Array, Array]:
        """The grid's columns and rows of the cells at these positions in a layer."""
        return self.window.column + column * self.step + 0.5, self.window.row + row * self.step + 0.5

    def table(self, names: Sequence[str]) -> Table:
        """The cells that are drawn, with their centres."""
        row, column = np.nonzero(~np.isnan(self.layers).all(axis=0))
        x, y = self.grid.to_map(*self.places(row, column))
        texts = [
            [None if v != v else float(f"{v:.6g}") for v in layer] for layer in self.layers[:, row, column].tolist()
        ]
        columns = with_user_columns({"x": float, "y": float}, ((name, float) for name in names))
        return Table(columns, lambda: zip(x.tolist(), y.tolist(), *texts))


def sketch(cells: Cells, compute: Callable[[Block], Array], progress: Progress, frame: Window | None = None) -> Sketch:
    """Sketch values that are worked out from the cells, within a frame or else all over the region.

    `compute` sees only the cells that are drawn.
    """

    def at_cells(_: int, block: Block, drawn: Array) -> Array:
        return compute(Block(block.window, block.index[drawn], block.values[:, drawn], block.weights[drawn]))

    return _sketch(cells, at_cells, progress, frame)


def sketch_of_stored(
    cells: Cells, layers: Sequence[Callable[[int], Array]], progress: Progress, frame: Window | None = None
) -> Sketch:
    """Sketch values that are kept block by block.

    Each of `layers` gives the values of all cells of the block with some number.
    """
    return _sketch(
        cells, lambda number, _, drawn: np.array([layer(number)[drawn] for layer in layers]), progress, frame
    )


def frame_around(
    cells: Cells, is_chosen: Callable[[int], Array], progress: Progress, places: tuple[Array, Array] | None = None
) -> Window | None:
    """A frame for some of the cells and for `places` (columns, rows), with a margin. None if there are none.

    `is_chosen` takes the number of a block.
    """
    columns, rows = _occupied(cells, is_chosen, progress)
    if places:
        columns, rows = np.r_[columns, places[0]], np.r_[rows, places[1]]
    return frame_of(cells.grid, columns, rows) if len(columns) else None


def _occupied(cells: Cells, is_chosen: Callable[[int], Array], progress: Progress) -> tuple[Array, Array]:
    """The columns and the rows that hold a chosen cell."""

    def in_block(number: int) -> tuple[Array, Array]:
        block = cells.shares(number)
        image = block.dense(is_chosen(number), False, bool)
        return np.flatnonzero(image.any(0)) + block.window.column, np.flatnonzero(image.any(1)) + block.window.row

    columns, rows = zip(*progress.unmeasured().map(in_block, range(len(cells))))
    return np.concatenate(columns), np.concatenate(rows)


def _whole_region(cells: Cells, progress: Progress) -> Window:
    may_cross = cells.grid.wraps and cells.extent.width >= cells.grid.width / 2
    return window_of(cells.grid, *_occupied(cells, lambda _: np.array(True), progress)) if may_cross else cells.extent


def _sketch(
    cells: Cells, compute: Callable[[int, Block, Array], Array], progress: Progress, frame: Window | None
) -> Sketch:
    window, grid = frame or _whole_region(cells, progress), cells.grid
    step = -(-max(window.width, window.height) // _LONGEST_SIDE)
    rows, columns = -(-window.height // step), -(-window.width // step)

    def position(offsets: Array, count: int) -> Array:
        """Where in a layer the cells go that lie this far into the frame, or -1 for those that are not drawn."""
        return np.where((offsets % step == 0) & (offsets >= 0) & (offsets < count * step), offsets // step, -1)

    def draw(number: int) -> tuple[Array, Array, Array]:
        block = cells.block(number)
        column_at = position(columns_in(window, grid, np.arange(block.window.width) + block.window.column), columns)
        row_at = position(np.arange(block.window.height) + block.window.row - window.row, rows)
        drawn = np.flatnonzero(np.outer(row_at >= 0, column_at >= 0).ravel()[block.index])
        row, column = np.divmod(block.index[drawn], block.window.width)
        # An empty block would leave the number of layers unknown.
        values = np.atleast_2d(compute(number, block, drawn if len(drawn) else np.zeros(1, int)))
        return row_at[row], column_at[column], values[:, : len(drawn)]

    layers: Array = np.zeros(0)
    for row, column, values in progress.map(draw, range(len(cells))):
        layers = np.full((len(values), rows, columns), np.nan, np.float32) if not len(layers) else layers
        layers[:, row, column] = np.clip(values, -1e38, 1e38)
    return Sketch(grid, Window(window.column, window.row, columns * step, rows * step), layers)
