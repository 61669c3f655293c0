"""`ppm:responses`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import CHECK, Algorithm
from .adapters.parameters import shared, shared_outputs

if TYPE_CHECKING:
    from .adapters.run import Run


class Responses(Algorithm):
    ID, GROUP = "responses", CHECK
    STAGES = (Stage.REPORT,)

    def displayName(self) -> str:
        return tr("Plot response curves")

    def paragraphs(self) -> list[str]:
        return [
            tr("Shows how the suitability changes with each covariate, and with each pair, from a saved model."),
            tr(
                "The other covariates are held at values typical of the records. The plots mark where the records "
                "lie, and fade combinations that do not occur in the region."
            ),
        ]

    def keywords(self) -> str:
        return tr("effects,partial dependence,interactions,niche plot")

    def declare(self) -> list[Any]:
        return [
            shared.model_input(),
            shared_outputs.curves(),
            shared_outputs.report(tr("Report of the responses")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.report.responses import responses_report
        from ..ppm_plugin.write.model_tables import labelled_curves

        model = run.model()
        run.write_table("CURVES", lambda: labelled_curves(model))
        run.write_report(lambda progress: responses_report(model, run.subject or tr("the model"), progress))
        return {}
