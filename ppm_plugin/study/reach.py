"""A species' reach: the part of the region that it can get to, judged from its records (see docs/reach.md)."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np
from scipy.ndimage import gaussian_filter

from ..geo.grid import SLAB, Window
from ..geo.ground import Ground
from ..geo.lattice import Lattice
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .hull import Hull, find_strays
from .region.blocks import Block
from .region.buffer import window_test
from .region.cells import Cells, sum_by_label

# What a unit of distance uses up of the margin: within the hull, where nobody searched, and where there is no cell.
_IN_HULL, _UNSEARCHED, SEA_FRICTION = 0.01, 0.4, 5
# Ground counts as searched from this share of the effort per area around the records.
_WELL_SEARCHED = 0.25
_NODES_A_MARGIN = 6
# A reach that holds this share of the region is all of it.
_NEARLY_ALL = 0.95
# In margins: how far journeys are followed, and where the border strip starts.
_FOLLOWED, _BORDER = 1.5, 0.8


@dataclass
class Anchors:
    """The places from which a reach is judged, as columns and rows."""

    ground: Ground
    column: Array
    row: Array

    def __post_init__(self) -> None:
        some = slice(None, None, len(self.row) // 100 + 1)
        sides = np.linalg.norm(self.ground.cell_steps(self.column[some], self.row[some]), axis=1)
        # The usual length of a cell's longer side.
        self.cell = float(np.median(sides.max(axis=1)))
        self.positions = self.ground.positions(self.column, self.row)

    def strays(self) -> Array:
        """Which of the places are strays."""
        return find_strays(self.positions, self.cell, self.ground.in_km)

    def some(self, chosen: Array) -> Anchors:
        return Anchors(self.ground, self.column[chosen], self.row[chosen])

    def hull(self) -> Hull:
        return Hull(self.positions, self.cell, self.ground.in_km)


def farthest_journey(hull: Hull, has_effort: bool) -> float:
    """How far from the hull the ground can bear on the reach."""
    return hull.margin * _FOLLOWED / (_UNSEARCHED if has_effort else 1)


@dataclass
class SpeciesReach:
    """The cells that a journey from a record gets to before it has used up the margin."""

    hull: Hull
    lattice: Lattice
    # For each node, the share of the margin that is used up on the way there. NaN where it has no cell.
    used: Array
    # Whether the margin was stretched over unsearched ground.
    heeds_effort: bool
    # The numbers of the records that were left out as strays, from 0.
    strays: Array = field(default_factory=lambda: np.zeros(0, np.intp))

    def _used_in(self, block: Block) -> Array:
        return self.lattice.on_cells(self.used, block.window).ravel()[block.index]

    def holds(self, block: Block) -> Array:
        """Which of a block's cells are within reach."""
        return self._used_in(block) <= 1

    def borders(self, block: Block) -> Array:
        """Which of a block's cells lie in the strip along the border. A coast or the region's edge is no border."""
        used = self._used_in(block)
        return (used > _BORDER) & (used <= 1)

    def surrounds(self, block: Block) -> Array:
        """Which of a block's cells are within reach or just beyond it."""
        return self._used_in(block) < 0.95 * _FOLLOWED

    def blocks_within(self, cells: Cells, distance: float) -> Cells:
        """The blocks that may have a cell within this distance of the reach, or of its surroundings."""
        limit = distance + farthest_journey(self.hull, self.heeds_effort)
        return cells.near(window_test(cells.ground, self.hull.gap, limit))

    def cut(self, cells: Cells, progress: Progress) -> Cells:
        """The cells within reach."""
        return cells.near(self.lattice.window.overlap).cut(self.holds, progress)


def judge_reach(anchors: Anchors, cells: Cells, effort_row: int | None, progress: Progress) -> SpeciesReach:
    """Find the reach of a species that lives at the anchors, none of which is a stray."""
    hull, ground = anchors.hull(), cells.ground
    farthest = farthest_journey(hull, effort_row is not None)
    is_near = window_test(ground, hull.gap, farthest)
    step = max(int(hull.margin / _NODES_A_MARGIN / anchors.cell), 1)
    window = _window_around(hull, farthest, ground)
    lattice = Lattice(ground, window, step)
    areas, effort = _sums_on(lattice, cells.near(window.overlap), effort_row, progress)
    starts = lattice.nodes_at(anchors.column, anchors.row)
    gap = hull.gap(lattice.positions).reshape(lattice.shape)
    gap.ravel()[starts] = 0
    pitch = lattice.step * anchors.cell
    margin = max(hull.margin, 2 * pitch)

    friction = _friction_of_search(areas, effort, gap <= margin, margin / pitch / 2)
    friction[gap == 0] = _IN_HULL
    friction[areas == 0] = SEA_FRICTION
    friction[gap > farthest] = np.nan
    used = np.minimum(lattice.journeys(starts, friction, _FOLLOWED * margin) / margin, _FOLLOWED)
    # Only where no ground can have been left unread.
    sees_all = window == ground.grid.whole and all(map(is_near, window.split(SLAB, SLAB)))
    if sees_all and areas[used <= 1].sum() >= _NEARLY_ALL * areas.sum():
        used[:] = 0
    return SpeciesReach(hull, lattice, np.where(areas > 0, used, np.nan), effort_row is not None)


def _window_around(hull: Hull, distance: float, ground: Ground) -> Window:
    """A window that holds all the ground within a distance of the hull, found on ever finer lattices."""
    window = ground.grid.whole
    while True:
        lattice = Lattice(ground, window, max(window.width, window.height) // 48 + 1)
        near = hull.gap(lattice.positions) <= 1.02 * distance + lattice.diagonal()
        narrower = lattice.window_of(near)
        if narrower.width + narrower.height > 0.6 * (window.width + window.height):
            return narrower
        window = narrower


def _friction_of_search(areas: Array, effort: Array, near_records: Array, smoothing: float) -> Array:
    """An image that is 1 where people searched, or where nothing says so, and less where few did."""
    if not effort[near_records].any():
        return np.ones(areas.shape)
    enough = _WELL_SEARCHED * effort[near_records].sum() / areas[near_records].sum()
    local_effort, local_area = (gaussian_filter(image, smoothing) for image in (effort, areas))
    return np.clip(local_effort / np.where(local_area > 0, enough * local_area, 1), _UNSEARCHED, 1)


def _sums_on(lattice: Lattice, cells: Cells, effort_row: int | None, progress: Progress) -> Array:
    """Two images: the region's area in each square, and the search effort."""

    def sums(block: Block) -> tuple[Array, Array]:
        column, row = block.places()
        areas = block.weights * lattice.window.holds(column, row)
        effort = areas * (0 if effort_row is None else block.values[effort_row])
        return sum_by_label(lattice.nodes_at(column, row), np.array([areas, effort]))

    totals = np.zeros((2, len(lattice.positions)))
    for nodes, values in cells.map(sums, progress):
        np.add.at(totals.T, nodes, values.T)
    return totals.reshape(2, *lattice.shape)


def ground_test(anchors: Anchors, has_effort: bool, beyond: float, slack: float = 1.1) -> Callable[[Window], bool]:
    """A test that fails only for windows that neither bear on the anchors' reach, nor lie this far `beyond` it."""
    hull = anchors.hull()
    distance = slack * farthest_journey(hull, has_effort) + beyond
    around, is_near = _window_around(hull, distance, anchors.ground), window_test(anchors.ground, hull.gap, distance)
    return lambda window: bool(window.overlap(around)) and is_near(window)
