"""The places at which a group was recorded, from GBIF's density tiles.

A tile counts records, but the method wants distinct places, so each occupied pixel is one place. Coarse tiles show
which finer ones hold records, and only those are asked for.
"""

from __future__ import annotations

import hashlib
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from itertools import product
from pathlib import Path
from typing import Optional

import numpy as np

from ..geo.crs import WGS84, facts, transform
from ..geo.grid import Grid
from ..geo.ground import KM_PER_DEGREE
from ..runtime.arrays import Array
from ..runtime.text import tr
from .cache import using_cache
from .pixels import FINEST_ZOOM, TILE_PIXELS, Pixels
from .taxa import CHECKLIST, Taxon
from .transport import Service
from .vector_tiles import read_tile

MOST_REQUESTS = 300
# Along a cell's side, where the requests allow it.
_PIXELS_PER_CELL = 64
# After so many zooms a tile is still 8 of the coarse pixels wide, so few empty tiles are asked for.
_LONGEST_STEP = 6
_MOST_TILE_BYTES = 10 * 2**20
# Every basis of record but fossils and living specimens, which are in zoos and gardens.
_BASES = (
    "HUMAN_OBSERVATION",
    "MACHINE_OBSERVATION",
    "OBSERVATION",
    "PRESERVED_SPECIMEN",
    "MATERIAL_SAMPLE",
    "MATERIAL_CITATION",
    "OCCURRENCE",
)
_EARLIEST_YEAR = 1000

Years = tuple[Optional[int], Optional[int]]


@dataclass
class GroupPixels:
    """The numbers of a group's occupied pixels, and how many requests found them."""

    pixels: Pixels
    occupied: Array
    requests: int


def fetch_pixels(service: Service, taxon: Taxon, grid: Grid, years: Years = (None, None)) -> GroupPixels:
    """Fetch the group's pixels in the tiles that touch the grid, at the finest useful zoom that the requests allow."""
    query, border = _query(taxon, years), _border(grid)
    wanted = next(
        (zoom for zoom in range(FINEST_ZOOM) if Pixels(zoom).side * _PIXELS_PER_CELL <= cell_degrees(grid)), FINEST_ZOOM
    )
    pixels, requests = Pixels(0), 0
    tiles = _touching(pixels, np.arange(2), grid, border)
    while True:
        occupied, at_edges = _fetch_tiles(service, query, pixels, tiles)
        requests += len(tiles)
        for zoom in range(min(wanted, pixels.zoom + _LONGEST_STEP), pixels.zoom, -1):
            finer = Pixels(zoom)
            tiles = _touching(finer, _tiles_under(np.r_[occupied, at_edges], pixels, finer), grid, border)
            if requests + len(tiles) <= MOST_REQUESTS:
                pixels = finer
                break
        else:
            return GroupPixels(pixels, occupied, requests)


def cached_pixels(service: Service, taxon: Taxon, grid: Grid, years: Years, cache: Path) -> GroupPixels:
    """As `fetch_pixels`, but a second run on the same day asks GBIF nothing. Older answers are thrown away."""
    today = f"effort-{date.today().isoformat()}-"
    key = hashlib.sha256(repr([service.root, _query(taxon, years), grid]).encode()).hexdigest()[:32]
    with using_cache(cache, service.progress) as folder, suppress(OSError, ValueError, EOFError, IndexError):
        stored = np.load(folder / f"{today}{key}.npy", allow_pickle=False)
        return GroupPixels(Pixels(int(stored[0])), stored[1:], requests=0)
    group = fetch_pixels(service, taxon, grid, years)
    # A cache that cannot be written costs only time.
    with using_cache(cache, service.progress) as folder, suppress(OSError):
        for file in folder.glob("effort-*"):
            if not file.name.startswith(today):
                file.unlink()
        np.save(folder / f"{today}{key}.npy", np.r_[group.pixels.zoom, group.occupied])
    return group


def cell_degrees(grid: Grid) -> float:
    """About the shorter side of a cell, in degrees."""
    system = facts(grid.crs)
    return min(grid.cell_width, grid.cell_height) * system.unit / (1 if system.geographic else KM_PER_DEGREE)


def _query(taxon: Taxon, years: Years) -> list[tuple[str, str]]:
    query = [("srs", "EPSG:4326"), ("taxonKey", taxon.key), ("checklistKey", CHECKLIST)]
    query += [("basisOfRecord", basis) for basis in _BASES]
    first, last = years
    if first or last:
        # The service fails on a range with an open end.
        query.append(("year", f"{first or _EARLIEST_YEAR},{last or date.today().year}"))
    return query


def _fetch_tiles(service: Service, query: list[tuple[str, str]], pixels: Pixels, tiles: Array) -> tuple[Array, Array]:
    """The tiles' occupied pixels; and those just past their far edges, whose records may have been rounded out."""
    # Zoom 0 is over at once, and would take the bar from the work that follows.
    progress = service.progress if pixels.zoom else service.progress.unmeasured()
    if len(tiles) > 2:
        progress.info(tr("Fetching {count} of GBIF's map tiles at zoom {zoom}.", count=len(tiles), zoom=pixels.zoom))
    occupied: list[Array] = [np.zeros(0, np.int64)]
    at_edges: list[Array] = [np.zeros(0, np.int64)]
    for tile in progress.each(tiles.tolist()):
        y, x = divmod(tile, pixels.tiles_across)
        path = f"/v2/map/occurrence/density/{pixels.zoom}/{x}/{y}.mvt"
        reply = service.get(path, query, allowed=(200, 204), most_bytes=_MOST_TILE_BYTES)
        column, row = read_tile(reply.body, progress)
        numbers = pixels.number(column + x * TILE_PIXELS, row + y * TILE_PIXELS)
        least, most = np.minimum(column, row), np.maximum(column, row)
        occupied.append(np.unique(numbers[(least >= 0) & (most < TILE_PIXELS)]))
        at_edges.append(numbers[(least >= 0) & (most == TILE_PIXELS)])
    return np.concatenate(occupied), np.concatenate(at_edges)


def _tiles_under(occupied: Array, coarse: Pixels, fine: Pixels) -> Array:
    """The finer tiles that may hold the records of these pixels, however they were rounded."""
    longitude, latitude = coarse.centres(occupied)
    shifts = product((-coarse.side, coarse.side), repeat=2)
    return np.unique(np.hstack([np.unique(fine.tiles_at(longitude + x, latitude + y)) for x, y in shifts]))


def _border(grid: Grid) -> tuple[Array, Array]:
    """Longitudes and latitudes just inside the grid's edge, a cell apart."""
    across, down = (np.clip(np.arange(size + 1.0), 1e-6, size - 1e-6) for size in (grid.width, grid.height))
    column = np.r_[across, across, np.repeat(across[[0, -1]], len(down))]
    row = np.r_[np.repeat(down[[0, -1]], len(across)), down, down]
    longitude, latitude = transform(*grid.to_map(column, row), grid.crs, WGS84)
    return longitude[np.isfinite(longitude)], latitude[np.isfinite(longitude)]


def _touching(pixels: Pixels, tiles: Array, grid: Grid, border: tuple[Array, Array]) -> Array:
    """The tiles that the grid's edge crosses, or that lie on the grid."""
    west, north = pixels.centres(pixels.corners(tiles))
    steps = np.array([0.001, 0.25, 0.5, 0.75, 0.999]) * TILE_PIXELS * pixels.side
    probes = transform(west[:, None, None] + steps, north[:, None, None] - steps[:, None], WGS84, grid.crs)
    on_grid = (grid.cell_at(*grid.to_grid(*probes)) >= 0).any(axis=(1, 2))
    return tiles[on_grid | np.isin(tiles, pixels.tiles_at(*border))]
