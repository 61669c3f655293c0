"""The exact share of each cell that each of many zones covers, a window at a time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array, run_starts
from .carrying import Piece
from .grid import SLAB, Grid, Window
from .ground import row_tapers
from .outline import SLIVER, cut_into_cells, sweep
from .rings import boxes_of, oriented_rings, split_edges


class Runs(NamedTuple):
    """Stretches of a window's cells, numbered row by row, that a zone covers with one share. `stop` is past the end."""

    zone: Array
    start: Array
    stop: Array
    share: Array


class Coverage:
    """Zones on a grid, from valid polygons in its columns and rows. Those of one zone must not overlap.

    The shares are those of `Outline`, but as runs: the work grows with the zones' edges, and not with their areas.
    """

    def __init__(self, pieces: Sequence[Piece], grid: Grid) -> None:
        self._tapers = row_tapers(grid)
        self._rings = oriented_rings([polygon for _, polygon in pieces])
        self._zones = np.array([zone for zone, polygon in pieces for _ in polygon], np.int64)
        self._boxes = boxes_of(self._rings)

    def runs(self, window: Window) -> Runs:
        """The runs in a window."""
        start, end, zone = self._edges(window)
        start, end, edge = cut_into_cells(start, end)
        row = np.floor((start[:, 1] + end[:, 1]) / 2).astype(np.int64)
        kept = (row >= 0) & (row < window.height)
        row, stride = row[kept], window.width + 1
        column, descent, west = sweep(start[kept], end[kept], row, window.width, self._tapers[window.row + row])
        keys = (zone[edge[kept]] * window.height + row) * stride + column
        order = np.argsort(keys, kind="stable")
        firsts = run_starts(keys[order])
        # For each cell that an edge crosses: the share of the cells east of it, and its own.
        east = np.cumsum(np.add.reduceat(descent[order], firsts))
        own = east - np.add.reduceat(west[order], firsts)
        zone_row, column = np.divmod(keys[order[firsts]], stride)
        zone, row = np.divmod(zone_row, window.height)
        cell = row * window.width + column
        cut = np.flatnonzero((own > SLIVER) & (column < window.width))
        whole = np.flatnonzero((east[:-1] > 0.5) & (np.diff(cell) > 1))
        return Runs(
            np.r_[zone[cut], zone[whole]],
            np.r_[cell[cut], cell[whole] + 1],
            np.r_[cell[cut] + 1, cell[whole + 1]],
            np.r_[np.where(own[cut] > 1 - SLIVER, 1, own[cut]), np.ones(len(whole))],
        )

    def _edges(self, window: Window) -> tuple[Array, Array, Array]:
        """The starts, ends and zones of the edges that bear on a window, from its top left corner."""
        corner, size = np.array(window[:2]), np.array(window[2:])
        near = np.flatnonzero(((self._boxes[:, 2:] > corner) & (self._boxes[:, :2] < corner + size)).all(axis=1))
        rings = [self._rings[number] for number in near]
        points = np.vstack([np.zeros((0, 2)), *rings]) - corner
        ring = np.repeat(near, np.array([len(ring) for ring in rings], np.intp))
        is_edge = ring[1:] == ring[:-1]
        if len(points):
            # So that most of a very long edge can be left out.
            parts = np.abs(np.diff(points, axis=0)).max(axis=1) * is_edge // SLAB + 1
            points, edge = split_edges(points, np.r_[parts, 1].astype(np.intp))
            ring = ring[edge]
        rows = points[:, 1]
        in_rows = (np.maximum(rows[1:], rows[:-1]) > 0) & (np.minimum(rows[1:], rows[:-1]) < window.height)
        edges = np.flatnonzero((ring[1:] == ring[:-1]) & in_rows)
        return points[edges], points[edges + 1], self._zones[ring[edges]]
