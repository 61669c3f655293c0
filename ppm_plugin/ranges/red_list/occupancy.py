"""The fewest cells of a 2 km grid that hold some places."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geo.ellipsoid import TangentPlane, cosines, mean_direction
from ...runtime.arrays import Array, group_members
from ...runtime.progress import Progress

CELL_KM = 2
# In km². An area meets a threshold if it is less.
B2_THRESHOLDS = {"CR": 10, "EN": 500, "VU": 2000}
# Places and origins are told to the metre.
_SIDE = 1000 * CELL_KM
# Within 45° of its plane's centre, a cell's sides are within 9% of 2 km. Its area is exact anywhere.
_LEAST_COSINE = np.cos(np.radians(45))
# The usual origins in each direction, from the outermost place: steps of a quarter of a cell, as in the R package ConR.
_USUAL_ORIGINS = np.arange(0, _SIDE, _SIDE // 4)
# A cell or two matter among so few, or within this factor above a threshold. Origins between are then tried too.
_FEW_CELLS, _NEAR_THRESHOLD = 25, 1.1
# The most origins that are then tried from west to east, times the places. From south to north, all are.
_MOST_WORK = 500_000
# A key is a column times this, plus metres to the north. It is a whole number of cells, and more than any plane's span.
_STRIDE = _SIDE * 2**16


@dataclass
class OccupiedGrid:
    """The occupied cells on one plane: their south-west `corners` in km, and the cell of each of its `places`."""

    plane: TangentPlane
    corners: Array
    places: Array
    cell_of_place: Array


@dataclass
class Occupancy:
    """A grid for each plane, and whether origins between the usual ones were tried."""

    grids: list[OccupiedGrid]
    is_refined: bool

    @property
    def cell_count(self) -> int:
        return sum(len(grid.corners) for grid in self.grids)

    @property
    def area(self) -> float:
        return float(self.cell_count * CELL_KM**2)


def least_occupancy(directions: Array, progress: Progress) -> Occupancy:
    """Lay a grid over the places so that they occupy the fewest cells. A range too wide for one plane gets several."""
    centres, nearest = _plane_centres(directions)
    planes = [(TangentPlane(centres[number]), places) for number, places in group_members(nearest).items()]

    def search(refined: bool) -> Occupancy:
        return Occupancy([_best_grid(*plane, directions, refined, progress) for plane in planes], refined)

    usual = search(False)
    is_close = any(limit <= usual.area <= _NEAR_THRESHOLD * limit for limit in B2_THRESHOLDS.values())
    return search(True) if is_close or usual.cell_count <= _FEW_CELLS else usual


def _plane_centres(directions: Array) -> tuple[list[Array], Array]:
    """Centres that leave no place far from one, and the number of each place's nearest."""
    centres, nearest = [mean_direction(directions)], np.zeros(len(directions), int)
    closeness = cosines(directions, centres[0])
    if closeness.min() < _LEAST_COSINE:
        # The middle of two groups is as far from the one as from the other, so start within a group.
        centres = [directions[closeness.argmax()]]
        closeness = cosines(directions, centres[0])
    while closeness.min() < _LEAST_COSINE:
        centres.append(directions[closeness.argmin()])
        to_new = cosines(directions, centres[-1])
        nearest[to_new > closeness] = len(centres) - 1
        closeness = np.maximum(closeness, to_new)
    return centres, nearest


def _best_grid(
    plane: TangentPlane, places: Array, directions: Array, refined: bool, progress: Progress
) -> OccupiedGrid:
    x, y = np.floor(1000 * plane.equal_area(directions[places]).T).astype(np.int64)
    west, south = _best_origin(x, y, refined, progress)
    west, south = _with_even_margins(west, x), _with_even_margins(south, y)
    column, row = (x - west) // _SIDE, (y - south) // _SIDE
    _, first, cell_of_place = np.unique(column * _STRIDE + row, return_index=True, return_inverse=True)
    corners = np.column_stack([column[first] * _SIDE + west, row[first] * _SIDE + south]) / 1000
    return OccupiedGrid(plane, corners, places, cell_of_place)


def _best_origin(x: Array, y: Array, refined: bool, progress: Progress) -> tuple[int, int]:
    """The origin at which places, in whole metres, occupy the fewest cells."""
    wests, souths = ((axis.min() + _USUAL_ORIGINS) % _SIDE for axis in (x, y))
    if refined:
        # The count changes only where a line of the grid passes a place.
        passing = np.unique(x % _SIDE)
        wests = np.union1d(wests, passing[:: len(passing) * len(x) // _MOST_WORK + 1])
        souths = np.arange(_SIDE)
    # In this order the keys are nearly sorted for every origin, which makes sorting them quick.
    order = np.argsort(x // _SIDE * _STRIDE + y)
    x, y = x[order], y[order]
    trials = []
    for west in wests.tolist():
        progress.check()
        counts = _cells_by_south(np.sort((x - west) // _SIDE * _STRIDE + y, kind="stable"))[souths]
        trials.append((int(counts.min()), west, int(souths[counts.argmin()])))
    return min(trials)[1:]


def _cells_by_south(keys: Array) -> Array:
    """The number of occupied cells for each origin from south to north, given the places' sorted keys.

    A place starts a new cell if a line of the grid runs between it and the place before.
    """
    close = np.diff(keys) < _SIDE
    phases = keys % _SIDE
    below, above = phases[:-1][close], phases[1:][close]
    changes = np.bincount(below + 1, minlength=_SIDE + 1) - np.bincount(above + 1, minlength=_SIDE + 1)
    return len(keys) - len(below) + np.count_nonzero(above < below) + np.cumsum(changes[:_SIDE])


def _with_even_margins(origin: int, metres: Array) -> int:
    """The origin that keeps the lines farthest from the places, while each stays in its cell."""
    within = (metres - origin) % _SIDE
    return origin + int(within.min() + within.max() + 1 - _SIDE) // 2
