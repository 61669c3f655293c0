"""Which places an extent of occurrence hangs on: what is left of it without each corner, or each remote group."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geo.ellipsoid import cosines, triangle_areas
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .areas import B1_THRESHOLDS, RedListAreas, threshold_met
from .extent import corners_of, enclosed_area
from .occupancy import least_occupancy

_MOST_CORNERS = 40
# A remote group may always have the first number of places. It may have a share of all, up to the second.
_FEW, _GROUP_SHARE, _MANY = 4, 0.1, 100
# The nearest other place is this many times as far from its corner as the farthest of its own.
_REMOTE = 2
# A group is worth naming if it holds this much more of the extent than any of its corners does alone.
_NOTABLE_GAIN = 0.02


class Omission(NamedTuple):
    """The extent without some places: its km², the share that is lost, and the threshold that it then meets."""

    places: Array
    eoo: float
    lost: float
    b1: str


def omissions(areas: RedListAreas, progress: Progress) -> list[Omission]:
    """Leave out each corner, and each small remote group, in turn. The greatest loss comes first.

    Of very many corners, only those that jut out most are tried. An extent that was raised hangs on no corner.
    """
    hull, directions = areas.hull, areas.places.directions
    if hull is None or areas.is_raised:
        return []
    ring = directions[hull.corners]
    jut = np.abs(triangle_areas(np.roll(ring, 1, axis=0), ring, np.roll(ring, -1, axis=0)))
    corners = hull.corners[np.argsort(-jut, kind="stable")[:_MOST_CORNERS]]
    # A pair of strays juts out little, each being next to the other, but one of them is farthest out.
    corners = np.union1d(corners, hull.corners[np.argsort(cosines(ring, hull.plane.centre))[:_FEW]])
    groups = {tuple(_remote_group(directions, corner)) for corner in corners} - {()}
    points = hull.plane.gnomonic(directions)
    tried = np.unique([*corners, *(place for group in groups for place in group)])
    others = np.delete(np.arange(len(points)), tried)
    # No other place can become a corner.
    outer = np.r_[tried, others[corners_of(points[others])]] if len(others) else tried

    def without(places: Array) -> Omission:
        progress.check()
        kept = np.setdiff1d(outer, places)
        area = enclosed_area(directions[kept[corners_of(points[kept])]])
        if area < areas.aoo:
            area = max(area, least_occupancy(np.delete(directions, places, axis=0), progress).area)
        return Omission(places, area, max(1 - area / hull.area, 0.0), threshold_met(area, B1_THRESHOLDS))

    alone = {corner: without(np.array([corner])) for corner in corners.tolist()}
    found = list(alone.values())
    for group in sorted(groups):
        together = without(np.array(group))
        heaviest = min((alone[place] for place in group if place in alone), key=lambda omission: omission.eoo)
        if together.lost > heaviest.lost + _NOTABLE_GAIN or together.b1 != heaviest.b1:
            found.append(together)
    return sorted(found, key=lambda omission: omission.eoo)


def _remote_group(directions: Array, corner: int) -> list[int]:
    """A corner and the few places by it, if a wide gap parts them from the more numerous rest. Otherwise nothing."""
    count = len(directions)
    most = min(int(np.clip(_GROUP_SHARE * count, _FEW, _MANY)), (count - 1) // 2)
    nearest = np.argpartition(-cosines(directions, directions[corner]), most)[: most + 1]
    distances = np.linalg.norm(directions[nearest] - directions[corner], axis=1)
    order = np.argsort(distances)
    distances = distances[order]
    gaps = np.where(distances[2:] > _REMOTE * distances[1:-1], np.diff(distances[1:]), 0)
    group = nearest[order[: gaps.argmax() + 2]].tolist() if gaps.any() else []
    return sorted(group) if corner in group else []
