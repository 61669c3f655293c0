"""`ppm:rangebyzone`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.runtime.errors import PpmError
from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import parameter_name, tr
from .adapters.algorithm import PREDICT, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class RangeByZone(Algorithm):
    ID, GROUP = "rangebyzone", PREDICT
    STAGES = (Stage.RANGE, Stage.ZONES)

    def displayName(self) -> str:
        return tr("Measure a range by zone")

    def paragraphs(self) -> list[str]:
        return [
            tr("Measures how much of a range, and of its change, lies in each country, reserve or other zone."),
            tr(
                "Give the Range or the Range change that Map a species wrote, and a layer of polygons in any CRS. "
                "Areas are km² on the ground. A cell that a border cuts counts with its share inside, so a reserve "
                "smaller than a cell gets its own area."
            ),
            tr(
                "Features of one name are one zone. Zones may overlap: each row counts all of its zone, and the share "
                "inside any zone counts the overlap once."
            ),
        ]

    def keywords(self) -> str:
        return tr("zonal statistics,country,reserve,protected area,gap analysis,range,area,climate change")

    def declare(self) -> list[Any]:
        return [
            declare.raster(
                "RANGE",
                tr("Range, or range change"),
                tr(
                    "A range has 1 inside and 0 outside. A range change has a band for each scenario: -2 lost, -1 "
                    "kept, 0 never in range, 1 gained."
                ),
            ),
            *shared.zones(optional=False),
            shared_outputs.zone_areas(),
            declare.result("SHARE_INSIDE", tr("Share of today's range in any zone")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.range_by_zone import read_range
        from ..ppm_plugin.ranges.zones import measure_zones
        from .adapters import vector_layers

        zones = vector_layers.zones(run, run.progress)
        if zones is None:
            raise PpmError(tr("{name} is needed.", name=parameter_name("ZONES")))
        result = measure_zones(read_range(run.raster("RANGE"), run.progress), zones, run.progress)
        run.write_table("ZONE_AREAS", result.table)
        return {"SHARE_INSIDE": result.share_inside}
