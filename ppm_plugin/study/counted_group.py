"""A target group that comes as an effort raster, which counts the group's pixels on GBIF's map.

As an offset, such a raster would flatten the map of a species that is a large part of its group. So the pixels
without the species are taken for the other species' places, and its own places come from its records.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal

from ..fetch.pixels import FINEST_ZOOM, GROUP_ZOOM, Pixels
from ..geo.gdal_calls import gdal_failures
from ..geo.grid import Grid
from ..geo.ground import KM_PER_DEGREE
from ..model.choices import Duplicates
from ..model.variables import Role
from ..read.rasters.bands import Band, RasterSource, cannot_read
from ..read.rasters.reader import BandReader, offset_on
from ..read.records.source import Records
from ..runtime.arrays import Array, find_sorted
from ..runtime.progress import Progress
from ..runtime.text import percent, show, tr
from .placing import open_ledger, place
from .region.cells import Cells
from .scan import Stack
from .target_group import visits_in_cells, with_places

# Up to this share of a species' places may be missing from the raster through rounding, or because they are new.
_MOST_UNCOUNTED = 0.2


@dataclass
class CountedGroup:
    """An effort raster that holds the density of a group's occupied pixels."""

    band: Band
    pixels: Pixels


def counted_pixels(raster: RasterSource) -> Pixels | None:
    """The pixels that an effort raster is marked as counting, or None for any other raster."""
    if raster.role != Role.EFFORT:
        return None
    with gdal_failures(lambda cause: cannot_read(raster.path, cause)):
        zoom = gdal.Open(raster.path).GetMetadataItem(GROUP_ZOOM)
    return Pixels(int(zoom)) if zoom in map(str, range(FINEST_ZOOM + 1)) else None


def find_counted_group(bands: list[Band], grid: Grid, progress: Progress) -> CountedGroup | None:
    """The effort raster, if it is marked as a count of a group's pixels and its cells are the study's."""
    band = next((band for band in bands if band.role == Role.EFFORT), None)
    pixels = counted_pixels(band.source) if band else None
    if band is None or pixels is None or len(bands) == 1:
        return None
    if offset_on(band, grid) is None:
        progress.warn(
            tr(
                "The effort raster {name} is not on the covariates' grid, so it is only an offset, which flattens the "
                "map of a common species. Fetch it again with the finest covariate as its template.",
                name=band.name,
            )
        )
        return None
    return CountedGroup(band, pixels)


def with_counted_group(stack: Stack, group: CountedGroup, own: Records, snap: float, progress: Progress) -> Stack:
    """The stack with a row of effort: the species' own places, and the raster's pixels that hold none of them."""
    grid = stack.cells.grid
    ledger = open_ledger(own, grid)
    ours = place(ledger, stack, Duplicates.KEEP_ALL, snap, progress.quiet())
    counted, counts, shares = _read_counts(group.band, stack.cells, progress)

    # The raster has a pixel in the cell of its centre, which need not be the record's.
    homes = group.pixels.cells_of(group.pixels.holding(own, grid), grid)
    position, found = find_sorted(counted, homes)
    others = np.maximum(counts - np.bincount(position[found], minlength=len(counted)), 0)
    in_region = np.count_nonzero(stack.cells.lookup(homes, progress)[1])
    _check_holds_species(group, int((counts - others).sum()), in_region, progress)

    own_cells, own_places = visits_in_cells(ours.cells, ledger.x[ours.which], ledger.y[ours.which])
    visited, position = np.unique(np.r_[counted, own_cells], return_inverse=True)
    visits = np.bincount(position, np.r_[np.rint(others * shares), own_places])
    progress.info(
        tr(
            "The effort raster {name} counts a target group, so the species is compared with it: {places} places in "
            "{cells} cells.",
            name=group.band.name,
            places=int(visits.sum()),
            cells=np.count_nonzero(visits),
        )
    )
    return with_places(stack, visited, visits, _source_of(group), progress)


def _source_of(group: CountedGroup) -> str:
    """What the methods call the group's places."""
    path = group.band.source.path
    with gdal_failures(lambda cause: cannot_read(path, cause)):
        taxon = gdal.Open(path).GetMetadataItem("TAXON")
    return tr(
        "the occupied pixels (about {size} km) of GBIF's density map of {taxon}",
        size=show(group.pixels.side * KM_PER_DEGREE, 2),
        taxon=taxon or tr("the group"),
    )


def _read_counts(band: Band, cells: Cells, progress: Progress) -> tuple[Array, Array, Array]:
    """The region's cells that hold places, in rising order; how many each holds; and its share in the region."""
    reader = BandReader(band, cells.grid)

    def read(number: int) -> tuple[Array, Array, Array]:
        block = cells.shares(number)
        density = reader.read(block.window).ravel()[block.index]
        counts = np.rint(np.nan_to_num(density * cells.ground.cell_areas(block.window, block.index)))
        held = counts > 0
        return cells.numbers(block)[held], counts[held], block.weights[held]

    numbers, counts, shares = map(np.concatenate, zip(*progress.map(read, range(len(cells)))))
    order = np.argsort(numbers)
    return numbers[order], counts[order], shares[order]


def _check_holds_species(group: CountedGroup, counted: int, places: int, progress: Progress) -> None:
    if places - counted > _MOST_UNCOUNTED * places:
        progress.warn(
            tr(
                "At least {share} of the species' places are not in the effort raster {name}, so it may not show "
                "where these records were sought. Check that it covers their group, their years and their region.",
                share=percent(1 - counted / places),
                name=group.band.name,
            )
        )
