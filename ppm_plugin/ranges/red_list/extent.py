"""The convex hull of places on the globe."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.spatial import ConvexHull

from ...geo.ellipsoid import AUTHALIC_RADIUS, GeodesicRing, TangentPlane, cosines
from ...runtime.arrays import Array

# The hull must fit in a cap of this radius. Between places that are more nearly opposite, the shortest line is unsure.
_LEAST_COSINE = np.cos(np.radians(89))
# Places that keep within a centimetre of a line are on it.
_THINNEST = 1e-5 / AUTHALIC_RADIUS
_MOST_ITERATIONS = 100


@dataclass
class Hull:
    """`corners` index the places, in order around the hull. One or two corners enclose no `area` (km²)."""

    corners: Array
    area: float
    plane: TangentPlane


def convex_hull(directions: Array) -> Hull | None:
    """The smallest convex polygon of geodesics around the places, or None if no hemisphere holds them all."""
    centre = _centre_of_cap(directions)
    if centre is None:
        return None
    plane = TangentPlane(centre)
    corners = corners_of(plane.gnomonic(directions))
    return Hull(corners, enclosed_area(directions[corners]), plane)


def enclosed_area(corners: Array) -> float:
    """The km² of the polygon with its corners in these directions."""
    return GeodesicRing(corners).area() if len(corners) > 2 else 0.0


def corners_of(points: Array) -> Array:
    """The indices of the corners of points on the gnomonic plane, or of the ends of the line that they lie on."""
    offsets = points - points[0]
    lengths = np.hypot(*offsets.T)
    east, north = offsets[lengths.argmax()]
    if np.abs(cosines(offsets, np.array([-north, east]))).max() <= _THINNEST * lengths.max():
        along = cosines(offsets, np.array([east, north]))
        return np.unique([along.argmin(), along.argmax()])
    return ConvexHull(offsets).vertices


def _centre_of_cap(directions: Array) -> Array | None:
    """About the centre of the smallest cap that holds the directions, or None if that is a hemisphere or more.

    Of the solid that the directions span, the point nearest the origin lies below that centre, at the cosine of the
    cap's radius. It is found by adding the farthest direction to the few that hold it (Gilbert et al. 1988).
    """
    support, nearest = directions[:1], directions[0]
    for _ in range(_MOST_ITERATIONS):
        height = np.linalg.norm(nearest)
        if height < _LEAST_COSINE:
            break
        heights = cosines(directions, nearest / height)
        if heights.min() > 0.999 * height:
            return nearest / height
        support, nearest = _nearest_face(support, directions[heights.argmin()])
    return None


def _nearest_face(support: Array, added: Array) -> tuple[Array, Array]:
    """Of the simplex of these points, the face that comes nearest to the origin, and the point where it does."""
    faces = [(added[None], added)]
    for count in range(1, len(support) + 1):
        for others in map(np.array, combinations(support, count)):
            weights = np.linalg.lstsq((others - added).T, -added, rcond=None)[0]
            if weights.min() >= 0 and weights.sum() <= 1:
                faces.append((np.vstack([others, added]), added + weights @ (others - added)))
    return min(faces, key=lambda face: float(face[1] @ face[1]))
