"""The maps and tables that come of a fit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import numpy as np

from ..estimation.study_fit import FitResult, warn_of_field
from ..model.choices import MapKind
from ..model.fitting.refinement import Fit
from ..model.saved.model import Model
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.tables import Row, Table, rows_of, with_user_columns
from ..runtime.text import tr
from ..study.region.blocks import Block
from .maps import MapFile, write_maps
from .styles import Style


def map_file(kind: MapKind, path: Path, model: Model) -> MapFile:
    """How a model's map of this kind is labelled and styled."""
    if kind == MapKind.SUITABILITY:
        return MapFile(path, tr("Suitability"), tr("index, 0 to 1"), Style.SUITABILITY)
    title = tr("Intensity") if kind == MapKind.INTENSITY else tr("Corrected intensity")
    return MapFile(path, title, model.summary.unit, top=colour_top(model))


def colour_top(model: Model) -> float:
    """The value that gets the last colour in all of a model's maps: three times a typical record's intensity."""
    return 3 / (model.summary.suitability_scale or 1)


def map_values(model: Model, kind: MapKind, values: Array) -> Array:
    """What a map of this kind holds at points with these values."""
    intensity = model.intensity(values, corrected=kind != MapKind.INTENSITY)
    return model.suitability(intensity) if kind == MapKind.SUITABILITY else intensity


def write_fit_maps(result: FitResult, paths: Mapping[MapKind, Path], progress: Progress) -> None:
    """Write these maps of a fit in one pass."""

    def compute(block: Block) -> list[Array]:
        maps = {kind: result.intensity(block, corrected=kind != MapKind.INTENSITY) for kind in paths}
        return [result.model.suitability(own) if kind == MapKind.SUITABILITY else own for kind, own in maps.items()]

    if set(paths) - {MapKind.INTENSITY}:
        warn_of_field(result.model, progress)
    files = [map_file(kind, path, result.model) for kind, path in paths.items()]
    write_maps(result.study.cells, files, compute, progress.stage(Stage.MAPS))


def convergence_table(fit: Fit) -> Table:
    """The log-likelihood at each level of the ladder."""
    return Table.of({"resolution": float, "points": int, "log_likelihood": float}, fit.rungs)


def quadrature_table(result: FitResult) -> Table:
    """The records and the quadrature points, with their weights and values, as a weighted GLM takes them."""
    grid, records = result.study.cells.grid, result.study.records

    def rows_at(presence: int, weights: Array, values: Array, places: tuple[Array, Array]) -> Iterable[Row]:
        return rows_of(np.full(len(weights), presence), weights, *values, *grid.to_map(*places))

    def rows() -> Iterator[Row]:
        scheme = result.ladder.scheme(result.level)
        yield from rows_at(1, scheme.record_weights, records.values, (records.column, records.row))
        for points in scheme.parts():
            yield from rows_at(0, points.weights, points.values, grid.centres(points.cells))

    ours: dict[str, type] = {"presence": int, "weight": float, "x": float, "y": float}
    presence, weight, x, y, *variables = with_user_columns(ours, ((n, float) for n in result.study.stack.names)).items()
    return Table(dict([presence, weight, *variables, x, y]), rows, grid.crs)
