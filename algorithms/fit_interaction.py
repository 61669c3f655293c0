"""`ppm:fitinteraction`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import SPECIALIST, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class FitInteraction(Algorithm):
    ID, GROUP = "fitinteraction", SPECIALIST
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.FIT, Stage.SEARCH, Stage.SIMULATION, Stage.MAPS, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Fit an area-interaction model")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fits a model in which a record makes others nearby more likely, or less."),
            tr(
                "Use it when the K-function shows clustering that the covariates do not explain. Each record has a "
                "disc; the term Interaction is the share of a place's disc that other records' discs cover. A "
                "positive estimate means attraction."
            ),
        ]

    def keywords(self) -> str:
        return tr("clustering,Gibbs,spatial dependence,pseudo-likelihood")

    def declare(self) -> list[Any]:
        return [
            *shared.study(),
            shared.paper_form(),
            declare.distance(
                "RADIUS",
                tr("Radius of the discs"),
                tr("Records interact up to twice this distance. Empty: the radius that fits best."),
            ),
            *declare.advanced(
                shared.simulations(
                    39,
                    tr(
                        "Patterns simulated from the fitted model to check it. 0 skips the check, which is the slow "
                        "part."
                    ),
                ),
                shared.seed(),
            ),
            shared_outputs.coefficients(),
            declare.table_output(
                "PROFILE",
                tr("Profile of the radius"),
                tr("The log pseudo-likelihood at each radius that was tried."),
                False,
            ),
            declare.map_output(
                "TREND",
                tr("Trend (not an expected count)"),
                tr(
                    "The conditional intensity far from any record. It shows the covariates' effect, and is not an "
                    "expected count of records."
                ),
            ),
            shared_outputs.report(tr("Report of the interaction model")),
            declare.result("LOG_PSEUDO_LIKELIHOOD", tr("Log pseudo-likelihood")),
            declare.result("RADIUS_USED", tr("Radius of the discs")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.fit_interaction.fit import fit_interaction
        from ..ppm_plugin.report.fit_interaction import interaction_report
        from ..ppm_plugin.write.model_tables import labelled_coefficients

        settings = run.paper_specification(), run.number("RADIUS"), run.number("SIMULATIONS")
        result = fit_interaction(run.study(), *settings, run.progress)
        run.write_table("COEFFICIENTS", lambda: labelled_coefficients(result.poisson.model, result.coefficient_table()))
        run.write_table("PROFILE", result.profile_table)
        run.write_map("TREND", result.write_trend)
        run.write_report(lambda progress: interaction_report(result, progress))
        return {"LOG_PSEUDO_LIKELIHOOD": result.fit.log_likelihood, "RADIUS_USED": result.radius}
