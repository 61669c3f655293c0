"""`ppm:effort`."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import PREPARE, Algorithm
from .adapters.parameters import declare, shared

if TYPE_CHECKING:
    from .adapters.run import Run


class Effort(Algorithm):
    ID, GROUP = "effort", PREPARE
    STAGES = (Stage.RECORDS, Stage.RASTERS, Stage.MAPS)

    def displayName(self) -> str:
        return tr("Make an effort raster")

    def paragraphs(self) -> list[str]:
        return [
            tr("Estimates where people searched from the records of similar species (the target group)."),
            tr(
                "Give the records of all species that are collected in the same way, your own included. Use the "
                "result as Search effort in a fit. A smoothing distance of 0 gives Maxent's target-group background."
            ),
        ]

    def keywords(self) -> str:
        return tr("sampling bias,target group,bias file,kernel density")

    def declare(self) -> list[Any]:
        return [
            declare.records(
                "PRESENCES",
                tr("Records of the target group"),
                tr("The records of similar species, including the one that you will model."),
            ),
            declare.raster(
                "TEMPLATE",
                tr("Template raster"),
                tr("One of your covariates. The effort raster gets its grid and its NoData."),
            ),
            declare.distance(
                "BANDWIDTH",
                tr("Smoothing distance"),
                tr(
                    "Empty: count the places recorded in each cell, which is safest. 0: mark visited cells with 1. A "
                    "distance smooths the records by a Gaussian of this standard deviation, and so spreads effort "
                    "onto ground that nobody searched."
                ),
                positive=False,
            ),
            *declare.advanced(shared.doubtful()),
            declare.map_output(
                "OUTPUT", tr("Search effort"), tr("The density of the group's records, or the visited cells.")
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.effort import write_effort

        inputs = run.records(), run.raster("TEMPLATE"), run.number("BANDWIDTH")
        run.write_map("OUTPUT", partial(write_effort, *inputs))
        return {}
