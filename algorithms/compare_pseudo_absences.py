"""`ppm:comparepseudoabsences`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import SPECIALIST, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class ComparePseudoAbsences(Algorithm):
    ID, GROUP = "comparepseudoabsences", SPECIALIST
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.FIT, Stage.SEARCH, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Compare with pseudo-absences")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows on your own data how logistic regression with pseudo-absences relates to the point process "
                "model."
            ),
            tr(
                "It fits the same terms three ways: as a point process, by logistic regression on a grid, and by "
                "logistic regression on random points. It needs the Python package statsmodels."
            ),
        ]

    def keywords(self) -> str:
        return tr("logistic regression,background points,GLM")

    def declare(self) -> list[Any]:
        return [
            *shared.study(),
            shared.paper_form(),
            declare.count(
                "RANDOM_POINTS",
                tr("Random pseudo-absences"),
                tr("How many points the random logistic fit uses."),
                1000,
                1,
                10**7,
            ),
            *declare.advanced(shared.seed()),
            declare.table_output(
                "COMPARISON", tr("Comparison"), tr("Each term's estimate and standard error under the three fits.")
            ),
            shared_outputs.convergence(),
            shared_outputs.report(tr("Report of the comparison")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.compare_pseudo_absences import compare_pseudo_absences
        from ..ppm_plugin.report.compare_pseudo_absences import comparison_report

        settings = (
            run.paper_specification(),
            run.number("RANDOM_POINTS"),
            run.outputs.wanted("REPORT"),
        )
        comparison = compare_pseudo_absences(run.study(), *settings, run.progress)
        run.write_table("COMPARISON", comparison.table)
        run.write_table("CONVERGENCE", comparison.convergence_table)
        run.write_report(lambda progress: comparison_report(comparison, progress))
        return {}
