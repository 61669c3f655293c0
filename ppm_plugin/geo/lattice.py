"""A coarse lattice over a part of a grid, on which journeys across the ground are measured."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..runtime.arrays import Array
from .grid import Window
from .ground import Ground

_MOST_NODES = 250_000
# Rows and columns to a neighbour. With the knight's moves, a journey is at most 3% longer than the straight line.
_MOVES = [(0, 1), (1, -2), (1, -1), (1, 0), (1, 1), (1, 2), (2, -1), (2, 1)]


class Lattice:
    """Squares of `step` cells that cover a window, with a node in the middle of each. Images have a value a node."""

    def __init__(self, ground: Ground, window: Window, step: int) -> None:
        self.window = window
        self.step = max(step, int(np.ceil(np.sqrt(window.width * window.height / _MOST_NODES))))
        self.shape = -(-window.height // self.step), -(-window.width // self.step)
        self.wraps = ground.grid.wraps and window.width == ground.grid.width
        row, column = (np.indices(self.shape).reshape(2, -1) + 0.5) * self.step
        column, row = np.minimum(column, window.width - 0.5), np.minimum(row, window.height - 0.5)
        self.positions = ground.positions(column + window.column, row + window.row)

    def nodes_at(self, column: Array, row: Array) -> Array:
        """The number of the node whose square holds each place. The places must lie in the window."""
        across, down = (column - self.window.column) // self.step, (row - self.window.row) // self.step
        return (down.clip(0, self.shape[0] - 1) * self.shape[1] + across.clip(0, self.shape[1] - 1)).astype(np.intp)

    def diagonal(self) -> float:
        """No place is farther than this from its node."""
        nodes = self.positions.reshape(*self.shape, -1)
        if min(self.shape) < 2:
            return np.inf
        return float(sum(np.linalg.norm(np.diff(nodes, axis=axis), axis=2).max() for axis in (0, 1)))

    def window_of(self, chosen: Array) -> Window:
        """The window that holds the squares of the chosen nodes."""
        row, column = np.divmod(np.flatnonzero(chosen), self.shape[1])
        left, top = self.window.column + self.step * int(column.min()), self.window.row + self.step * int(row.min())
        squares = Window(left, top, self.step * int(np.ptp(column) + 1), self.step * int(np.ptp(row) + 1))
        return squares.overlap(self.window) or self.window

    def journeys(self, starts: Array, friction: Array, limit: float) -> Array:
        """An image of the cheapest journey from any of the starting nodes, infinite beyond the limit.

        A unit of distance costs the `friction` of the nodes that it passes. NaN there bars the way.
        """
        friction = friction.ravel()
        here = np.flatnonzero(~np.isnan(friction))
        row, column = np.divmod(here, self.shape[1])

        def moved(down: float, across: float) -> Array:
            rows, columns = row + int(down), column + int(across)
            columns = columns % self.shape[1] if self.wraps else columns
            inside = (rows < self.shape[0]) & (columns >= 0) & (columns < self.shape[1])
            return np.where(inside, rows * self.shape[1] + columns, here)

        links = []
        for down, across in _MOVES:
            there = moved(down, across)
            # A knight's move passes over two other squares.
            is_long = abs(down * across) == 2
            passed = (
                [moved(down / 2, across / 2), moved(down - int(down / 2), across - int(across / 2))] if is_long else []
            )
            mean_friction = np.mean([friction[nodes] for nodes in (here, there, *passed)], axis=0)
            costs = mean_friction * np.linalg.norm(self.positions[there] - self.positions[here], axis=1)
            usable = costs > 0
            links.append((costs[usable], here[usable], there[usable]))
        costs, first, second = map(np.concatenate, zip(*links))
        graph = csr_matrix((costs, (first.astype(np.int32), second.astype(np.int32))), shape=(len(friction),) * 2)
        return dijkstra(graph, directed=False, indices=np.unique(starts), limit=limit, min_only=True).reshape(
            self.shape
        )

    def on_cells(self, image: Array, window: Window) -> Array:
        """Interpolate an image to the cells of a window, passing over its NaN. It is NaN outside the lattice."""
        result = np.full((window.height, window.width), np.nan, np.float32)
        if (shared := window.overlap(self.window)) is None:
            return result
        rows, down = self._weights(shared.row - self.window.row, shared.height, self.shape[0])
        columns, across = self._weights(shared.column - self.window.column, shared.width, self.shape[1])
        part = image[rows, columns]
        with np.errstate(invalid="ignore"):
            result[shared.within(window)] = (down @ np.nan_to_num(part) @ across.T) / (
                down @ ~np.isnan(part) @ across.T
            )
        return result

    def _weights(self, first: int, count: int, nodes: int) -> tuple[slice, Array]:
        """Along one axis: the nodes that bear on some cells, and the weight of each in each cell."""
        places = np.clip((first + np.arange(count) + 0.5) / self.step - 0.5, 0, nodes - 1)
        near = slice(int(places[0]), int(np.ceil(places[-1])) + 1)
        return near, np.maximum(1 - np.abs(places[:, None] - np.arange(near.start, near.stop)), 0)
