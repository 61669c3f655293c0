"""The maps, outlines and points of one species' route."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...ppm_plugin.model.choices import MapKind
from ...ppm_plugin.runtime.text import tr
from . import compat, declare, shared_outputs

if TYPE_CHECKING:
    from ...ppm_plugin.pipeline.species import SpeciesMap
    from .run import Run


def outputs() -> list[Any]:
    """Declare them."""
    return [
        shared_outputs.suitability(usual=True),
        shared_outputs.range_map(),
        shared_outputs.change(),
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
    from ...ppm_plugin.write import fit_outputs
    from ...ppm_plugin.write.outlines import outline_table

    fitted = result.tested.fitted
    study = fitted.study
    today, change = result.ranges
    maps = run.outputs.paths({"SUITABILITY": MapKind.SUITABILITY, "CORRECTED": MapKind.CORRECTED})
    fit_outputs.write_fit_maps(fitted, maps, run.progress)
    run.write_map("RANGE", today.write)
    run.write_table("REACH_OUTLINE", lambda: outline_table(study.cells, run.progress.unmeasured()))
    if change:
        run.write_map("CHANGE", change.write_change)
    else:
        run.outputs.skip("CHANGE")
    run.write_table("DROPPED", lambda: fit_outputs.dropped_table(study, run.progress))
