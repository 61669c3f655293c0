"""The maps of a pooled fit: each species' habitat and range, their richness, and the shared bias."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np

from ...model.choices import Extrapolation
from ...model.pooled.pool import Pool
from ...model.saved.model_file import model_text
from ...ranges.projection import Projection
from ...ranges.richness import Richness, modelled_range
from ...runtime.arrays import Array
from ...runtime.limits import CELLS_FOR_ONE_THREAD
from ...runtime.progress import Progress
from ...runtime.staging import write_text
from ...runtime.text import listing, tr
from ...study.region.blocks import Block
from ...write.fit_outputs import colour_top
from ...write.maps import MapFile, write_maps
from ..fit_species.folder import file_stems
from .fit import PooledResult

# Of the log factor between the bias at the region's mean and at zero, beyond which a map could not hold it.
_MOST_SHIFT = 40.0


def projection_of(result: PooledResult, name: str) -> Projection:
    """One species' model laid over the study. Its look-up tables are large, so none is kept."""
    model, landscape = result.fits[name].model, result.study.landscape
    rows = list(range(len(model.variables)))
    return Projection(model.for_cells(landscape.cells.count), landscape, rows, False, Extrapolation.CLAMP)


def stems_of(result: PooledResult) -> dict[str, str]:
    """Each species' file name, without its suffix."""
    return file_stems(entry.name for entry in result.entries)


def write_species(result: PooledResult, folder: Path, path_of: Callable[[str], Path], progress: Progress) -> None:
    """A map and a model for each fitted species. `path_of` says where to write a file of the folder."""
    cells, stems = result.study.cells, stems_of(result)
    paths = {name: [path_of(stems[name] + suffix) for suffix in (".tif", ".json")] for name in result.fits}
    side_by_side = cells.count <= CELLS_FOR_ONE_THREAD and len(paths) > 1
    inner = progress.quiet(threads=1).unmeasured() if side_by_side else progress

    def write(name: str) -> None:
        projection, model = projection_of(result, name), result.fits[name].model
        file = MapFile(paths[name][0], tr("Habitat intensity"), model.summary.unit, top=colour_top(model))
        write_maps(cells, [file], lambda block: [projection.intensity(block.values)], inner)
        write_text(paths[name][1], model_text(model))

    list(progress.map(write, list(paths)) if side_by_side else map(write, progress.each(list(paths))))
    if stale := [f"{stem}.tif" for n, stem in stems.items() if n not in paths and (folder / f"{stem}.tif").exists()]:
        progress.warn(
            tr(
                "The folder still holds an earlier run's maps of species that were not fitted this time: {names}. "
                "Remove them, or they will pass for this run's.",
                names=listing(stale),
            )
        )


class Ranges:
    """The species' ranges, counted in one pass: their richness, and each one's area."""

    def __init__(self, result: PooledResult, progress: Progress) -> None:
        areas: dict[str, dict[tuple, float]] = {name: {} for name in result.fits}

        def judge(name: str, period: int, block: Block) -> Array:
            projection = projection_of(result, name)
            layer = modelled_range(projection, projection.model.summary.threshold or 0.0)(period, block)
            areas[name][block.window] = float(block.weights[layer == 1].sum())
            return layer

        self.richness = Richness(result.study.cells, [partial(judge, name) for name in result.fits], progress)
        self.areas = {name: math.fsum(of_blocks.values()) for name, of_blocks in areas.items()}


def recording(pool: Pool, values: Array) -> Array:
    """exp(δᵀz) × effort, on the scale of the reported coefficients: times a species' map and exp of its `Recording`,
    it is the intensity of its records."""
    basis, beta = pool.basis, pool.members[0].beta
    at_zero = basis.bias_alone().to_raw_units()[0, 1:] @ beta[pool.recording + 1 :]
    return basis.search(beta, values) * (np.exp(-at_zero) if abs(at_zero) < _MOST_SHIFT else 1)


def write_recording(result: PooledResult, path: Path, progress: Progress) -> None:
    """Write the map of the bias that all species share."""
    file = MapFile(path, tr("Recording"), tr("relative rate"))
    write_maps(result.study.cells, [file], lambda block: [recording(result.pool, block.values)], progress)
