"""How the pages name groups of covariates, and their bars of importance."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...model.covariate_groups import LEAST_CORRELATION, Group, correlations
from ...model.variables import Environment, Role
from ...read.rasters.meanings import meanings_of
from ...runtime.text import tr
from ..page.document import Report, fixed
from ..page.plots import BLUE, wrapped

MOST_BARS = 25


def group_names(groups: Sequence[Group], environment: Environment) -> list[str]:
    """Name each group after its leader."""
    meanings = list(meanings_of(environment.variables).values())
    names = []
    for group in groups:
        # Kept on one line.
        size = tr("group of {count}", count=len(group.rows)).replace(" ", "\N{NO-BREAK SPACE}")
        label = meanings[group.leader].label
        names.append(f"{label} ({size})" if len(group.rows) > 1 else label)
    return names


def draw_losses(axes: Any, names: Sequence[str], losses: Sequence[float]) -> None:
    """Draw a named bar for each group, the first at the top."""
    axes.barh(range(len(names)), losses, color=BLUE, tick_label=[wrapped(name, 34) for name in names])
    axes.invert_yaxis()


def describe_groups(report: Report, groups: Sequence[Group], environment: Environment) -> None:
    """Say in a few lines which covariates go together, and which go with access."""
    meanings = list(meanings_of(environment.variables).values())

    def members(group: Group, rising: bool) -> str:
        followers = zip(group.rows[1:], group.correlations[1:])
        return ", ".join(meanings[row].in_full for row, r in followers if (r >= 0) == rising)

    lines = []
    for group in (group for group in groups if len(group.rows) > 1):
        rising, falling = members(group, True), members(group, False)
        sentences = [
            f"{meanings[group.leader].in_full}.",
            tr("Rising with it: {names}.", names=rising) if rising else "",
            tr("Falling as it rises: {names}.", names=falling) if falling else "",
        ]
        lines.append(" ".join(filter(None, sentences)))
    if lines:
        report.text(
            tr(
                "Some covariates go together over this ground, so the records cannot tell which of them matters. That "
                "does today's map no harm. They are judged in groups, each named after its most central member."
            )
        )
        with report.folded(tr("The members of the groups")):
            report.bullets(lines)
    correlation = correlations(environment)
    for access in environment.rows(Role.BIAS):
        closest = max(environment.rows(Role.COVARIATE), key=lambda row: abs(correlation[access, row]), default=None)
        if closest is not None and abs(correlation[access, closest]) >= LEAST_CORRELATION:
            report.text(
                tr(
                    "The access raster {access} goes with {covariate} (r = {r}), so the records can hardly tell where "
                    "people looked from where the species lives.",
                    access=meanings[access].in_full,
                    covariate=meanings[closest].in_full,
                    r=fixed(correlation[access, closest]),
                )
            )
