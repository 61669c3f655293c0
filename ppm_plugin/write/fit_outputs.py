"""The maps and tables that come of a fit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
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
from ..study.blocks import Block
from ..study.study import Study
from .maps import MapFile, write_maps
from .styles import Style


def map_file(kind: MapKind, path: Path, model: Model) -> MapFile:
    if kind == MapKind.SUITABILITY:
        return MapFile(path, tr("Suitability"), tr("index, 0 to 1"), Style.INDEX)
    title = tr("Intensity") if kind == MapKind.INTENSITY else tr("Corrected intensity")
    return MapFile(path, title, model.summary.unit, top=colour_top(model))


def colour_top(model: Model) -> float:
    """Three times a typical record's intensity. It comes from the model alone, so all its maps share one scale."""
    return 3 / (model.summary.suitability_scale or 1)


def map_values(model: Model, kind: MapKind, values: Array) -> Array:
    intensity = model.intensity(values, corrected=kind != MapKind.INTENSITY)
    return model.suitability(intensity) if kind == MapKind.SUITABILITY else intensity


def write_fit_maps(result: FitResult, paths: Mapping[MapKind, Path], progress: Progress) -> None:
    def compute(block: Block) -> list[Array]:
        maps = {kind: result.intensity(block, corrected=kind != MapKind.INTENSITY) for kind in paths}
        return [result.model.suitability(own) if kind == MapKind.SUITABILITY else own for kind, own in maps.items()]

    if result.model.has_field and set(paths) - {MapKind.INTENSITY}:
        warn_of_field(progress)
    files = [map_file(kind, path, result.model) for kind, path in paths.items()]
    write_maps(result.study.cells, files, compute, progress.stage(Stage.MAPS))


def convergence_table(fit: Fit) -> Table:
    return Table.of({"resolution": float, "points": int, "log_likelihood": float}, fit.rungs)


def quadrature_table(result: FitResult) -> Table:
    study = result.study
    grid, records = study.cells.grid, study.records

    def rows() -> Iterator[Row]:
        scheme = result.ladder.scheme(result.level)
        yield from rows_of(
            np.ones(records.count, int),
            scheme.record_weights,
            *records.values,
            *grid.to_map(records.column, records.row),
        )
        for points in scheme.parts():
            yield from rows_of(
                np.zeros(len(points.cells), int),
                points.weights,
                *points.values,
                *grid.to_map(*grid.centres(points.cells)),
            )

    named = list(
        with_user_columns(
            {"presence": int, "weight": float, "x": float, "y": float}, ((n, float) for n in study.stack.names)
        ).items()
    )
    return Table(dict(named[:2] + named[4:] + named[2:4]), rows, grid.crs)


def dropped_table(study: Study, progress: Progress) -> Table:
    ledger, source = study.ledger, study.source.source

    def rows() -> Iterator[Row]:
        if source and ledger.dropped:
            for number, (code, record) in enumerate(zip(ledger.codes.tolist(), source.rows(progress.unmeasured()))):
                if code:
                    x, y = float(ledger.x[number]), float(ledger.y[number])
                    yield (
                        ledger.reasons[code],
                        *((x, y) if np.isfinite(x + y) else (None, None)),
                        number + 1,
                        *record.attributes,
                    )

    columns = with_user_columns(
        {"reason": str, "x": float, "y": float, "record": int}, source.columns if source else []
    )
    return Table(columns, rows, study.cells.grid.crs)
