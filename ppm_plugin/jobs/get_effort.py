"""An effort raster from GBIF's density tiles."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ..fetch.effort import MOST_REQUESTS, GroupPixels, Years, cached_pixels, cell_degrees, fetch_pixels
from ..fetch.pixels import GROUP_ZOOM
from ..fetch.taxa import Taxon
from ..fetch.transport import Service
from ..geo.grid import Grid
from ..geo.ground import KM_PER_DEGREE
from ..model.saved.contents import intensity_unit
from ..read.rasters.bands import RasterSource, open_bands
from ..read.records.source import Records
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.text import tr
from ..study.region.blocks import Block
from ..study.region.smoothing import count_in_cells
from ..study.scan import read_stack
from ..write.maps import MapFile, write_maps

# This share of the effort is spread evenly, so that a record in a cell that the group missed can be used.
# It is too little to teach absence.
_HALO = 0.001
_FEWEST_PIXELS_PER_CELL = 2


def fetch_effort(
    service: Service,
    taxon: Taxon,
    template: RasterSource,
    path: Path,
    years: Years = (None, None),
    own: Records | None = None,
    cache: Path | None = None,
) -> None:
    """Write the density of a group's places on the template's grid, with its NoData. No cell has zero effort.

    The places of `own`, a species' records, count among the group's.
    """
    progress = service.progress.stage(Stage.EFFORT)
    bands = open_bands([replace(template, is_covariate=False)], (), progress.quiet())[:1]
    grid = bands[0].grid
    if not grid.crs:
        raise PpmError(tr("The template has no CRS, so GBIF's records cannot be placed on it. Set its CRS."))
    cells = read_stack(bands, None, progress.unmeasured()).cells
    group = cached_pixels(service, taxon, grid, years, cache) if cache else fetch_pixels(service, taxon, grid, years)
    home = group.pixels.cells_of(group.occupied, grid)
    count = sum(len(members) for _, members, _ in cells.find(home, progress.unmeasured()))
    if not count:
        raise PpmError(
            tr(
                "GBIF has no record of {name} on the template. Choose a larger group or more years, or check the "
                "template's CRS.",
                name=taxon.name,
            )
        )
    _describe(group, taxon, count, grid, progress)
    if own is not None:
        uncounted = np.setdiff1d(group.pixels.holding(own, grid), group.occupied)
        home = np.r_[home, group.pixels.cells_of(uncounted, grid)]
    places = count_in_cells(cells, home[home >= 0])
    # Never so much that it could be taken for a place.
    halo = _HALO * min(count / cells.count, 1)

    def density(block: Block) -> list[Array]:
        return [(places(block) + halo) / block.weights]

    metadata = {GROUP_ZOOM: str(group.pixels.zoom), "TAXON": taxon.name}
    file = MapFile(path, tr("Search effort"), intensity_unit(True), metadata=metadata)
    write_maps(cells, [file], density, progress)


def _describe(group: GroupPixels, taxon: Taxon, count: int, grid: Grid, progress: Progress) -> None:
    progress.info(
        tr(
            "{name} was recorded at {count} places on the template. A place is a pixel of GBIF's map at zoom {zoom}, "
            "about {size} km high. That took {requests} requests.",
            name=taxon.name,
            count=count,
            zoom=group.pixels.zoom,
            size=f"{group.pixels.side * KM_PER_DEGREE:.2g}",
            requests=group.requests,
        )
    )
    if group.pixels.side * _FEWEST_PIXELS_PER_CELL > cell_degrees(grid):
        progress.warn(
            tr(
                "Within {most} requests, GBIF's pixels are too coarse for the template's cells, so many places lie in "
                "the wrong cell. Use a template of a smaller area, or with larger cells.",
                most=MOST_REQUESTS,
            )
        )
