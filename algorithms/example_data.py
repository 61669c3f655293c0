"""`ppm:exampledata`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFolderDestination

from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import PREPARE, Algorithm
from .adapters.parameters import declare, shared

if TYPE_CHECKING:
    from .adapters.run import Run


class ExampleData(Algorithm):
    ID, GROUP = "exampledata", PREPARE

    def displayName(self) -> str:
        return tr("Make example data")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes a simulated study to try the tools on: five covariates, about 720 records, and the true "
                "coefficients."
            ),
            tr("The landscape is invented. It has the size of the study in Warton & Shepherd (2010), 86,000 km²."),
        ]

    def keywords(self) -> str:
        return tr("sample data,demo,tutorial,virtual species")

    def declare(self) -> list[Any]:
        return [
            declare.distance(
                "CELL_SIZE", tr("Cell size"), tr("1 gives about 86,000 cells, and 0.1 gives 8.6 million."), 1
            ),
            *declare.advanced(shared.seed()),
            declare.helped(
                QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the example")),
                tr(
                    "Gets five GeoTIFFs, the records as a table and in the layout of a GBIF download, the true "
                    "coefficients, and two future climates."
                ),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.example_data.files import write_example
        from ..ppm_plugin.jobs.example_data.landscape import EXAMPLE_NAMES

        folder = run.outputs.folder("OUTPUT")
        write_example(folder, run.number("CELL_SIZE"), run.number("SEED"), run.progress)
        run.outputs.offer_layers([folder / f"{name}.tif" for name in EXAMPLE_NAMES] + [folder / "records.csv"])
        return {}
