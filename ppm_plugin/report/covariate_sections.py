"""The sections of a species' page on its covariates: which matter, and how the species responds."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ..model.variables import Environment, Role
from ..pipeline.species import TestedFit
from ..runtime.text import tr
from ..validation.importance import Importance, importance_table
from .document import Report, fixed
from .plots import BLUE, LIGHT_BLUE, ORANGE, WIDTH, label, legend, literal, panels
from .responses import curves_figure

_MOST_BARS, _MOST_CORRELATED = 25, 30
_STRONG_CORRELATION = 0.7


def covariate_sections(report: Report, tested: TestedFit, importance: Sequence[Importance]) -> None:
    """Add the importance of the covariates, and the response to them."""
    _importance(report, importance, tested.score("gain"))
    report.section(tr("How the species responds"))
    curves_figure(report, tested.fitted.model)
    _correlations(report, tested.fitted.problem.environment)


def _importance(report: Report, importance: Sequence[Importance], full_gain: float) -> None:
    if not importance:
        return
    bars = importance[:_MOST_BARS][::-1]

    def draw(figure: Any) -> None:
        left, right = panels(figure, 2, 2)
        places = np.arange(len(bars))
        left.barh(
            places, [bar.permutation for bar in bars], color=BLUE, tick_label=[literal(bar.variable) for bar in bars]
        )
        right.barh(places + 0.2, [bar.only for bar in bars], 0.4, color=BLUE, label=tr("Only this one"))
        right.barh(places - 0.2, [bar.without for bar in bars], 0.4, color=LIGHT_BLUE, label=tr("All but this one"))
        right.axvline(full_gain, color=ORANGE, label=tr("All"))
        right.set(yticks=[], ylim=left.get_ylim())
        label(left, tr("Held-out gain lost when shuffled"), title=tr("Permutation"))
        label(right, tr("Held-out gain"), title=tr("Jackknife"))
        legend(right, beside=True)

    report.section(tr("Which covariates matter"))
    caption = tr(
        "Left: a long bar marks a covariate that the map relies on. Right: a long dark bar marks one that predicts "
        "well alone, and a short light bar one that no other can replace."
    )
    report.figure(caption, (WIDTH, 1.3 + 0.36 * len(bars)), draw, "importance", partial(importance_table, importance))
    report.table(
        [
            tr("Covariate"),
            tr("Gain lost when shuffled"),
            tr("Gain with only this one"),
            tr("Gain with all but this one"),
        ],
        [(row.variable, fixed(row.permutation, 3), fixed(row.only, 3), fixed(row.without, 3)) for row in importance],
    )


def _correlations(report: Report, environment: Environment) -> None:
    rows = [row for row in environment.rows(Role.COVARIATE, Role.BIAS) if environment.variables[row].sd]
    if len(rows) < 2:
        return
    names, covariance = [environment.variables[row].name for row in rows], environment.covariance[np.ix_(rows, rows)]
    matrix = covariance / np.sqrt(np.outer(np.diag(covariance), np.diag(covariance)))
    pairs = sorted(
        ((names[i], names[j], matrix[i, j]) for i, j in itertools.combinations(range(len(rows)), 2)),
        key=lambda pair: -abs(pair[2]),
    )
    strong = [pair for pair in pairs if abs(pair[2]) >= _STRONG_CORRELATION]
    report.section(tr("Covariates that go together"))
    if not strong:
        report.text(
            tr(
                "No two covariates are strongly correlated over the region. The closest are {first} and {second} (r = "
                "{r}).",
                first=pairs[0][0],
                second=pairs[0][1],
                r=fixed(pairs[0][2]),
            )
        )
        return
    report.text(
        tr(
            "These pairs are strongly correlated over the region (r beyond ±{limit}). That hardly harms today's map. "
            "But the records cannot tell which of a pair matters, so their curves and importance are uncertain, and "
            "so is a scenario that changes only one. For a projection, keep the one that matters more to the species.",
            limit=_STRONG_CORRELATION,
        )
    )
    report.table(
        [tr("Covariate"), tr("Goes with"), "r"],
        [(first, second, fixed(r)) for first, second, r in strong[:_MOST_CORRELATED]],
    )
    if len(strong) > _MOST_CORRELATED:
        report.text(
            tr("The strongest {shown} of {count} such pairs are shown.", shown=_MOST_CORRELATED, count=len(strong))
        )
