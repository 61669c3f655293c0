"""Geodesics, areas and equal-area planes on the WGS 84 ellipsoid, for shapes of any size and in any place.

Points are directions: unit vectors (n × 3) on the authalic sphere, on which every area is that of the ellipsoid.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from .ground import tangent_frames

AUTHALIC_RADIUS = 6371.007180918
_FLATTENING = 1 / 298.257223563
_E2 = _FLATTENING * (2 - _FLATTENING)
# Of sin 2φ, sin 4φ and sin 6φ, in the series between geodetic and authalic latitude (Snyder 1987, eq. 3-14 and 3-18).
_TO_AUTHALIC = (
    -_E2 / 3 - 31 * _E2**2 / 180 - 59 * _E2**3 / 560,
    17 * _E2**2 / 360 + 61 * _E2**3 / 1260,
    -383 * _E2**3 / 45360,
)
_TO_GEODETIC = (
    _E2 / 3 + 31 * _E2**2 / 180 + 517 * _E2**3 / 5040,
    23 * _E2**2 / 360 + 251 * _E2**3 / 3780,
    761 * _E2**3 / 45360,
)
# A geodesic is so nearly a great circle that this many arcs give a polygon's area to a part in a million.
_ARCS_AN_EDGE = 32
_MOST_ITERATIONS = 30


def directions_of(lon: Array, lat: Array) -> Array:
    """The directions of longitudes and latitudes in degrees."""
    return _vectors(np.radians(lon), _converted(np.radians(lat), _TO_AUTHALIC))


def lonlat_of(directions: Array) -> tuple[Array, Array]:
    """The inverse of `directions_of`, with longitudes from -180 to 180."""
    lon, lat = _angles(directions)
    return np.degrees(lon), np.degrees(_converted(lat, _TO_GEODETIC))


def _converted(lat: Array, series: tuple[float, ...]) -> Array:
    return lat + sum(factor * np.sin(2 * order * lat) for order, factor in enumerate(series, 1))


def _vectors(lon: Array, lat: Array) -> Array:
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def _angles(vectors: Array) -> tuple[Array, Array]:
    x, y, z = np.moveaxis(vectors, -1, 0)
    return np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))


def cosines(directions: Array, centre: Array) -> Array:
    """The cosine of the angle between each direction and one other."""
    return np.einsum("...i,i", directions, centre)


def mean_direction(directions: Array) -> Array:
    """The middle of some directions, or the first of them where they balance out."""
    mean = directions.mean(axis=0)
    length = np.linalg.norm(mean)
    return mean / length if length > 1e-6 else directions[0]


class GeodesicRing:
    """The shortest lines from each corner to the next, and from the last to the first.

    With reduced latitudes a geodesic is a great circle, along which the longitude lags by f σ sin α₀: the flattening,
    times the arc, times the sine of the azimuth at the equator. The terms in f² that this omits come to metres.
    """

    def __init__(self, corners: Array) -> None:
        self.corners = corners
        lon, lat = np.radians(lonlat_of(corners))
        reduced = np.arctan2((1 - _FLATTENING) * np.sin(lat), np.cos(lat))
        self._starts = _vectors(lon, reduced)
        self._lags = np.zeros(len(lon))
        for _ in range(_MOST_ITERATIONS):
            self._ends = _vectors(np.roll(lon, -1) + self._lags, np.roll(reduced, -1))
            normals = np.cross(self._starts, self._ends)
            self.arcs = np.arctan2(np.linalg.norm(normals, axis=1), (self._starts * self._ends).sum(axis=1))
            lags = _FLATTENING * normals[:, 2] / np.sinc(self.arcs / np.pi)
            if np.abs(lags - self._lags).max() < 1e-12:
                break
            self._lags = lags

    def at(self, steps: Array) -> Array:
        """The directions along the ring. Step 2.5 is half way from corner 2 to corner 3."""
        edge, share = steps.astype(int) % len(self.corners), steps % 1
        from_start, from_end = (part * np.sinc(part * self.arcs[edge] / np.pi) for part in (1 - share, share))
        lon, reduced = _angles(from_start[:, None] * self._starts[edge] + from_end[:, None] * self._ends[edge])
        lat = np.arctan2(np.sin(reduced), (1 - _FLATTENING) * np.cos(reduced))
        return directions_of(np.degrees(lon - share * self._lags[edge]), np.degrees(lat))

    def area(self) -> float:
        """The km² inside a ring that lies in one hemisphere."""
        points = self.at(np.arange(len(self.corners) * _ARCS_AN_EDGE) / _ARCS_AN_EDGE)
        return float(abs(triangle_areas(mean_direction(self.corners), points, np.roll(points, -1, axis=0)).sum()))


def triangle_areas(a: Array, b: Array, c: Array) -> Array:
    """The km² of triangles of great circles, negative if clockwise (Van Oosterom & Strackee 1983)."""
    volume = (a * np.cross(b - a, c - a)).sum(axis=-1)
    return 2 * AUTHALIC_RADIUS**2 * np.arctan2(volume, 1 + (a * b + b * c + c * a).sum(axis=-1))


class TangentPlane:
    """The plane that touches the sphere at a direction, with x to the east and y to the north."""

    def __init__(self, centre: Array) -> None:
        self.centre = centre
        self._axes = tangent_frames(centre[None])[0]

    def _across(self, directions: Array) -> Array:
        return np.column_stack([cosines(directions, axis) for axis in self._axes])

    def gnomonic(self, directions: Array) -> Array:
        """Project directions within 90° of the centre so that great circles are straight lines."""
        return self._across(directions) / cosines(directions, self.centre)[:, None]

    def equal_area(self, directions: Array) -> Array:
        """Project directions to km by Lambert's azimuthal equal-area projection."""
        scales = AUTHALIC_RADIUS * np.sqrt(2 / (1 + cosines(directions, self.centre)))
        return self._across(directions) * scales[:, None]

    def from_equal_area(self, points: Array) -> Array:
        """The inverse of `equal_area`."""
        x, y = points[..., :1] / AUTHALIC_RADIUS, points[..., 1:] / AUTHALIC_RADIUS
        squared = x**2 + y**2
        return (x * self._axes[0] + y * self._axes[1]) * np.sqrt(1 - squared / 4) + self.centre * (1 - squared / 2)
