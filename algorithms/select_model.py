"""`ppm:selectmodel`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ..ppm_plugin.model.choices import ClusteringMode, MapKind
from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import FIT, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class SelectModel(Algorithm):
    ID, GROUP = "selectmodel", FIT
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.SEARCH, Stage.MAPS, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Select a model")

    def paragraphs(self) -> list[str]:
        return [
            tr("Ranks every subset of the covariates, in each form, by AIC, and maps the best."),
            tr(
                "All candidates use the same records and the same quadrature, so their scores can be compared. With "
                "more than 12 covariates the search is stepwise. Bias covariates and effort stay in every candidate."
            ),
        ]

    def keywords(self) -> str:
        return tr("AIC,variable selection,all subsets,stepwise")

    def declare(self) -> list[Any]:
        return [
            *shared.study(),
            shared.paper_form(tr("The shape of the response. Automatic compares all three.")),
            *declare.advanced(shared.clustering()),
            declare.table_output(
                "MODELS", tr("Candidate models"), tr("Every candidate with its AIC and Akaike weight, best first.")
            ),
            shared_outputs.intensity(),
            shared_outputs.corrected(usual=True),
            shared_outputs.coefficients(),
            shared_outputs.model(),
            shared_outputs.report(tr("Report of the selection")),
            QgsProcessingOutputString("VARIABLES", tr("Covariates of the best model")),
            declare.result("AIC", "AIC"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.select_model import select_model
        from ..ppm_plugin.report.select_model import selection_report
        from ..ppm_plugin.write.fit_outputs import write_fit_maps
        from ..ppm_plugin.write.model_tables import labelled_coefficients

        selection = select_model(
            run.study(), run.paper_specification(), run.choice("CLUSTERING", ClusteringMode), run.progress
        )
        best = selection.best
        maps = run.outputs.paths({"INTENSITY": MapKind.INTENSITY, "CORRECTED": MapKind.CORRECTED})
        write_fit_maps(best, maps, run.progress)
        run.lead_with_corrected(best.model.has_bias)
        run.write_table("MODELS", selection.table)
        run.write_table("COEFFICIENTS", lambda: labelled_coefficients(best.model))
        run.write_model(best.model)
        run.write_report(lambda progress: selection_report(selection, progress))
        return {"VARIABLES": ",".join(selection.candidates[0].names), "AIC": best.model.aic}
