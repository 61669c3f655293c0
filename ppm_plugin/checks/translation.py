"""The translation edge correction for any shape: |A| / |A ∩ (A + h)| for a pair that is h apart."""

from __future__ import annotations

import numpy as np
from scipy import fft
from scipy.ndimage import map_coordinates

from ..geo.ground import LocalPlane
from ..runtime.arrays import Array, add_up
from ..runtime.progress import Progress
from ..study.region.blocks import Block
from ..study.region.cells import Cells

_PIXELS = 768
_TABLE_HALF = 256
_GREATEST_WEIGHT = 100.0


class Overlap:
    """The share of the region that stays inside when it is shifted, tabulated for shifts up to `reach`."""

    def __init__(self, cells: Cells, plane: LocalPlane, reach: float, progress: Progress) -> None:
        mask, pixel = _grid_pixels(cells, progress) if cells.ground.planar_distance else _plane_pixels(cells, plane)
        # The plane stretches some distances in a large region.
        self._spacing = reach * (1.0 if cells.ground.planar_distance else 1.5) / (_TABLE_HALF - 1)
        lags = np.arange(-_TABLE_HALF, _TABLE_HALF + 1) * self._spacing
        padded = [
            fft.next_fast_len(int(size + min(size, lags[-1] / abs(side)) + 2), True)
            for size, side in zip(mask.shape, pixel)
        ]
        shared = fft.irfft2(np.abs(fft.rfft2(mask, padded)) ** 2, padded) / mask.sum()
        shared[0, 0] = 1
        shifts = [np.clip(lags / side, -size, size) + size for side, size in zip(pixel, mask.shape)]
        shared = shared[np.ix_(*(np.arange(-size, size + 1) % length for size, length in zip(mask.shape, padded)))]
        # Between whole pixels, the overlap of a pixel mask is exactly bilinear.
        interpolated = map_coordinates(shared, np.meshgrid(*shifts, indexing="ij"), order=1, mode="nearest")
        self.table = np.maximum(interpolated, 0)
        self._weights = 1 / np.maximum(self.table.ravel(), 1 / _GREATEST_WEIGHT)

    def weights(self, across: Array, up: Array) -> Array:
        """Return the edge correction's weight for pairs that are this far apart in x and in y."""
        i, j = (
            np.clip(gap * (1 / self._spacing) + (_TABLE_HALF + 0.5), 0, 2 * _TABLE_HALF).astype(np.intp)
            for gap in (across, up)
        )
        return self._weights[i * len(self.table) + j]

    def uncorrected_k(self, distances: Array) -> Array:
        """Return what K without a correction is for Poisson records: the overlap's integral over each disc."""
        edges = np.r_[0, distances]
        angles = (np.arange(64) + 0.5) * np.pi / 64
        rings = np.sqrt((edges[:-1] ** 2 + edges[1:] ** 2) / 2)[:, None]
        overlap = (1 / self.weights(rings * np.cos(angles), rings * np.sin(angles))).mean(axis=1)
        return np.cumsum(overlap * np.pi * np.diff(edges**2))


def _grid_pixels(cells: Cells, progress: Progress) -> tuple[Array, Array]:
    """The region's share of each pixel, indexed by x and y, and the pixel's signed sides."""
    extent = cells.extent
    step = -(-max(extent.width, extent.height) // _PIXELS)
    shape = (extent.width // step + 1, extent.height // step + 1)
    sides = step * np.diag(cells.ground.cell_steps(np.zeros(1), np.zeros(1))[0])

    def areas(block: Block) -> Array:
        column, row = block.places()
        i = (column.astype(np.intp) - extent.column) // step
        j = (row.astype(np.intp) - extent.row) // step
        return np.bincount(i * shape[1] + j, block.weights, shape[0] * shape[1])

    total = add_up(cells.map(areas, progress))
    return total.reshape(shape) / abs(sides.prod()), sides


def _plane_pixels(cells: Cells, plane: LocalPlane) -> tuple[Array, Array]:
    outline = plane(cells.ground.positions(*cells.landmarks))
    margin = 0.1 * np.ptp(outline, axis=0).max() + cells.size
    low, span = outline.min(axis=0) - margin, np.ptp(outline, axis=0) + 2 * margin
    side = span.max() / _PIXELS
    axes = [start + side * np.arange(int(length / side) + 1) for start, length in zip(low, span)]
    x, y = np.meshgrid(*axes, indexing="ij")
    flat = np.column_stack([x.ravel(), y.ravel()])
    shares = cells.lookup(cells.grid.cell_at(*cells.ground.places(plane.back(flat))))[1] * plane.covers(flat)
    return shares.reshape(x.shape), np.array([side, side])
