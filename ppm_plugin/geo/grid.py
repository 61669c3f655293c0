"""A north-up grid of cells, and rectangles of it. Cell (0, 0) spans columns and rows 0 to 1."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array, Numbers
from .crs import facts, is_geographic

# Rows of a block, and the side of an output tile.
SLAB = 256
# In cells. A record typed exactly on a border must not cross it by rounding.
_BORDER_SLACK = 1e-9


class Window(NamedTuple):
    """A rectangle of cells, from its top left one."""

    column: int
    row: int
    width: int
    height: int

    def grown(self, margin: int) -> Window:
        """The window with `margin` more cells on every side."""
        return Window(self.column - margin, self.row - margin, self.width + 2 * margin, self.height + 2 * margin)

    def overlap(self, other: Window) -> Window | None:
        """The cells in both windows, or None."""
        column, row = max(self.column, other.column), max(self.row, other.row)
        width = min(self.column + self.width, other.column + other.width) - column
        height = min(self.row + self.height, other.row + other.height) - row
        return Window(column, row, width, height) if width > 0 and height > 0 else None

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Our place in an array that covers `outer`."""
        row, column = self.row - outer.row, self.column - outer.column
        return slice(row, row + self.height), slice(column, column + self.width)

    def holds(self, column: Array, row: Array) -> Array:
        """Whether each place lies in the window."""
        column, row = column - self.column, row - self.row
        return (column >= 0) & (column < self.width) & (row >= 0) & (row < self.height)

    def split(self, width: int, height: int) -> list[Window]:
        """Cut the window into tiles of at most this size, row by row."""
        right, bottom = self.column + self.width, self.row + self.height
        return [
            Window(column, row, min(width, right - column), min(height, bottom - row))
            for row in range(self.row, bottom, height)
            for column in range(self.column, right, width)
        ]


def spanning(windows: Sequence[Window]) -> Window:
    """The smallest window that holds all of these."""
    boxes = np.array(windows)
    low, high = boxes[:, :2].min(axis=0), (boxes[:, :2] + boxes[:, 2:]).max(axis=0)
    return Window(*low.tolist(), *(high - low).tolist())


@dataclass(frozen=True)
class Grid:
    """The cells of a raster: its top left corner and cell size in map units, and its size in cells."""

    left: float
    top: float
    cell_width: float
    cell_height: float
    width: int
    height: int
    crs: str

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.width, self.height)

    @property
    def geotransform(self) -> tuple[float, ...]:
        return (self.left, self.cell_width, 0.0, self.top, 0.0, -self.cell_height)

    @property
    def full_circle(self) -> float:
        """360° in the grid's x units, or 0 where x is not a longitude."""
        return 360 / facts(self.crs).unit if is_geographic(self.crs) else 0.0

    @property
    def wraps(self) -> bool:
        """Whether the grid goes round the globe, so that its last column borders its first."""
        return abs(self.width * self.cell_width - self.full_circle) < 0.01 * self.cell_width

    def to_map(self, column: Numbers, row: Numbers) -> tuple[Numbers, Numbers]:
        """The x and y of fractional columns and rows."""
        return self.left + column * self.cell_width, self.top - row * self.cell_height

    def to_grid(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Fractional columns and rows. A longitude is taken on the turn of the globe that is nearest the grid."""
        with np.errstate(over="ignore", invalid="ignore"):
            column = (x - self.left) / self.cell_width
            if circle := self.full_circle / self.cell_width:
                turns = np.floor((column + _BORDER_SLACK - self.width / 2) / circle + 0.5)
                column = column - np.where(np.abs(x) <= self.full_circle, turns, 0) * circle
            return column, (self.top - y) / self.cell_height

    def cell_at(self, column: Array, row: Array) -> Array:
        """The cell's number, row by row, or -1 off the grid. A border belongs to the cell east or south."""
        column, row = np.floor(column + _BORDER_SLACK), np.floor(row + _BORDER_SLACK)
        on_grid = self.whole.holds(column, row)
        return np.where(on_grid, np.where(on_grid, row, 0) * self.width + column, -1).astype(np.int64)

    def centres(self, cells: Array) -> tuple[Array, Array]:
        """The fractional columns and rows of the centres of numbered cells."""
        row, column = np.divmod(cells, self.width)
        return column + 0.5, row + 0.5

    def bounds(self, window: Window) -> tuple[float, float, float, float]:
        """A window's left, bottom, right and top, in map units."""
        left, top = self.to_map(window.column, window.row)
        right, bottom = self.to_map(window.column + window.width, window.row + window.height)
        return left, bottom, right, top
