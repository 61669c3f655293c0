"""`ppm:importrecords`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters import compat
from .adapters.algorithm import PREPARE, Algorithm
from .adapters.parameters import declare, shared

if TYPE_CHECKING:
    from .adapters.run import Run


class ImportRecords(Algorithm):
    ID, GROUP = "importrecords", PREPARE
    STAGES = (Stage.TABLES,)

    def displayName(self) -> str:
        return tr("Import records")

    def paragraphs(self) -> list[str]:
        return [
            tr("Turns a GBIF download, an iNaturalist export, a spreadsheet or any table of coordinates into points."),
            tr(
                "Give the file as it arrived. Rows that are marked absent, fossil or captive, lack coordinates, lie at "
                "0,0 or are too uncertain go to a second table, each with its reason."
            ),
        ]

    def keywords(self) -> str:
        return tr("GBIF,iNaturalist,Darwin Core,CSV,Excel,occurrences,cleaning")

    def declare(self) -> list[Any]:
        return [
            declare.helped(
                QgsProcessingParameterFile("INPUT", tr("File of records")),
                tr(
                    "A zip, CSV or other delimited text, a spreadsheet, or points as GeoPackage, shapefile, KML or GML."
                ),
            ),
            declare.text(
                "SPECIES_NAME",
                tr("Keep only this species"),
                tr("Its name as in the file, with or without the author. Empty: keep every species."),
            ),
            declare.number(
                "MAX_UNCERTAINTY_M",
                tr("Greatest coordinate uncertainty (m)"),
                tr(
                    "Rows that state a larger uncertainty are rejected; rows that state none are kept. Empty: no limit."
                ),
                unit="m",
                decimals=1,
            ),
            declare.helped(
                QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
                tr("Needed only for x and y. Longitude and latitude are taken to be WGS 84."),
            ),
            *declare.advanced(
                declare.text(
                    "X_FIELD", tr("Column of x or longitude"), tr("Needed only if the column has an unusual name.")
                ),
                declare.text(
                    "Y_FIELD", tr("Column of y or latitude"), tr("Needed only if the column has an unusual name.")
                ),
                shared.doubtful(),
            ),
            declare.table_output(
                "OUTPUT", tr("Records"), tr("The usable rows as points, with all their columns."), kind=compat.POINTS
            ),
            declare.table_output("REJECTED", tr("Rejected rows"), tr("Each row that was not used, with the reason.")),
            declare.result("RECORDS_READ", tr("Rows read")),
            declare.result("RECORDS_REJECTED", tr("Rejected rows")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.import_records import Import
        from ..ppm_plugin.read.tables.sheets import Hints
        from .adapters.vector_layers import imported_source

        hints = Hints(run.crs("CRS"), run.text("X_FIELD"), run.text("Y_FIELD"))
        source = imported_source(run, "INPUT", hints, run.progress.unmeasured())
        job = Import(source, run.text("SPECIES_NAME"), run.number("MAX_UNCERTAINTY_M"), run.progress)
        run.subject = run.text("SPECIES_NAME") or Path(source.name).stem
        run.write_table("OUTPUT", lambda: job.points(run.progress.stage(Stage.TABLES), run.outputs.wanted("REJECTED")))
        run.write_table("REJECTED", lambda: job.rejected(run.progress))
        job.conclude(run.progress)
        return {"RECORDS_READ": job.read_count, "RECORDS_REJECTED": job.rejected_count}
