"""Square bins on a plane over the records, and Gaussian smoothing on them."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from ..geo.ground import LocalPlane
from ..runtime.arrays import Array
from ..runtime.products import product
from ..runtime.progress import Progress
from ..study.region.blocks import Block
from ..study.region.tiles import TileLevel
from ..study.study import Study

_BINS, _MOST_BINS_ACROSS = 8192, 192


def _searched_cells(study: Study, progress: Progress) -> Array:
    """The values of the cells with any effort, and below them the cells' weights, columns and rows."""

    def searched(block: Block) -> Array:
        live = np.flatnonzero(block.values[study.tiling.effort_row])
        return np.vstack([block.values[:, live], block.weights[live], *block.places(live)])

    return np.hstack(list(study.landscape.searched(progress).cells.map(searched, progress)))


class Bins:
    """Square bins over the records. Tiles, not points, are binned, so that records and counts share one partition.

    With `cell_by_cell`, the searched cells themselves are binned.
    """

    def __init__(self, study: Study, progress: Progress, cell_by_cell: bool = False) -> None:
        cells, positions = study.cells, study.positions
        self.study, self.plane = study, LocalPlane(positions)
        self._searched = _searched_cells(study, progress) if cell_by_cell else None
        flat, region = self.plane(positions), self.plane(cells.ground.positions(*cells.landmarks))
        margin = 0.15 * np.ptp(flat, axis=0).max() + cells.size
        self.low = np.maximum(flat.min(axis=0) - margin, np.minimum(region.min(axis=0), flat.min(axis=0))) - cells.size
        high = np.minimum(flat.max(axis=0) + margin, np.maximum(region.max(axis=0), flat.max(axis=0))) + cells.size
        span = high - self.low
        self.side = max(np.sqrt(span.prod() / _BINS), span.max() / _MOST_BINS_ACROSS, cells.size)
        self.shape = tuple(np.ceil(span / self.side).astype(int))
        self.count = int(np.prod(self.shape))
        self.step = 1
        # Coarser tiles serve while each bin still holds many, and the records are sparse among them.
        sparse = cell_by_cell or study.landscape.searched(progress) is not study.landscape
        while (
            not sparse
            and 2 * self.step * cells.size * 3 <= self.side
            and span.prod() / (2 * self.step * cells.size) ** 2 > 150 * len(flat)
        ):
            self.step *= 2
        self.level = study.tiling.level(self.step, progress) if self.step > 1 else None

    def of(self, column: Array, row: Array) -> Array:
        """Return the bin of each cell's tile, or `count` for one beyond the bins."""
        if self.step > 1:
            column, row = ((np.floor(axis / self.step) + 0.5) * self.step for axis in (column, row))
        flat = self.plane(self.study.cells.ground.positions(column, row))
        i, j = (np.floor((flat[:, axis] - self.low[axis]) / self.side).astype(np.intp) for axis in (0, 1))
        inside = (i >= 0) & (i < self.shape[0]) & (j >= 0) & (j < self.shape[1])
        return np.where(inside, i * self.shape[1] + j, self.count)

    def parts(self) -> list[Callable[[], tuple[Array, Array, tuple[Array, Array]]]]:
        """Return a loader for each part of the region. It gives the points' values, weights and (column, row)."""

        def cell_part(number: int) -> tuple[Array, Array, tuple[Array, Array]]:
            block = self.study.cells.block(number)
            return block.values, block.weights, block.places()

        def tile_part(level: TileLevel, number: int) -> tuple[Array, Array, tuple[Array, Array]]:
            points = level.part(number)
            return points.values, points.weights, self.study.cells.grid.centres(points.cells)

        def searched_part(rows: Array) -> tuple[Array, Array, tuple[Array, Array]]:
            return rows[:-3], rows[-3], (rows[-2], rows[-1])

        if self._searched is not None:
            return [partial(searched_part, self._searched)]
        if self.level:
            return [partial(tile_part, self.level, number) for number in range(len(self.level.tickets))]
        return [partial(cell_part, number) for number in range(len(self.study.cells))]

    def kernel(self, width: float) -> list[Array]:
        """Return a Gaussian kernel with a peak of 1 and a standard deviation of `width` bins; 0 is the bin alone.

        A Gaussian is separable, so the kernel is one matrix for each axis.
        """
        gaps = [np.subtract.outer(np.arange(length), np.arange(length)) for length in self.shape]
        return [np.exp(-0.5 * np.minimum((gap / width) ** 2, 120)) if width else (gap == 0) * 1.0 for gap in gaps]

    def smooth(self, kernel: list[Array], images: Array) -> Array:
        """Multiply images by a kernel. The last axis of `images` runs over the bins."""
        across = product(images.reshape(-1, self.shape[1]), kernel[1]).reshape(-1, *self.shape)
        # One product for all the images, each of which is too small to be worth a call.
        down = product(kernel[0], across.transpose(1, 0, 2).reshape(self.shape[0], -1))
        return down.reshape(self.shape[0], -1, self.shape[1]).transpose(1, 0, 2).reshape(images.shape)
