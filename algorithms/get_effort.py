"""`ppm:geteffort`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterString

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import PREPARE, Algorithm
from .adapters.parameters import declare, service

if TYPE_CHECKING:
    from .adapters.run import Run

_RANKS = ("FAMILY", "ORDER", "CLASS")


class GetEffort(Algorithm):
    ID, GROUP = "geteffort", PREPARE
    STAGES = (Stage.EFFORT,)

    def displayName(self) -> str:
        return tr("Get search effort from GBIF")

    def paragraphs(self) -> list[str]:
        return [
            tr("Maps where people searched, from GBIF's map of a family, order or class. It needs no account."),
            tr(
                "Choose a group that holds your species and is recorded in the same way. The result counts the places "
                "where the group was recorded, without fossils and living collections. Give it as Search effort in a "
                "fit, which then compares the species with the rest of the group."
            ),
            tr("It needs the internet. It was tested against a stand-in: the live service has not been tried."),
        ]

    def keywords(self) -> str:
        return tr("sampling bias,target group,bias file,GBIF,download")

    def declare(self) -> list[Any]:
        return [
            declare.helped(
                QgsProcessingParameterString("TAXON", tr("Family, order or class")),
                tr("Its scientific name, such as Felidae."),
            ),
            service.kingdom(),
            declare.raster(
                "TEMPLATE",
                tr("Template raster"),
                tr("Your finest covariate. The effort raster gets its grid and its NoData."),
            ),
            *declare.advanced(*service.years()),
            declare.map_output("OUTPUT", tr("Search effort"), tr("The density of the group's places.")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.fetch.taxa import match_taxon
        from ..ppm_plugin.jobs.get_effort import fetch_effort
        from .adapters.network import gbif

        template, years, api = run.raster("TEMPLATE"), service.chosen_years(run), gbif(run)
        taxon = match_taxon(api, run.text("TAXON"), run.text("KINGDOM"), _RANKS)
        if path := run.outputs.path("OUTPUT"):
            fetch_effort(api, taxon, template, path, years)
        return {}
