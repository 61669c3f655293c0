"""The pixels of GBIF's maps in longitude and latitude.

At zoom z the globe has 2^(z+1) by 2^z tiles, from 180°W 90°N. GBIF rounds a record to the nearest whole pixel, so a
pixel's own coordinates are its centre. Pixels and tiles are numbered row by row.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geo.crs import WGS84, transform
from ..geo.grid import Grid
from ..read.records.source import Records
from ..runtime.arrays import Array

TILE_PIXELS = 512
FINEST_ZOOM = 16
# The metadata item that marks a raster as a count of a group's pixels. It holds their zoom.
GROUP_ZOOM = "PPM_GROUP_ZOOM"


@dataclass(frozen=True)
class Pixels:
    """The pixels and tiles of one zoom."""

    zoom: int

    @property
    def tiles_across(self) -> int:
        return 2 ** (self.zoom + 1)

    @property
    def across(self) -> int:
        return self.tiles_across * TILE_PIXELS

    @property
    def side(self) -> float:
        """A pixel's side in degrees."""
        return 360 / self.across

    def number(self, column: Array, row: Array) -> Array:
        """The numbers of the pixels at whole columns and rows. Columns go round the globe."""
        return row.astype(np.int64) * self.across + column.astype(np.int64) % self.across

    def at(self, longitude: Array, latitude: Array) -> Array:
        """The number of each place's pixel."""
        return self.number(np.floor((longitude + 180) / self.side + 0.5), np.floor((90 - latitude) / self.side + 0.5))

    def centres(self, pixels: Array) -> tuple[Array, Array]:
        """The longitudes and latitudes of numbered pixels."""
        row, column = np.divmod(pixels, self.across)
        return column * self.side - 180, 90 - row * self.side

    def holding(self, records: Records, grid: Grid) -> Array:
        """The distinct pixels that hold usable records. Records without a CRS are in the grid's."""
        longitude, latitude = transform(records.x, records.y, records.crs or grid.crs, WGS84)
        usable = (records.codes == 0) & np.isfinite(longitude + latitude)
        return np.unique(self.at(longitude[usable], latitude[usable]))

    def cells_of(self, pixels: Array, grid: Grid) -> Array:
        """The grid's cell under each pixel's centre, or -1."""
        return grid.cell_at(*grid.to_grid(*transform(*self.centres(pixels), WGS84, grid.crs)))

    def tiles_at(self, longitude: Array, latitude: Array) -> Array:
        """The number of each place's tile."""
        span = self.side * TILE_PIXELS
        column = np.floor((longitude + 180) / span).astype(np.int64) % self.tiles_across
        row = np.clip(np.floor((90 - latitude) / span), 0, self.tiles_across // 2 - 1).astype(np.int64)
        return row * self.tiles_across + column

    def corners(self, tiles: Array) -> Array:
        """The numbers of the top left pixels of numbered tiles."""
        row, column = np.divmod(tiles, self.tiles_across)
        return self.number(column * TILE_PIXELS, row * TILE_PIXELS)
