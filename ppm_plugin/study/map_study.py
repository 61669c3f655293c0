"""Records on an intensity map, where the K-function and the residuals start."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..geo.region import Region
from ..model.variables import Role
from ..read.rasters.bands import RasterSource
from ..read.records.source import Records
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import tr
from .loading import StudyInputs, load_study
from .scan import Stack
from .study import Study


def check_intensity(stack: Stack, progress: Progress) -> tuple[float, float]:
    """Refuse a raster that is no intensity map. Return the map's total and the region's area."""
    if sum(band.source is stack.bands[0].source for band in stack.bands) > 1:
        raise PpmError(tr("The map has several bands. Give one with a single band."))
    sums = stack.cells.map(lambda b: (b.weights @ b.values[0], b.weights.sum(), b.values[0].min()), progress)
    totals, areas, minima = np.array(list(sums)).T
    if minima.min() < 0 or not totals.any():
        raise PpmError(
            tr(
                "{name} is not an intensity map: it has negative values, or only zeros. Give the INTENSITY output of "
                "a fit.",
                name=stack.names[0],
            )
        )
    return float(totals.sum()), float(areas.sum())


@dataclass
class MapStudy:
    """Records on an intensity map, which is the study's first band."""

    study: Study
    total: float
    area: float

    @classmethod
    def load(
        cls,
        records: Records,
        intensity: RasterSource,
        region: Region | None,
        progress: Progress,
        covariates: Sequence[RasterSource] = (),
        names: Sequence[str] = (),
    ) -> MapStudy:
        """Place the records on the map, and warn if it expects another number of them."""
        # In this role the covariates are read onto the map's grid, however fine they are.
        rasters = [intensity, *(replace(source, role=Role.BIAS) for source in covariates)]
        study = load_study(StudyInputs(records, rasters, ["INTENSITY", *names] if names else (), region), progress)
        total, area = check_intensity(study.stack, progress)
        count = study.records.count
        if abs(total - count) > max(4 * np.sqrt(count), 0.05 * count):
            progress.warn(
                tr(
                    "The map expects {total} records, but {count} lie on it. Check that it is the INTENSITY of these "
                    "records, with the same region and handling of duplicates.",
                    total=total,
                    count=count,
                )
            )
        return cls(study, total, area)
