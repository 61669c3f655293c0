"""Dirichlet weights: each point stands for the part of the region that is nearest to it.

A Voronoi cell is convex, so a square whose corners share a nearest point is wholly that point's. Other squares are
quartered. This needs only ground distances and the cells' areas, so it suits any outline and any CRS.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..geo.ground import Ground
from ..runtime.arrays import Array, add_up, slices
from ..runtime.errors import PpmError
from ..runtime.limits import MAX_DIRICHLET_CELLS
from ..runtime.progress import Progress
from ..runtime.text import tr
from .region.blocks import Block
from .region.tiles import TilePoints
from .study import Study

# The smallest square is this share of the points' spacing.
_FINEST = 1 / 128
_CORNERS = np.array([[-1, 1, -1, 1], [-1, -1, 1, 1]])
# Off-centre, so that a border along a diagonal does not always fall to the same side.
_LEAF_SAMPLES = np.array([[-0.75, 0.25, 0.75, -0.25], [-0.25, -0.75, 0.25, 0.75]])


def dirichlet_weights(
    study: Study, loaders: Sequence[Callable[[], TilePoints]], step: int, progress: Progress
) -> tuple[Array, list[tuple[Array, Array]]]:
    """The records' weights, and for each part a patch that replaces all of its own."""
    cells, records, effort_row = study.cells, study.records, study.tiling.effort_row
    if cells.count > MAX_DIRICHLET_CELLS:
        raise PpmError(
            tr(
                "Dirichlet weights take regions of up to {most} cells, and this has {count}. Use tile weights.",
                most=MAX_DIRICHLET_CELLS,
                count=cells.count,
            )
        )
    parts = [load() for load in loaders]
    places = np.hstack([[records.column, records.row], *(cells.grid.centres(part.cells) for part in parts)])
    distinct, site, sharers = np.unique(places[0] + 1j * places[1], return_inverse=True, return_counts=True)
    tree = cKDTree(cells.ground.positions(distinct.real, distinct.imag), balanced_tree=False)

    def claim(block: Block) -> Array:
        mass = block.weights if effort_row is None else block.weights * block.values[effort_row]
        centres, areas = np.array(block.places()), np.zeros(tree.n)
        for chunk in slices(len(mass), 8192):
            _claim_squares(tree, cells.ground, centres[:, chunk], mass[chunk], step * _FINEST, areas, progress)
        return areas

    total = add_up(cells.map(claim, progress))
    # A point hemmed in by others may hold no sample at all, yet a record needs some weight.
    weights = (np.maximum(total, 1e-9 * total.mean()) / sharers)[site]
    if effort_row is not None:
        effort = np.concatenate([records.values[effort_row], *(part.values[effort_row] for part in parts)])
        weights = weights / np.where(effort > 0, effort, 1)
    record_weights, *others = np.split(weights, np.cumsum([records.count, *(len(part.cells) for part in parts)])[:-1])
    return record_weights, [(np.arange(len(part)), part) for part in others]


def _claim_squares(
    tree: cKDTree, ground: Ground, centres: Array, mass: Array, finest: float, areas: Array, progress: Progress
) -> None:
    half = 0.5
    while len(mass):
        progress.check()
        leaf = 2 * half <= finest
        # Corners are drawn in a little: on a regular grid, borders run exactly along them.
        offsets = half * _LEAF_SAMPLES if leaf else (half - finest / 16) * _CORNERS
        probes = (centres[:, :, None] + offsets[:, None, :]).reshape(2, -1)
        owners = tree.query(ground.positions(*probes))[1].reshape(-1, 4)
        settled = (owners == owners[:, :1]).all(axis=1) | leaf
        np.add.at(areas, owners[settled], mass[settled, None] / 4)
        half /= 2
        centres = (centres[:, ~settled, None] + half * _CORNERS[:, None, :]).reshape(2, -1)
        mass = np.repeat(mass[~settled] / 4, 4)
