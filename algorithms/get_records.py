"""`ppm:getrecords`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters import compat
from .adapters.algorithm import PREPARE, Algorithm
from .adapters.parameters import declare, service

if TYPE_CHECKING:
    from .adapters.run import Run


class GetRecords(Algorithm):
    ID, GROUP = "getrecords", PREPARE
    STAGES = (Stage.SPECIES, Stage.TABLES)

    def displayName(self) -> str:
        return tr("Get records from GBIF")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fetches all of a species' records with coordinates from GBIF, and says what to cite."),
            tr(
                "A search that would take over 15 minutes needs a free GBIF account, which also gives you a DOI. "
                "Fossils and captive or cultivated individuals are left out, as in Import records."
            ),
            tr("This has been tested against a stand-in and recorded replies. The live service has not been tried."),
        ]

    def keywords(self) -> str:
        return tr("GBIF,download,occurrences,Darwin Core,DOI,citation")

    def declare(self) -> list[Any]:
        return [
            service.species_name(),
            service.kingdom(),
            declare.polygons("REGION", tr("Region"), tr("Only records in these polygons are kept. Empty: the world.")),
            *service.years(),
            service.account(),
            declare.table_output(
                "OUTPUT", tr("Records"), tr("The usable records, with Darwin Core's column names."), kind=compat.POINTS
            ),
            declare.file_output(
                "CITATION",
                tr("Citation"),
                tr("What to cite, and the records' licences and data sets."),
                tr("Text files (*.txt)"),
            ),
            declare.result("RECORDS_READ", tr("Records fetched")),
            QgsProcessingOutputString("ACCEPTED_NAME", tr("Accepted name")),
            QgsProcessingOutputString("DOI", tr("DOI of the download")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.fetch.occurrences import fetch_records
        from ..ppm_plugin.fetch.taxa import match_taxon
        from ..ppm_plugin.jobs.import_records import Import
        from ..ppm_plugin.read.records.files import open_records
        from ..ppm_plugin.runtime.scratch import scratch_folder
        from ..ppm_plugin.runtime.staging import write_text
        from .adapters import network

        years, region, api = service.chosen_years(run), run.region(), network.gbif(run)
        taxon = match_taxon(api, run.text("SPECIES_NAME"), run.text("KINGDOM"))
        run.subject = taxon.name
        with scratch_folder() as folder:
            run.progress.stage(Stage.SPECIES)
            fetched = fetch_records(api, taxon, folder / "GBIF.csv", region, years, run.text("ACCOUNT"))
            job = Import(open_records(fetched.path, run.progress.unmeasured()), "", None, run.progress)
            run.write_table("OUTPUT", lambda: job.points(run.progress.stage(Stage.TABLES), save_rejected=False))
            job.conclude(run.progress)
        if path := run.outputs.path("CITATION"):
            write_text(path, fetched.citation)
        return {"RECORDS_READ": job.read_count, "ACCEPTED_NAME": taxon.name, "DOI": fetched.doi}
