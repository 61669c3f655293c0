"""The maps, outlines and points of one species' route."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...ppm_plugin.model.choices import MapKind
from ...ppm_plugin.runtime.stages import Stage
from ...ppm_plugin.runtime.text import tr
from . import compat
from .parameters import declare, shared_outputs

if TYPE_CHECKING:
    from ...ppm_plugin.pipeline.species import SpeciesMap
    from .run import Run

_FUTURE_MAPS = {"FUTURE_SUITABILITY": MapKind.SUITABILITY, "NOVELTY": MapKind.NOVELTY}


def outputs() -> list[Any]:
    """Declare them."""
    return [
        shared_outputs.suitability(usual=True),
        shared_outputs.range_map(),
        shared_outputs.change(),
        declare.table_output(
            "RECORDS",
            tr("Records"),
            tr("The species' records, each with its test fold, its suitability, and whether it was used."),
            True,
            compat.POINTS,
        ),
        declare.table_output(
            "RANGE_OUTLINE", tr("Outline of the range"), tr("Today's range, as polygons."), True, compat.POLYGONS
        ),
        declare.map_output(
            "FUTURE_SUITABILITY",
            tr("Future suitability (0 to 1)"),
            tr("A band for each scenario, on today's scale, whether or not the species can get there."),
            False,
        ),
        declare.map_output(
            "NOVELTY",
            tr("Unfamiliar conditions (MESS)"),
            tr("A band for each scenario. Below 0 where conditions are outside those of the fit."),
            False,
        ),
        shared_outputs.standard_error(),
        shared_outputs.corrected(),
        declare.table_output(
            "REACH_OUTLINE",
            tr("Outline of the reach"),
            tr("The ground that was fitted and mapped, as polygons. You can edit it and give it as the region."),
            False,
            compat.POLYGONS,
        ),
        shared_outputs.dropped(),
    ]


def write(run: Run, result: SpeciesMap) -> None:
    """Write those that are wanted."""
    run.progress.stage(Stage.MAPS)
    _write_maps(run, result)
    _write_shapes(run, result)
    if run.context.layersToLoadOnCompletion():
        _note_range(run, result)


def _write_maps(run: Run, result: SpeciesMap) -> None:
    from ...ppm_plugin.ranges.future_maps import write_future_maps
    from ...ppm_plugin.write.fit_outputs import write_fit_maps

    fitted, paths = result.tested.fitted, run.outputs.paths
    today, change = result.ranges
    write_fit_maps(fitted, paths({"SUITABILITY": MapKind.SUITABILITY, "CORRECTED": MapKind.CORRECTED}), run.progress)
    # Without the ground that only dispersal reaches.
    projection = replace(today.projection, landscape=fitted.study.landscape)
    projection.write_maps(paths({"STD_ERROR": MapKind.STD_ERROR}), run.progress)
    run.write_map("RANGE", today.write)
    if change:
        run.write_map("CHANGE", change.write_change)
        write_future_maps(change, paths(_FUTURE_MAPS), run.progress)
    else:
        run.outputs.skip("CHANGE", *_FUTURE_MAPS)


def _write_shapes(run: Run, result: SpeciesMap) -> None:
    from ...ppm_plugin.write import vector_styles
    from ...ppm_plugin.write.outlines import outline_table
    from ...ppm_plugin.write.record_tables import dropped_table, records_table

    fitted, validation = result.tested.fitted, result.tested.validation
    study, today, progress = fitted.study, result.ranges.today, run.progress.unmeasured()
    folds = validation.folds.of_records if validation else None
    run.write_table(
        "RECORDS", lambda: records_table(fitted, folds, progress), vector_styles.records(study.records.count)
    )
    run.write_table(
        "RANGE_OUTLINE", lambda: outline_table(today.cells, progress, today.holds), vector_styles.rimmed_outline()
    )
    run.write_table("REACH_OUTLINE", lambda: outline_table(study.cells, progress), vector_styles.outline(dashed=True))
    run.write_table("DROPPED", lambda: dropped_table(study, progress), vector_styles.left_out())


def _note_range(run: Run, result: SpeciesMap) -> None:
    """Note where the range lies, for a print layout to frame it."""
    from ...ppm_plugin.write.outlines import spanning_points

    today, change = result.ranges
    progress = run.progress.unmeasured()
    run.notes.range_points = spanning_points(today.cells, progress, today.holds if today.area else None)
    if change:
        run.notes.gain_points = spanning_points(today.cells, progress, change.ever_gained)
