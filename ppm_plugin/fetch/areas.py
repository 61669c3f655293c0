"""Where to look for records: boxes of longitude and latitude, and the user's region within them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..geo.crs import WGS84
from ..geo.grid import Grid
from ..geo.region import Region, dissolve
from ..geo.rings import oriented_rings
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.text import tr

# Degrees. GBIF does not say whether an edge is inside, so a box is asked for with this margin.
_MARGIN = 1e-4
_HAIR = 1e-9


@dataclass(frozen=True)
class Box:
    """Degrees, within -180 to 180."""

    west: float
    south: float
    east: float
    north: float

    @property
    def longer_side(self) -> float:
        return max(self.east - self.west, self.north - self.south)

    def owns(self, longitude: float, latitude: float) -> bool:
        """Whether a point is in the box. One on an edge between two boxes belongs to just one."""
        longitude, latitude = _off_the_rim(longitude, latitude)
        return self.west <= longitude < self.east and self.south <= latitude < self.north

    def halves(self) -> list[Box]:
        """The box, cut across its longer side."""
        if self.east - self.west == self.longer_side:
            middle = (self.west + self.east) / 2
            return [replace(self, east=middle), replace(self, west=middle)]
        middle = (self.south + self.north) / 2
        return [replace(self, north=middle), replace(self, south=middle)]

    def wkt(self) -> str:
        """The box and its margin, anticlockwise as GBIF demands."""
        west, east = max(self.west - _MARGIN, -180), min(self.east + _MARGIN, 180)
        south, north = max(self.south - _MARGIN, -90), min(self.north + _MARGIN, 90)
        corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
        return "POLYGON((" + ",".join(f"{x:.6f} {y:.6f}" for x, y in corners) + "))"


# A box wider than 180° could be taken to go the other way round the globe.
QUARTERS = tuple(Box(west, -90, west + 90, 90) for west in (-180, -90, 0, 90))


def _off_the_rim(longitude: float, latitude: float) -> tuple[float, float]:
    return min(longitude, 180 - _HAIR), min(latitude, 90 - _HAIR)


class SearchArea:
    """A region in longitude and latitude, cut at the antimeridian. Its `boxes` cover it, and do not overlap."""

    def __init__(self, region: Region) -> None:
        globe = Grid(width=360, height=180, left=-180, top=90, cell_width=1, cell_height=1, crs=WGS84)
        rings = [ring * [1, -1] + [-180, 90] for ring in oriented_rings(dissolve(region, globe))]
        if not rings:
            raise PpmError(tr("The region {name} is not on the globe. Check its CRS.", name=region.name))
        self._edges = np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in rings])
        self._edges_by_degree: dict[int, Array] = {}
        extents = np.array([[*ring.min(axis=0), *ring.max(axis=0)] for ring in rings])
        self.boxes: list[Box] = []
        for quarter in QUARTERS:
            within = extents[(extents[:, 0] < quarter.east) & (extents[:, 2] > quarter.west)]
            if len(within):
                west, south = within[:, :2].min(axis=0)
                east, north = within[:, 2:].max(axis=0)
                self.boxes.append(Box(max(west, quarter.west), south, min(east, quarter.east), north))

    def contains(self, longitude: float, latitude: float) -> bool:
        """Whether a line due east from the point crosses the outline an odd number of times."""
        longitude, latitude = _off_the_rim(longitude, latitude)
        edges = self._edges_near(math.floor(latitude))
        x1, y1, x2, y2 = edges[(edges[:, 1] > latitude) != (edges[:, 3] > latitude)].T
        crossings = x1 + (latitude - y1) * (x2 - x1) / (y2 - y1)
        return bool(np.count_nonzero(crossings > longitude) % 2)

    def _edges_near(self, degree: int) -> Array:
        if degree not in self._edges_by_degree:
            ends = self._edges[:, [1, 3]]
            self._edges_by_degree[degree] = self._edges[(ends.max(axis=1) >= degree) & (ends.min(axis=1) <= degree + 1)]
        return self._edges_by_degree[degree]
