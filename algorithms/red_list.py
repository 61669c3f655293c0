"""`ppm:redlist`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterNumber

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters import compat
from .adapters.algorithm import PREDICT, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class RedList(Algorithm):
    ID, GROUP = "redlist", PREDICT
    STAGES = (Stage.RECORDS, Stage.RANGE, Stage.MAPS, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Red List areas (EOO and AOO)")

    def paragraphs(self) -> list[str]:
        return [
            tr("Measures a species' extent of occurrence and area of occupancy from its records, by the IUCN's rules."),
            tr(
                "It gives the size thresholds of criterion B that they meet, and shows which records the extent hangs "
                "on. A threshold is no category: that also needs evidence of few locations, decline or fluctuation."
            ),
        ]

    def keywords(self) -> str:
        return tr("IUCN,Red List,EOO,AOO,criterion B,convex hull,minimum convex polygon,assessment,GeoCAT,ConR")

    def declare(self) -> list[Any]:
        return [
            declare.records(
                "PRESENCES",
                tr("Records of the species"),
                tr(
                    "A point layer with a CRS, or a table with longitude and latitude (WGS 84). A GBIF zip or a "
                    "spreadsheet can be given as it is."
                ),
            ),
            declare.text(
                "SPECIES_NAME",
                tr("Keep only this species"),
                tr("Its name as in the file, with or without the author. Needed if the file holds several."),
            ),
            declare.helped(
                QgsProcessingParameterNumber("FIRST_YEAR", tr("First year"), compat.INTEGER, None, True, 1000, 2200),
                tr("Older records are left out, and so are those without a date. Empty: no limit."),
            ),
            *declare.advanced(shared.doubtful()),
            declare.table_output(
                "HULL",
                tr("Extent of occurrence (convex hull)"),
                tr("The smallest convex polygon around the records, in WGS 84."),
                kind=compat.POLYGONS,
            ),
            declare.table_output(
                "OCCUPIED",
                tr("Occupied 2 km cells"),
                tr("The cells that make up the area of occupancy, each with its number of records, in WGS 84."),
                kind=compat.POLYGONS,
            ),
            shared_outputs.report(tr("Report of the Red List areas")),
            declare.result("EOO", tr("Extent of occurrence (km²)")),
            declare.result("AOO", tr("Area of occupancy (km²)")),
            QgsProcessingOutputString("B1", tr("Size threshold that the extent meets (B1)")),
            QgsProcessingOutputString("B2", tr("Size threshold that the occupancy meets (B2)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.red_list import assess
        from ..ppm_plugin.ranges.red_list.layers import hull_table, occupied_table
        from ..ppm_plugin.report.red_list import red_list_report, summary_of
        from ..ppm_plugin.write import vector_styles

        result = assess(run.records(), run.number("FIRST_YEAR"), run.progress)
        areas = result.areas
        run.progress.stage(Stage.MAPS)
        run.write_table("HULL", lambda: hull_table(areas), vector_styles.outline("#0072b2", 0.5))
        run.write_table("OCCUPIED", lambda: occupied_table(areas), vector_styles.filled("#d55e00"))
        run.write_report(lambda progress: red_list_report(result, progress))
        run.progress.info(" ".join(summary_of(areas)))
        return {"EOO": areas.eoo, "AOO": areas.aoo, "B1": areas.b1, "B2": areas.b2}
