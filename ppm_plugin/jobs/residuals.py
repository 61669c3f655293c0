"""Smoothed residuals of an intensity map, and lurking-variable curves."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..checks.lurking import Lurking, lurking_curves
from ..model.saved.contents import intensity_unit
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.text import distinct_names, tr
from ..study.distances import check_enough_for_pairs, choose_bandwidth
from ..study.map_study import MapStudy
from ..study.region.smoothing import Smoother, count_in_cells
from ..write.maps import MapFile, write_maps
from ..write.styles import Style


@dataclass
class Residuals:
    """Records less expected records: smoothed over the map, and summed along each variable."""

    loaded: MapStudy
    bandwidth: float
    smoother: Smoother
    curves: list[Lurking]

    def write_map(self, path: Path, progress: Progress) -> None:
        cells = self.loaded.study.cells
        file = MapFile(path, tr("Smoothed residuals"), intensity_unit(cells.ground.in_km), Style.DIVERGING)
        write_maps(cells, [file], lambda block: [self.smoother.density(block)], progress)


def residuals(loaded: MapStudy, bandwidth: float | None, progress: Progress) -> Residuals:
    """Work out a map's smoothed residuals and its lurking-variable curves."""
    study = loaded.study
    check_enough_for_pairs(study.records.count)
    bandwidth = choose_bandwidth(study, bandwidth, 1.0, progress)
    progress.stage(Stage.PREDICTION)
    counts = count_in_cells(study.cells, study.records.cells)
    smoother = Smoother(study.cells, bandwidth, lambda block: counts(block) - block.weights * block.values[0], progress)
    names = ["x", "y", *distinct_names(study.stack.names[1:], ["x", "y"])]
    return Residuals(loaded, bandwidth, smoother, lurking_curves(study, names, progress))
