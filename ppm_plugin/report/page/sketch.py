"""Small pictures of a region's values, for figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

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

    def table(self, names: Sequence[str]) -> Table:
        """The cells that are drawn, with their centres."""
        step = self.window.height // self.layers.shape[1]
        row, column = np.nonzero(~np.isnan(self.layers).all(axis=0))
        x, y = self.grid.to_map(self.window.column + column * step + 0.5, self.window.row + row * step + 0.5)
        texts = [
            [None if v != v else float(f"{v:.6g}") for v in layer] for layer in self.layers[:, row, column].tolist()
        ]
        columns = with_user_columns({"x": float, "y": float}, ((name, float) for name in names))
        return Table(columns, lambda: zip(x.tolist(), y.tolist(), *texts))


def sketch(cells: Cells, compute: Callable[[Block], Array], progress: Progress) -> Sketch:
    """Sketch values that are worked out from the cells.

    `compute` sees only the cells that are drawn.
    """

    def at_cells(_: int, block: Block, drawn: Array) -> Array:
        return compute(Block(block.window, block.index[drawn], block.values[:, drawn], block.weights[drawn]))

    return _sketch(cells, at_cells, progress)


def sketch_of_stored(cells: Cells, layers: Sequence[Callable[[int], Array]], progress: Progress) -> Sketch:
    """Sketch values that are kept block by block.

    Each of `layers` gives the values of all cells of the block with some number.
    """
    return _sketch(cells, lambda number, _, drawn: np.array([layer(number)[drawn] for layer in layers]), progress)


def _frame(cells: Cells, progress: Progress) -> Window:
    """The window that holds the cells. It goes on past the grid's eastern edge where that makes it much narrower."""
    extent, circle = cells.extent, cells.grid.width
    if not cells.grid.wraps or extent.width < circle / 2:
        return extent

    def columns_of(block: Block) -> Array:
        return np.flatnonzero(np.bincount(block.index % block.window.width)) + block.window.column

    columns = np.unique(np.concatenate(list(cells.map(columns_of, progress.unmeasured()))))
    widest = int(np.argmax(np.diff(columns)))
    width = int(columns[widest] + circle - columns[widest + 1]) + 1
    return extent._replace(column=int(columns[widest + 1]), width=width) if width < 0.6 * extent.width else extent


def _sketch(cells: Cells, compute: Callable[[int, Block, Array], Array], progress: Progress) -> Sketch:
    extent, circle = _frame(cells, progress), cells.grid.width
    step = -(-max(extent.width, extent.height) // _LONGEST_SIDE)
    rows, columns = -(-extent.height // step), -(-extent.width // step)

    def draw(number: int) -> tuple[Array, Array, Array]:
        block = cells.block(number)
        window = block.window
        on_lattice = np.zeros((window.height, window.width), bool)
        across = (np.arange(window.width) + window.column - extent.column) % circle
        on_lattice[(extent.row - window.row) % step :: step] = across % step == 0
        drawn = np.flatnonzero(on_lattice.ravel()[block.index])
        # An empty block would leave the number of layers unknown.
        drawn = drawn if len(drawn) else np.zeros(1, int)
        column, row = block.places(drawn)
        return (
            (row.astype(int) - extent.row) // step,
            (column.astype(int) - extent.column) % circle // step,
            np.atleast_2d(compute(number, block, drawn)),
        )

    layers: Array = np.zeros(0)
    for row, column, values in progress.map(draw, range(len(cells))):
        layers = np.full((len(values), rows, columns), np.nan, np.float32) if not len(layers) else layers
        layers[:, row, column] = np.clip(values, -1e38, 1e38)
    return Sketch(cells.grid, Window(extent.column, extent.row, columns * step, rows * step), layers)
