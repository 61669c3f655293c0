"""`ppm:fit`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.model.choices import ClusteringMode, Engine, MapKind
from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters import compat
from .adapters.algorithm import FIT, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class Fit(Algorithm):
    ID, GROUP = "fit", FIT
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.FIT, Stage.MAPS, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Fit a map of expected records")

    def paragraphs(self) -> list[str]:
        return [
            tr("Maps the expected number of records per km² from presence-only records and environmental rasters."),
            tr(
                "Give the records and the covariates, and leave the rest as it is. You choose no pseudo-absences: a "
                "Poisson point process model is fitted on a grid that is refined until the result stops changing."
            ),
            tr(
                "Read the report first: it opens with any warnings. The map shows where the species gets recorded, "
                "which is not its abundance. To allow for where people looked, give the records of similar species, or "
                "rasters of access under Advanced Parameters. The corrected map then loads on top."
            ),
        ]

    def keywords(self) -> str:
        return tr("fit,model,intensity,suitability,Poisson,bias")

    def declare(self) -> list[Any]:
        return [
            *shared.study(),
            *shared.model(),
            *declare.advanced(
                declare.choice(
                    "ENGINE",
                    tr("Fitting engine"),
                    tr("statsmodels fits the same model more slowly, as an independent check. It must be installed."),
                    [tr("Built in"), "statsmodels"],
                )
            ),
            shared_outputs.intensity(),
            shared_outputs.corrected(usual=True),
            shared_outputs.suitability(),
            shared_outputs.coefficients(),
            shared_outputs.convergence(),
            shared_outputs.dropped(),
            declare.table_output(
                "QUADRATURE",
                tr("Records and background points (quadrature)"),
                tr("The records and the grid points, with their weights and covariates, for fitting elsewhere."),
                False,
                compat.POINTS,
            ),
            shared_outputs.model(),
            shared_outputs.report(tr("Report of the fit")),
            declare.result("LOG_LIKELIHOOD", tr("Log-likelihood")),
            declare.result("AIC", "AIC"),
            declare.result("AREA", tr("Area of the region")),
            declare.result("RECORDS_USED", tr("Records used")),
            declare.result("RECORDS_DROPPED", tr("Records left out")),
            declare.result("RESOLUTION_USED", tr("Spacing of background points")),
            declare.result("FORM_USED", tr("Form of the response")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.estimation.study_fit import fit_study
        from ..ppm_plugin.report.fit import fit_report
        from ..ppm_plugin.runtime.findings import logged
        from ..ppm_plugin.validation.cross_validation import check_flexible_form
        from ..ppm_plugin.write import fit_outputs, vector_styles
        from ..ppm_plugin.write.model_tables import labelled_coefficients
        from ..ppm_plugin.write.record_tables import dropped_table

        study = run.study()
        result = fit_study(
            study,
            run.specification(),
            run.progress,
            run.choice("CLUSTERING", ClusteringMode),
            run.choice("ENGINE", Engine),
        )
        logged(check_flexible_form(result, run.progress), run.progress)
        maps = run.outputs.paths(
            {"INTENSITY": MapKind.INTENSITY, "CORRECTED": MapKind.CORRECTED, "SUITABILITY": MapKind.SUITABILITY}
        )
        fit_outputs.write_fit_maps(result, maps, run.progress)
        run.lead_with_corrected(result.model.has_bias)
        run.write_table("COEFFICIENTS", lambda: labelled_coefficients(result.model))
        run.write_table("CONVERGENCE", lambda: fit_outputs.convergence_table(result.fit))
        run.write_table("DROPPED", lambda: dropped_table(study, run.progress), vector_styles.left_out())
        run.write_table("QUADRATURE", lambda: fit_outputs.quadrature_table(result))
        run.write_model(result.model)
        run.write_report(lambda progress: fit_report(result, progress))
        return {
            "LOG_LIKELIHOOD": result.model.log_likelihood,
            "AIC": result.model.aic,
            "AREA": result.model.summary.area,
            "RECORDS_USED": study.records.count,
            "RECORDS_DROPPED": study.ledger.dropped,
            "RESOLUTION_USED": result.resolution,
            "FORM_USED": result.fit.form,
        }
