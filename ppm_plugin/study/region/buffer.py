"""Cutting the region to within a distance of the records."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...geo.grid import Window
from ...geo.ground import Ground
from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.findings import Finding, Kind
from ...runtime.progress import Progress
from ...runtime.text import tr
from .blocks import Block
from .cells import Cells

_EDGE_SAMPLES = 8
_PATCH = 16
# A range may well be in a few parts. Past this many for each place, slopes shrink by a tenth or more.
_FEW_ISLANDS, _ISLAND_SHARE = 3, 0.03


def buffer_test(ground: Ground, column: Array, row: Array, distance: float) -> Callable[[Window], bool]:
    """A test that fails only for windows wholly beyond the distance from every place."""
    tree = cKDTree(ground.positions(column, row))
    return window_test(ground, lambda positions: tree.query(positions)[0], distance)


def window_test(ground: Ground, gap: Callable[[Array], Array], distance: float) -> Callable[[Window], bool]:
    """A test that fails only for windows wholly beyond the distance from a shape. `gap` measures from positions."""

    def near(window: Window) -> bool:
        across = window.column + np.linspace(0, window.width, window.width // _PATCH + 2)
        down = window.row + np.linspace(0, window.height, window.height // _PATCH + 2)
        positions = ground.positions(*(axis.ravel() for axis in np.meshgrid(across, down)))
        nodes = positions.reshape(len(down), len(across), -1)
        slack = sum(np.linalg.norm(np.diff(nodes, axis=axis), axis=2).max() for axis in (0, 1))
        return bool(gap(positions).min() <= 1.02 * distance + slack)

    return near


def within_buffer(cells: Cells, column: Array, row: Array, distance: float, progress: Progress) -> Cells:
    """Cut the region to within a distance of some places.

    A cell that the buffer's edge crosses counts with its share inside.
    """
    if distance < 0.75 * cells.size:
        raise PpmError(
            tr(
                "BUFFER ({distance} {unit}) is smaller than a cell ({size} {unit}). Give a longer distance.",
                distance=distance,
                size=cells.size,
                unit=cells.ground.unit,
            )
        )
    ground = cells.ground
    tree = cKDTree(ground.positions(column, row))
    near = buffer_test(ground, column, row, distance)
    limit = ground.chord(distance)
    offsets = (np.arange(_EDGE_SAMPLES) + 0.5) / _EDGE_SAMPLES - 0.5

    def share(block: Block) -> Array | None:
        if not near(block.window):
            return None
        column, row = block.places()
        sides = np.linalg.norm(ground.cell_steps(*block.places(np.linspace(0, len(row) - 1, 9).astype(int))), axis=1)
        margin = 0.55 * sides.sum(axis=1).max()
        gap = tree.query(ground.positions(column, row), distance_upper_bound=limit + margin)[0] - limit
        edge = np.flatnonzero(np.abs(gap) < margin)
        shares = (gap <= -margin).astype(float)
        for across in offsets:
            for down in offsets:
                gap = tree.query(ground.positions(column[edge] + across, row[edge] + down))[0] - limit
                shares[edge] += np.clip(0.5 - gap * _EDGE_SAMPLES / sides.mean(), 0, 1) / _EDGE_SAMPLES**2
        return shares

    return cells.cut(share, progress)


def _islands(positions: Array, distance: float) -> int:
    """Into how many groups the places fall, when those within the distance of each other are joined."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    thinned = positions[np.unique(np.floor(positions / (distance / 3)), axis=0, return_index=True)[1]]
    first, second = cKDTree(thinned).query_pairs(distance, output_type="ndarray").T
    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(len(thinned),) * 2)
    return int(connected_components(links, directed=False)[0])


def check_buffer(positions: Array, distance: float, unit: str) -> Iterator[Finding]:
    """Find that a buffer is so tight that it cuts the records into islands.

    A record with no other within the distance would itself have been cut off by the others' buffer. So the share
    of such islands estimates the share of the species' ground that the buffer loses (Good 1953).
    """
    places = np.unique(positions, axis=0)
    allowed = max(_FEW_ISLANDS, _ISLAND_SHARE * len(places))
    if (islands := _islands(places, distance)) > allowed:
        enough = 1.5 * distance
        while _islands(places, enough) > max(1, allowed / 3):
            enough *= 1.5
        yield Finding(
            Kind.REGION,
            tr(
                "The buffer (BUFFER) of {distance} {unit} leaves the records in {count} separate groups. It cuts away "
                "the poor habitat between them, which flattens the responses and the map. Use at least {enough} "
                "{unit}, or give a region instead.",
                distance=distance,
                unit=unit,
                count=islands,
                enough=float(f"{enough:.2g}"),
            ),
        )
