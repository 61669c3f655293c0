"""`ppm:crossvalidate`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.model.choices import ClusteringMode
from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters import compat
from .adapters.algorithm import CHECK, Algorithm
from .adapters.parameters import declare, shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class CrossValidate(Algorithm):
    ID, GROUP = "crossvalidate", CHECK
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.FIT, Stage.VALIDATION, Stage.REPORT)

    def displayName(self) -> str:
        return tr("Cross-validate")

    def paragraphs(self) -> list[str]:
        return [
            tr("Measures how well a model predicts records in parts of the region that it has not seen."),
            tr(
                "The region is cut into square blocks, and each fold of blocks is left out in turn. Give the same "
                "settings as in the fit. It also ranks the covariates by how much the predictions need them."
            ),
        ]

    def keywords(self) -> str:
        return tr("AUC,Boyce,spatial blocks,variable importance,validation")

    def declare(self) -> list[Any]:
        return [
            *shared.study(),
            *shared.model(),
            declare.count(
                "FOLDS", tr("Number of test folds"), tr("Into how many groups the blocks are dealt."), 5, 2, 100
            ),
            *declare.advanced(
                *shared.blocks(),
            ),
            declare.table_output("SCORES", tr("Scores"), tr("Likelihood gain, AUC and Boyce index for each fold.")),
            declare.table_output(
                "IMPORTANCE", tr("Importance"), tr("How much held-out gain is lost when each covariate is shuffled.")
            ),
            declare.table_output(
                "BLOCKS", tr("Blocks"), tr("The blocks as polygons, with their folds."), False, compat.POLYGONS
            ),
            shared_outputs.report(tr("Report of the cross-validation")),
            declare.result("AUC", "AUC"),
            declare.result("BOYCE", tr("Boyce index")),
            declare.result("GAIN", tr("Gain")),
            declare.result("BOYCE_MOVING", tr("Boyce index as in ecospat")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.estimation.study_fit import fit_study
        from ..ppm_plugin.report.cross_validate import crossvalidation_report
        from ..ppm_plugin.runtime.findings import logged
        from ..ppm_plugin.validation.cross_validation import check_flexible_form, cross_validate
        from ..ppm_plugin.validation.importance import permutation_table

        fitted = fit_study(run.study(), run.specification(), run.progress, run.choice("CLUSTERING", ClusteringMode))
        result = cross_validate(fitted, run.number("FOLDS"), run.progress, run.number("BLOCK_SIZE"), run.number("GAP"))
        logged(check_flexible_form(fitted, run.progress, result), run.progress)
        run.write_table("SCORES", result.scores_table)
        run.write_table("IMPORTANCE", lambda: permutation_table(result))
        run.write_table("BLOCKS", result.folds.table)
        run.write_report(lambda progress: crossvalidation_report(result, progress))
        return {name.upper(): result.mean(name) for name in ("auc", "boyce", "gain", "boyce_moving")}
