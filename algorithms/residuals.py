"""`ppm:residuals`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import CHECK, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class Residuals(Algorithm):
    ID, GROUP = "residuals", CHECK
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.PREDICTION, Stage.MAPS, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Map the residuals")

    def paragraphs(self) -> list[str]:
        return [
            tr("Shows where a map expects too many or too few records, and along which variables."),
            tr(
                "Red areas have more records than the map expects. Add any covariates, in the model or not, to see "
                "whether one of them explains what is left."
            ),
        ]

    def keywords(self) -> str:
        return tr("diagnostics,lurking variable,goodness of fit")

    def declare(self) -> list[Any]:
        return [
            shared.presences(),
            shared.intensity(),
            shared.region(),
            declare.rasters(
                "COVARIATES",
                tr("Environmental rasters (covariates)"),
                tr("Rasters to plot the residuals against, whether or not the model used them."),
            ),
            declare.distance(
                "BANDWIDTH",
                tr("Smoothing distance"),
                tr("The standard deviation of the Gaussian smoothing. Empty: chosen from the records' spread."),
            ),
            *declare.advanced(shared.names(), shared.doubtful()),
            declare.map_output(
                "RESIDUALS",
                tr("Where the map is too high or too low (residuals)"),
                tr("Records less expected records, per km²."),
            ),
            declare.table_output(
                "LURKING",
                tr("Misfit along each covariate (lurking-variable curves)"),
                tr("Cumulative residuals against x, y and each covariate, with 95% bands."),
                False,
            ),
            shared_outputs.report(tr("Report of the residuals")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.checks.lurking import lurking_table
        from ..ppm_plugin.jobs.residuals import residuals
        from ..ppm_plugin.report.residuals import residuals_report
        from ..ppm_plugin.study.map_study import MapStudy

        loaded = MapStudy.load(
            run.records(), run.raster("INTENSITY"), run.region(), run.progress, run.rasters(), run.names()
        )
        result = residuals(loaded, run.number("BANDWIDTH"), run.progress)
        run.write_map("RESIDUALS", result.write_map)
        run.write_table("LURKING", lambda: lurking_table(result.curves))
        run.write_report(lambda progress: residuals_report(result, progress))
        return {}
