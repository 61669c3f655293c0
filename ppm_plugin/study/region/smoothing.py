"""Gaussian smoothing over a region, in ground distance, corrected for the edge, and block by block."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import fft
from scipy.ndimage import map_coordinates

from ...geo.grid import SLAB, Window
from ...runtime.arrays import Array, group_members
from ...runtime.progress import Progress
from .blocks import Block
from .cells import Cells

_NODES_A_BANDWIDTH = 5
_CUT_OFF = 4.5
# Within this many km one kernel shape serves, whatever the projection.
_PATCH_KM = 300.0
_WIDEST_KERNEL = 400


def count_in_cells(cells: Cells, record_cells: Array) -> Callable[[Block], Array]:
    """A function that gives the number of records in each cell of a block."""
    positions = {block.window: position for block, _, position in cells.find(record_cells)}
    return lambda block: np.bincount(positions.get(block.window, np.zeros(0, int)), minlength=len(block.index))


class Smoother:
    """Σ K × mass ÷ Σ K × area: a density. Masses are first summed on a lattice much finer than the bandwidth."""

    def __init__(self, cells: Cells, bandwidth: float, mass: Callable[[Block], Array], progress: Progress) -> None:
        self.cells, self.bandwidth, self.progress, self.step = cells, bandwidth, progress, 1
        longest = np.linalg.norm(cells.ground.cell_steps(*cells.landmarks), axis=1).max(axis=1)
        side = float(np.median(longest))
        while self.step < SLAB and 2 * self.step * side * _NODES_A_BANDWIDTH <= bandwidth:
            self.step *= 2
        self._patch = SLAB * 8 if cells.ground.planar_distance else int(np.clip(_PATCH_KM / (side * self.step), 3, 64))
        self._shelf = cells.shelf.lend()

        def reduce(block: Block) -> tuple[Window, tuple]:
            nodes, (column, row) = self._nodes(block.window).grown(1), block.places()
            left, across = np.divmod(column / self.step - nodes.column - 0.5, 1)
            top, down = np.divmod(row / self.step - nodes.row - 0.5, 1)
            node, sums = (top * nodes.width + left).astype(np.intp), np.zeros((2, nodes.width * nodes.height))
            # Each cell is shared among the four nodes around it, so that its mass does not move.
            for total, weights in zip(sums, (mass(block), block.weights)):
                for first, part in ((node, weights * (1 - down)), (node + nodes.width, weights * down)):
                    total += np.bincount(first, part * (1 - across), len(total))
                    total += np.bincount(first + 1, part * across, len(total))
            return nodes, self._shelf.put(sums.reshape(2, nodes.height, nodes.width))

        self._pieces = list(cells.map(reduce, progress))

    def _nodes(self, window: Window) -> Window:
        return Window(
            window.column // self.step,
            window.row // self.step,
            -(-window.width // self.step),
            -(-window.height // self.step),
        )

    def _gather(self, window: Window) -> Array:
        sums, around = np.zeros((2, window.height, window.width)), round(self.cells.grid.width / self.step)
        for turn in (-around, 0, around) if self.cells.grid.wraps else (0,):
            for nodes, ticket in self._pieces:
                nodes = nodes._replace(column=nodes.column + turn)
                if shared := nodes.overlap(window):
                    (piece,) = self._shelf.get(ticket)
                    sums[(slice(None), *shared.within(window))] += piece[(slice(None), *shared.within(nodes))]
        return sums

    def _kernel(self, column: float, row: float) -> Array:
        steps = self.cells.ground.cell_steps(np.array([column]), np.array([row]))[0] * self.step / self.bandwidth
        metric = steps.T @ steps + 1e-12 * np.eye(2)
        half = np.minimum(np.ceil(_CUT_OFF * np.sqrt(np.diag(np.linalg.inv(metric)))), _WIDEST_KERNEL).astype(int)
        across, down = np.arange(-half[0], half[0] + 1), np.arange(-half[1], half[1] + 1)[:, None]
        squares = metric[0, 0] * across**2 + 2 * metric[0, 1] * across * down + metric[1, 1] * down**2
        return np.exp(-0.5 * squares) * (squares <= _CUT_OFF**2)

    def density(self, block: Block) -> Array:
        """The smoothed mass per unit of area, in each cell of a block."""
        nodes, (column, row) = self._nodes(block.window), block.places()
        across, down = column / self.step, row / self.step
        patches = (down - nodes.row) // self._patch * nodes.width + (across - nodes.column) // self._patch
        groups = list(group_members(patches.astype(np.intp)).values())
        kernels = [self._kernel(column[members].mean(), row[members].mean()) for members in groups]
        halo = nodes.grown(max(max(kernel.shape) for kernel in kernels) // 2 + 2)
        sums, density = self._gather(halo), np.empty(len(row))
        for members, kernel in zip(groups, kernels):
            self.progress.check()
            at = np.array([down[members] - halo.row, across[members] - halo.column]) - 0.5
            first, last = at.min(axis=1).astype(int), at.max(axis=1).astype(int) + 2
            half = np.array(kernel.shape) // 2
            near = sums[:, first[0] - half[0] : last[0] + half[0], first[1] - half[1] : last[1] + half[1]]
            shape = [fft.next_fast_len(length, True) for length in near.shape[1:]]
            smooth = fft.irfft2(fft.rfft2(near, shape) * fft.rfft2(kernel, shape), shape)
            mass, area = (
                map_coordinates(layer, at + (2 * half - first)[:, None], order=1, mode="nearest") for layer in smooth
            )
            # The transform leaves rounding noise where there should be nothing.
            density[members] = np.where(np.abs(mass) > 1e-11 * np.abs(near[0]).sum(), mass, 0) / area
        return density
