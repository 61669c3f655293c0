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

# The margin is the longest of: so many spreads, so many spacings, and so many cells.
_MARGIN_SPREADS, _MARGIN_SPACINGS, _MARGIN_CELLS = 0.3, 0.8, 3
# Few species are stopped by less than this many km, so a narrow range's margin grows to it, up to so many spreads.
_EASY_JOURNEY, _MOST_SPREADS = 50, 2
# In margins: the radius of the disc that rolls around the hull, and the gap that sets a group apart.
_DISC, _APART = 10, 10
# A group of strays has at most this share of the places (or one), and this many. All strays have at most that share.
_STRAY_GROUP, _LARGEST_STRAY_GROUP, _ALL_STRAYS = 0.07, 10, 0.2
_FEWEST_FOR_STRAYS = 8
_MOST_PAIRED = 1000
_BEARINGS = 180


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
            usual, lonely = np.quantile(cKDTree(few).query(few, 2)[0][:, 1], [0.5, 0.85])
            # Among few places, the lonely ones may be strays.
            return spread, float(min(lonely, 2.5 * usual))
        few = thinned(places, spread / 5)[0]
    return spread, 0.0


def _margins(places: Array, cell: float, in_km: bool) -> tuple[float, float]:
    """The margin as the places' pattern has it, and as it is used."""
    spread, spacing = _spread_and_spacing(places, cell)
    plain = max(_MARGIN_SPREADS * spread, _MARGIN_SPACINGS * spacing, _MARGIN_CELLS * cell)
    return plain, max(plain, min(_EASY_JOURNEY, _MOST_SPREADS * spread)) if in_km else plain


def find_strays(positions: Array, cell: float, in_km: bool) -> Array:
    """Which positions lie in small groups far from all others. Where many do, the species is scattered: none strays."""
    places, place_of = thinned(positions, cell)
    if len(places) < _FEWEST_FOR_STRAYS:
        return np.zeros(len(positions), bool)
    plain, margin = _margins(places, cell, in_km)
    groups = groups_within(places, max(_APART * plain, 3 * margin))
    is_small = np.bincount(groups)[groups] <= np.clip(_STRAY_GROUP * len(places), 1, _LARGEST_STRAY_GROUP)
    strays = is_small[place_of]
    # In distinct positions, because a well-recorded island may have few cells.
    too_many = strays.any() and _count_distinct(positions[strays]) > _ALL_STRAYS * _count_distinct(positions)
    return strays & (not too_many)


def _count_distinct(positions: Array) -> int:
    return len(np.unique(positions, axis=0))


class Hull:
    """The records and the ground between them: all that a wide disc cannot cover without covering a record.

    That is a morphological closing. It keeps the poor habitat between records, and leaves distant populations apart.
    """

    def __init__(self, positions: Array, cell: float, in_km: bool) -> None:
        places = thinned(positions, cell)[0]
        # The margin is how far beyond the hull the species may well live.
        plain, self.margin = _margins(places, cell, in_km)
        self._radius = _DISC * plain
        places = thinned(places, plain / 3)[0]
        self._places = cKDTree(places)
        centres = _circles(places, self._radius)
        # A rough search rules most centres out quickly.
        for roughness in (0.3, 0):
            gaps = self._places.query(centres, eps=roughness, distance_upper_bound=0.997 * self._radius)[0]
            centres = centres[np.isinf(gaps)]
        # Where the disc's centre passes as it rolls around the records.
        self._track = cKDTree(centres)

    def gap(self, positions: Array) -> Array:
        """About how far each position lies outside the hull, and 0 within it."""
        gaps = self._places.query(positions)[0]
        near = gaps < self._radius
        to_track = self._track.query(positions[near], distance_upper_bound=self._radius)[0]
        gaps[near] = np.maximum(self._radius - to_track, 0)
        # Beyond the track, the hull is at least a radius away, and no nearer than the records less that.
        gaps[~near] = np.maximum(gaps[~near] - self._radius, self._radius)
        return gaps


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
