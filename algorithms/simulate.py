"""`ppm:simulate`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..ppm_plugin.runtime.text import tr
from .adapters import compat
from .adapters.algorithm import PREDICT, Algorithm
from .adapters.parameters import declare, shared

if TYPE_CHECKING:
    from .adapters.run import Run


class Simulate(Algorithm):
    ID, GROUP = "simulate", PREDICT

    def displayName(self) -> str:
        return tr("Simulate records")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws random records from an intensity map."),
            tr(
                "Each realisation is one set of records that the map could have given; their number varies too. Use "
                "them to see what chance alone looks like, or to test a method."
            ),
        ]

    def keywords(self) -> str:
        return tr("virtual species,random points,Poisson")

    def declare(self) -> list[Any]:
        return [
            shared.intensity(),
            declare.count(
                "REALISATIONS",
                tr("Sets of records (realisations)"),
                tr("How many sets of records to draw."),
                1,
                1,
                10**6,
            ),
            *declare.advanced(shared.region(), shared.seed()),
            declare.table_output(
                "OUTPUT",
                tr("Simulated records"),
                tr("The points, each with the number of its realisation."),
                kind=compat.POINTS,
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.simulate import simulate

        points = simulate(
            run.raster("INTENSITY"), run.region(), run.number("REALISATIONS"), run.number("SEED"), run.progress
        )
        run.write_table("OUTPUT", lambda: points)
        return {}
