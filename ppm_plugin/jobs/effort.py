"""An effort raster from the records of a target group."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ..model.saved.contents import intensity_unit
from ..read.rasters.bands import RasterSource
from ..read.records.source import Records
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.text import tr
from ..study.distances import choose_bandwidth
from ..study.loading import StudyInputs, load_study
from ..study.region.blocks import Block
from ..study.region.smoothing import Smoother, count_in_cells
from ..study.target_group import visits_in_cells
from ..write.maps import MapFile, write_maps
from ..write.styles import Style

# By default this share of the effort is spread widely, so that a record in a cell that the group missed can be used.
# It is too little to teach absence.
_HALO = 0.001
# Scott's rule suits one smooth hump; effort follows towns and roads.
_SHARE_OF_SCOTT = 0.4


def write_effort(
    records: Records, template: RasterSource, bandwidth: float | None, path: Path, progress: Progress
) -> None:
    """Write a raster of effort on the template's grid. A bandwidth of 0 marks the visited cells."""
    study = load_study(StudyInputs(replace(records, species=None), [template]), progress)
    progress.stage(Stage.MAPS)
    cells, counts = study.cells, count_in_cells(study.cells, study.records.cells)
    if bandwidth == 0:
        file = MapFile(path, tr("Search effort"), tr("visited (1) or not (0)"), Style.INDEX)
        write_maps(cells, [file], lambda block: [np.minimum(counts(block), 1)], progress)
        return
    width = choose_bandwidth(study, bandwidth, _SHARE_OF_SCOTT, progress.quiet())
    smoother, placed = Smoother(cells, width, counts, progress), study.records
    visited, visits = visits_in_cells(placed.cells, study.ledger.x[placed.which], study.ledger.y[placed.which])
    places = count_in_cells(cells, np.repeat(visited, visits))
    if bandwidth is None:
        progress.info(
            tr("BANDWIDTH was chosen as less than a cell: each cell's effort is the number of places recorded in it.")
        )
    elif bandwidth > 2 * cells.size:
        progress.warn(
            tr(
                "Smoothing spreads effort onto ground that nobody searched, and a model will take the species to be "
                "absent there. Unless every part of the region was searched, leave the smoothing distance (BANDWIDTH) "
                "empty."
            )
        )

    def density(block: Block) -> list[Array]:
        smooth = np.maximum(smoother.density(block), 0)
        return [smooth if bandwidth else (1 - _HALO) * places(block) / block.weights + _HALO * smooth]

    write_maps(cells, [MapFile(path, tr("Search effort"), intensity_unit(cells.ground.in_km))], density, progress)
