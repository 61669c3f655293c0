"""`ppm:kfunction`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.model.choices import EdgeCorrection
from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import CHECK, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class KFunction(Algorithm):
    ID, GROUP = "kfunction", CHECK
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.SIMULATION, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Test for clustering (K-function)")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Checks whether the records lie closer together than an intensity map explains, and at which distances."
            ),
            tr(
                "It compares the records with patterns simulated from the map. A small p-value means that the records "
                "depend on each other, or that a covariate is missing. Give the same region as in the fit."
            ),
        ]

    def keywords(self) -> str:
        return tr("Ripley,Kinhom,envelope,goodness of fit,autocorrelation")

    def declare(self) -> list[Any]:
        return [
            shared.presences(),
            shared.intensity(),
            shared.region(),
            declare.distance(
                "MAX_DISTANCE",
                tr("Greatest distance"),
                tr("How far to look for clustering. Empty: chosen from the records' spread."),
            ),
            *declare.advanced(
                declare.count(
                    "STEPS", tr("Steps of distance"), tr("At how many distances K is computed."), 100, 1, 10_000
                ),
                declare.choice(
                    "CORRECTION",
                    tr("Edge correction"),
                    tr("Makes up for neighbours that lie unseen beyond the region's edge."),
                    [tr("Translation"), tr("None")],
                ),
                shared.simulations(500, tr("Patterns simulated from the map for the envelope and the test.")),
                shared.seed(),
                shared.doubtful(),
            ),
            declare.table_output(
                "OUTPUT",
                tr("Clustering at each distance (K-function)"),
                tr("K at each distance, with its expected value and 95% envelope."),
            ),
            shared_outputs.report(tr("Report of the K-function")),
            declare.result("P_VALUE", tr("p-value of the global test")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.k_function import k_function
        from ..ppm_plugin.report.k_function import k_report
        from ..ppm_plugin.report.sections.envelope import verdict
        from ..ppm_plugin.study.map_study import MapStudy

        loaded = MapStudy.load(run.records(), run.raster("INTENSITY"), run.region(), run.progress)
        distances = run.number("MAX_DISTANCE"), run.number("STEPS"), run.choice("CORRECTION", EdgeCorrection)
        result = k_function(loaded, *distances, run.number("SIMULATIONS"), run.number("SEED"), run.progress)
        run.progress.info(verdict(result.envelope, result.study.cells.ground.unit))
        run.write_table("OUTPUT", result.envelope.table)
        run.write_report(lambda progress: k_report(result, progress))
        return {"P_VALUE": result.envelope.p_value}
