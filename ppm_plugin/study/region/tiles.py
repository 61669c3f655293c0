"""The ladder of quadratures: tiles of ever fewer cells, each standing for its valid area at one of its cells."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array, add_up, find_sorted, run_starts
from ...runtime.progress import Progress
from .blocks import Block, Shelf
from .cells import Cells

LEAST_POINTS = 100
_PART_POINTS = 65_536
# Levels from this step up are small, and are built together in one pass over the cells.
_SMALL_LEVEL = 8


class TilePoints(NamedTuple):
    """One quadrature point for each of some tiles.

    `tiles` and `cells` number each point's tile and cell, row by row in the whole grid.
    """

    tiles: Array
    cells: Array
    values: Array
    weights: Array

    def take(self, picks: Array) -> TilePoints:
        return TilePoints(*(field[..., picks] for field in self))


def _join(pieces: Sequence[TilePoints]) -> TilePoints:
    return TilePoints(*(np.concatenate(fields, axis=-1) for fields in zip(*pieces)))


@dataclass
class TileLevel:
    """The points of all tiles of `step` cells a side, in parts on a shelf."""

    step: int
    shelf: Shelf
    tickets: list[tuple]
    count: int

    def part(self, number: int) -> TilePoints:
        return TilePoints(*self.shelf.get(self.tickets[number]))


class Tiling:
    """The levels of one region, built on demand and shared by all species.

    With an effort raster a tile stands for Σ area × effort, so that patchy effort is integrated exactly.
    """

    def __init__(self, cells: Cells, effort_row: int | None = None) -> None:
        self.cells, self.effort_row = cells, effort_row
        self._levels: dict[int, TileLevel] = {}
        self._lock = threading.Lock()

    def steps(self, finest: int, progress: Progress) -> list[int]:
        """From the largest doubling of `finest` that leaves enough points, down to `finest`."""
        extent, steps = self.cells.extent, [finest]
        while 2 * steps[-1] * 9 <= max(extent.width, extent.height):
            steps.append(2 * steps[-1])
        self._build([step for step in steps if step >= _SMALL_LEVEL], progress)
        while len(steps) > 1 and self.level(steps[-1], progress).count < LEAST_POINTS:
            steps.pop()
        return steps[::-1]

    def expected_count(self, step: int) -> int:
        """A level's number of points, or an estimate if it is not built yet."""
        return self._levels[step].count if step in self._levels else max(self.cells.count // step**2, 1)

    def level(self, step: int, progress: Progress) -> TileLevel:
        """The level of this step, built once."""
        self._build([step], progress)
        return self._levels[step]

    def tile_of(self, cells: Array, step: int) -> Array:
        """The number of each cell's tile."""
        row, column = np.divmod(cells, self.cells.grid.width)
        return row // step * self._tiles_across(step) + column // step

    def _tiles_across(self, step: int) -> int:
        return -(-self.cells.grid.width // step)

    def _build(self, steps: list[int], progress: Progress) -> None:
        with self._lock:
            builders = [_LevelBuilder(self, step) for step in steps if step not in self._levels]
            if not builders:
                return
            for pieces in self.cells.map(lambda b: self._tile_block(b, [x.step for x in builders]), progress):
                for builder, (points, whole) in zip(builders, pieces):
                    builder.add(points, whole)
            self._levels.update({builder.step: builder.finish() for builder in builders})

    def _tile_block(self, block: Block, steps: list[int]) -> list[tuple[TilePoints, Array]]:
        """For each step: a point for every tile that the block touches, and whether the tile lies wholly in it."""
        window, grid = block.window, self.cells.grid
        effort = None if self.effort_row is None else block.values[self.effort_row]
        mass = block.dense(block.weights if effort is None else block.weights * effort, 0)
        usable = mass > 0
        usable_index = np.flatnonzero(usable)
        position = block.dense(np.arange(len(block.index), dtype=np.int32), -1, np.int32)
        row_starts, column_starts, pieces = np.arange(window.height), np.arange(window.width), []
        for step in steps:
            down = _Axis(window.row, window.height, grid.height, step)
            across = _Axis(window.column, window.width, grid.width, step)
            # Steps double, so each level's sums come from the one before.
            mass = np.add.reduceat(mass, np.searchsorted(column_starts, across.starts), axis=1)
            mass = np.add.reduceat(mass, np.searchsorted(row_starts, down.starts), axis=0)
            row_starts, column_starts = down.starts, across.starts
            i, j = np.nonzero(mass)
            row, column = _nearest_usable(usable, usable_index, down, across, i, j)
            picks = position[row, column]
            tiles = (down.first + i) * self._tiles_across(step) + across.first + j
            cells = (row + window.row) * np.int64(grid.width) + column + window.column
            points = TilePoints(tiles, cells, block.values[:, picks], mass[i, j])
            pieces.append((points, down.whole[i] & across.whole[j]))
        return pieces


class _Axis:
    """The tiles that a window touches along one axis, in the window's own cell numbers."""

    def __init__(self, origin: int, length: int, grid_length: int, step: int) -> None:
        self.first = origin // step
        edges = np.arange(self.first, (origin + length - 1) // step + 2) * step - origin
        self.starts, self.ends = np.maximum(edges[:-1], 0), np.minimum(edges[1:], length)
        self.whole = (edges[:-1] >= 0) & (np.minimum(edges[1:], grid_length - origin) <= length)
        self.centres = edges[:-1] + (step - 1) / 2
        self.nearest = np.clip(self.centres.astype(np.intp), self.starts, self.ends - 1)
        self.longest = int((self.ends - self.starts).max())


def _nearest_usable(usable: Array, index: Array, down: _Axis, across: _Axis, i: Array, j: Array) -> tuple[Array, Array]:
    """The usable cell nearest each tile's centre; among equals, the first in reading order.

    `index` numbers the usable cells of the window, in rising order.
    """
    row, column = down.nearest[i], across.nearest[j]
    missed = np.flatnonzero(~usable[row, column])
    if len(missed):
        i, j, width = i[missed, None], j[missed, None], usable.shape[1]
        rows = np.minimum(down.starts[i] + np.arange(down.longest), down.ends[i] - 1)
        # In each row of a tile, only the usable cells on either side of its middle can be the nearest.
        after = np.searchsorted(index, rows * width + across.nearest[j], "right")
        rows, sides = rows.repeat(2, axis=1), np.dstack([after - 1, after]).reshape(len(missed), -1)
        columns = index.take(sides, mode="clip") - rows * width
        distance = (rows - down.centres[i]) ** 2 + (columns - across.centres[j]) ** 2
        distance[(columns < across.starts[j]) | (columns >= across.ends[j])] = np.inf
        best = np.arange(len(missed)), distance.argmin(axis=1)
        row[missed], column[missed] = rows[best], columns[best]
    return row, column


class _LevelBuilder:
    def __init__(self, tiling: Tiling, step: int) -> None:
        self.tiling, self.step = tiling, step
        self.level = TileLevel(step, tiling.cells.shelf, [], 0)
        self._waiting: list[TilePoints] = []
        self._split: list[TilePoints] = []

    def add(self, points: TilePoints, whole: Array) -> None:
        if not whole.all():
            self._split.append(points.take(~whole))
            points = points.take(whole)
        self._waiting.append(points)
        if sum(len(piece.tiles) for piece in self._waiting) >= _PART_POINTS:
            self._shelve()

    def finish(self) -> TileLevel:
        if self._split:
            self._waiting.append(self._merge(_join(self._split)))
        self._shelve()
        return self.level

    def _merge(self, pieces: TilePoints) -> TilePoints:
        """One point for each tile that lay in several blocks."""
        row_and_column = np.divmod(pieces.cells, self.tiling.cells.grid.width)
        offsets = (index % self.step - (self.step - 1) / 2 for index in row_and_column)
        pieces = pieces.take(np.lexsort((pieces.cells, add_up(offset**2 for offset in offsets), pieces.tiles)))
        starts = run_starts(pieces.tiles)
        return pieces.take(starts)._replace(weights=np.add.reduceat(pieces.weights, starts))

    def _shelve(self) -> None:
        if sum(len(piece.tiles) for piece in self._waiting):
            points = _join(self._waiting)
            if np.any(points.tiles[1:] < points.tiles[:-1]):
                points = points.take(np.argsort(points.tiles, kind="stable"))
            if self.tiling.effort_row is not None:
                points = points._replace(weights=points.weights / points.values[self.tiling.effort_row])
            self.level.tickets.append(self.level.shelf.put(*points))
            self.level.count += len(points.tiles)
        self._waiting = []


def share_with_records(tiles: Array, record_tiles: Array) -> tuple[Array, Array, Array]:
    """Which records lie in these tiles, their tile's place, and among how many points it is shared."""
    position, found = find_sorted(tiles, record_tiles)
    position = position[found]
    _, inverse, counts = np.unique(position, return_inverse=True, return_counts=True)
    return np.flatnonzero(found), position, counts[inverse] + 1
