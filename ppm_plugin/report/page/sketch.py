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
# A frame's margin, as a share of its longer side and in cells.
_MARGIN, _LEAST_MARGIN = 0.06, 2
# Its least width and height, as shares of that side.
_NARROWEST, _LOWEST = 0.8, 0.3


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
    tight = _window_of(cells, is_chosen, progress, places)
    if tight is None:
        return None
    longer = max(tight.width, tight.height)
    frame = tight.grown(max(round(_MARGIN * longer), _LEAST_MARGIN))
    across = max(round(_NARROWEST * longer) - frame.width, 0) // 2
    down = max(round(_LOWEST * longer) - frame.height, 0) // 2
    frame = Window(frame.column - across, frame.row - down, frame.width + 2 * across, frame.height + 2 * down)
    grid = cells.grid
    if grid.wraps and frame.width > grid.width:
        frame = frame._replace(column=tight.column - (grid.width - tight.width) // 2, width=grid.width)
    if grid.full_circle:
        north_pole, south_pole = (
            round((grid.top - side * grid.full_circle / 4) / grid.cell_height) for side in (1, -1)
        )
        top, bottom = max(frame.row, min(north_pole, 0)), min(frame.row + frame.height, max(south_pole, grid.height))
        frame = frame._replace(row=top, height=bottom - top)
    return frame


def _window_of(
    cells: Cells, is_chosen: Callable[[int], Array], progress: Progress, places: tuple[Array, Array] | None = None
) -> Window | None:
    """The window that holds the chosen. It goes on past the grid's eastern edge where that makes it much narrower."""

    def columns_and_rows(number: int) -> tuple[Array, Array]:
        block = cells.shares(number)
        image = block.dense(is_chosen(number), False, bool)
        return np.flatnonzero(image.any(0)) + block.window.column, np.flatnonzero(image.any(1)) + block.window.row

    parts = [*progress.unmeasured().map(columns_and_rows, range(len(cells))), *([places] if places else [])]
    columns, rows = (np.unique(np.concatenate(axis).astype(int)).tolist() for axis in zip(*parts))
    if not columns:
        return None
    window = Window(columns[0], rows[0], columns[-1] - columns[0] + 1, rows[-1] - rows[0] + 1)
    if not cells.grid.wraps or window.width < cells.grid.width / 2:
        return window
    widest_gap = int(np.argmax(np.diff(columns)))
    width = columns[widest_gap] + cells.grid.width - columns[widest_gap + 1] + 1
    return window._replace(column=columns[widest_gap + 1], width=width) if width < 0.6 * window.width else window


def _whole_region(cells: Cells, progress: Progress) -> Window:
    may_cross = cells.grid.wraps and cells.extent.width >= cells.grid.width / 2
    return (_window_of(cells, lambda _: np.array(True), progress) if may_cross else None) or cells.extent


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
        across = np.arange(block.window.width) + block.window.column - window.column
        column_at = position(across % grid.width if grid.wraps else across, columns)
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
