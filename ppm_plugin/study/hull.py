"""What the records' positions alone say of a species' ground: its hull, a margin around that, and the strays.

Distances here are straight ones between positions (see `Ground`), so no projection and no antimeridian matters.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist

from ..geo.ground import tangent_frames
from ..runtime.arrays import Array

# In spreads: the radius of the disc that rolls around the hull, the margin, and the gap that sets a group apart.
_DISC, _MARGIN, _APART = 2.0, 0.4, 3.0
# In spacings: the least margin, and the least gap that sets a group apart.
_SPACED_MARGIN, _SPACED_APART = 1.0, 4.0
_LEAST_MARGIN_CELLS = 4
# Of the places: the most in a group of strays, and in all such groups. One place may always be a stray.
_STRAY_GROUP, _ALL_STRAYS = 0.05, 0.1
_FEWEST_FOR_STRAYS = 8
_MOST_PAIRED = 1000
_BEARINGS = 120


def thinned(positions: Array, side: float) -> tuple[Array, Array]:
    """One position for each box of this side that holds any, and which of those stands for each position."""
    boxes = np.floor((positions - positions.min(axis=0)) / side).astype(np.int64)
    keys = boxes @ np.cumprod(np.r_[1, boxes.max(axis=0)[:-1] + 1])
    _, firsts, stand_ins = np.unique(keys, return_index=True, return_inverse=True)
    return positions[firsts], stand_ins


def groups_within(positions: Array, distance: float) -> Array:
    """Number the groups into which positions fall, when those within about the distance of each other are joined."""
    few, stand_ins = thinned(positions, distance / 8)
    first, second = cKDTree(few).query_pairs(distance, output_type="ndarray").T
    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(len(few),) * 2)
    return connected_components(links, directed=False)[1][stand_ins]


def _spread_and_spacing(places: Array, cell: float) -> tuple[float, float]:
    """How wide a population is, and how far its lonelier places lie from their neighbours.

    The spread is the lower quartile of the distances between places (Rousseeuw and Croux 1993), which neither strays
    nor a second continent inflate. Places are thinned as it grows, so that a much visited spot counts once.
    """
    spread, few = cell, places
    while len(few) > 1:
        quartile = float(np.quantile(pdist(few[:: len(few) // _MOST_PAIRED + 1]), 0.25))
        settled, spread = quartile < 1.05 * spread, max(spread, quartile)
        if settled:
            return spread, float(np.quantile(cKDTree(few).query(few, 2)[0][:, 1], 0.85))
        few = thinned(places, spread / 5)[0]
    return spread, 0.0


def find_strays(positions: Array, cell: float) -> Array:
    """Which positions lie in small groups far from all others. Where many do, the species is scattered: none strays."""
    places, place_of = thinned(positions, cell)
    if len(places) < _FEWEST_FOR_STRAYS:
        return np.zeros(len(positions), bool)
    spread, spacing = _spread_and_spacing(places, cell)
    groups = groups_within(places, max(_APART * spread, _SPACED_APART * spacing, 4 * _LEAST_MARGIN_CELLS * cell))
    stray = np.bincount(groups)[groups] <= max(1, _STRAY_GROUP * len(places))
    return stray[place_of] & (stray.sum() <= max(1, _ALL_STRAYS * len(places)))


class Hull:
    """The records and the ground between them: all that a wide disc cannot cover without covering a record.

    That is a morphological closing. It keeps the poor habitat between records, and leaves distant populations apart.
    """

    def __init__(self, positions: Array, cell: float) -> None:
        places = thinned(positions, cell)[0]
        spread, spacing = _spread_and_spacing(places, cell)
        # How far beyond the hull the species may well live.
        self.margin = max(_MARGIN * spread, _SPACED_MARGIN * spacing, _LEAST_MARGIN_CELLS * cell)
        self._radius = self.margin * _DISC / _MARGIN
        places = thinned(places, self.margin / 8)[0]
        self._places = cKDTree(places)
        centres = _circles(places, self._radius)
        free = np.isinf(self._places.query(centres, distance_upper_bound=0.995 * self._radius)[0])
        # Where the disc's centre passes as it rolls around the records.
        self._track = cKDTree(centres[free])

    def gap(self, positions: Array) -> Array:
        """About how far each position lies outside the hull, and 0 within it."""
        to_place, to_track = self._places.query(positions)[0], self._track.query(positions)[0]
        return np.where(
            to_place < self._radius, np.maximum(self._radius - to_track, 0), to_place.clip(max=self._radius + to_track)
        )


def _circles(centres: Array, radius: float) -> Array:
    """Points on the ground at this distance from each centre."""
    bearings = np.linspace(0, 2 * np.pi, _BEARINGS, endpoint=False)
    directions = np.column_stack([np.cos(bearings), np.sin(bearings)])
    if centres.shape[1] == 2:
        return (centres[:, None] + radius * directions).reshape(-1, 2)
    earth = np.linalg.norm(centres, axis=1)[:, None, None]
    angle = 2 * np.arcsin(np.minimum(radius / (2 * earth), 1))
    around = directions @ tangent_frames(centres)
    return (centres[:, None] * np.cos(angle) + around * earth * np.sin(angle)).reshape(-1, 3)
