"""A saved model on other rasters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geo.region import Region
from ..model.choices import Extrapolation
from ..model.saved.model import Model
from ..model.terms.lookup_tables import TabulatedBasis
from ..model.variables import Role
from ..ranges.novelty import novel_in
from ..ranges.projection import Projection, lay_over
from ..read.rasters.bands import RasterSource
from ..runtime.arrays import Array, add_up
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.text import listing, percent, tr
from ..study.region.blocks import Block
from ..study.region.kept_layer import KeptLayer


@dataclass
class Prediction(Projection):
    """A projection with its total, and its share of novel conditions."""

    expected: float
    novel_share: float
    # For each compared variable, the share of the area in which it is novel.
    novel_shares: Array
    # From the pass that added it up, where it is dear to work out again.
    kept: KeptLayer

    def intensity_in(self, block: Block, values: Array, corrected: bool) -> Array:
        same_map = self.corrected or not (corrected and self.model.has_bias)
        kept = self.kept.get(block) if same_map else None
        return super().intensity_in(block, values, corrected) if kept is None else kept


def predict(
    model: Model,
    rasters: Sequence[RasterSource],
    names: Sequence[str],
    region: Region | None,
    extrapolation: Extrapolation,
    progress: Progress,
) -> Prediction:
    """Lay a saved model over rasters, add up its map, and warn of novel conditions."""
    projection = lay_over(model, rasters, names, region, extrapolation, progress)
    if projection.corrected:
        progress.warn(tr("No bias or effort raster was given, so the map is the corrected intensity."))
    return _sum_up(projection, progress.stage(Stage.PREDICTION))


def _sum_up(projection: Projection, progress: Progress) -> Prediction:
    model, compared = projection.model, projection.compared
    kept = KeptLayer(projection.landscape.cells)

    def sums(block: Block) -> Array:
        values = projection.values(block)
        novel = novel_in(model, compared, values)
        intensity = projection.intensity(values)
        if isinstance(model.basis, TabulatedBasis):
            kept.put(block.window, intensity)
        expected = np.nansum(block.weights * intensity)
        areas = [block.weights[flags].sum() for flags in (novel.any(axis=0), *novel)]
        return np.r_[expected, block.weights.sum(), areas, novel.sum(axis=1)]

    totals = add_up(projection.landscape.cells.map(sums, progress))
    expected, area, novel_area = totals[:3].tolist()
    novel_areas, counts = totals[3:].reshape(2, -1)
    novel_share = novel_area / area
    surveyed = dict(zip(projection.rows, projection.landscape.environment(progress).variables))
    for row, cells in zip(compared, counts):
        variable = model.variables[row]
        if variable.role == Role.CATEGORICAL and cells:
            progress.warn(
                tr(
                    "{count} cells of {name} are in classes that the model never saw ({classes}). They are marked in "
                    "the map of unfamiliar conditions, and get the average effect unless novel cells are set to "
                    "NoData.",
                    count=int(cells),
                    name=variable.name,
                    classes=listing(int(code) for code in surveyed[row].classes if code not in variable.classes),
                )
            )
    if novel_share and model.format_version == 1:
        progress.warn(
            tr(
                "This model was saved by an earlier version. Its standard errors are too small in novel conditions, "
                "and it does not know which ground was searched. Fit it again."
            )
        )
    if novel_share:
        progress.warn(
            tr(
                "{share} of the area is novel: outside the conditions that the model was fitted on.",
                share=percent(novel_share),
            )
        )

    return Prediction(
        **vars(projection), expected=expected, novel_share=novel_share, novel_shares=novel_areas / area, kept=kept
    )
