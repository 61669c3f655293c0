"""Scenarios that are several climate models' views of one pathway and period, told by their names."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from .change_areas import NOT_KNOWN, Change

_SSP = re.compile(r"ssp[-_ ]?([1-5])[-_ ]?(\d)[._]?(\d)(?!\d)")
_RCP = re.compile(r"rcp[-_ ]?(\d)[._p]?(\d)(?!\d)")
_YEAR = re.compile(r"(?<!\d)2[0-3]\d\d(?!\d)")
# WorldClim 1: the model's two letters, the pathway, "bi" for bioclimatic, and the year.
_WORLDCLIM_1 = re.compile(r"(?<![a-z0-9])[a-z]{2}(26|45|60|85)bi(50|70)(?!\d)")
# The share of the models that make a consensus.
_CONSENSUS = 2 / 3


class Ensemble(NamedTuple):
    """The climate models of one pathway and period. `numbers` are their places among the scenarios."""

    name: str
    numbers: list[int]
    changes: list[Change]

    @property
    def votes(self) -> Counter[str]:
        """How many models give each direction."""
        return Counter(change.direction for change in self.changes)

    @property
    def direction(self) -> str:
        """The direction that at least two in three of the models give, if there is one."""
        direction, count = self.votes.most_common(1)[0]
        return direction if count >= _CONSENSUS * len(self.changes) else NOT_KNOWN

    @property
    def ratios(self) -> list[float]:
        """Each model's future range over today's."""
        return [change.future / change.present for change in self.changes]


def pathway_and_period(name: str) -> str:
    """Return such as "SSP5-8.5, 2081–2100" for a scenario's name, or "" if it names no pathway."""
    name = name.lower()
    if found := _WORLDCLIM_1.search(name):
        name = "rcp{}_20{}".format(*found.groups())
    if found := _SSP.search(name):
        pathway = "SSP{}-{}.{}".format(*found.groups())
    elif found := _RCP.search(name):
        pathway = "RCP{}.{}".format(*found.groups())
    else:
        return ""
    period = "–".join(_YEAR.findall(name))
    return f"{pathway}, {period}" if period else pathway


def find_ensembles(changes: Sequence[Change]) -> list[Ensemble]:
    """Group the scenarios that share a pathway and period with another, in order of those."""
    groups = defaultdict(list)
    for number, change in enumerate(changes):
        if change.present:
            groups[pathway_and_period(change.scenario)].append(number)
    return [
        Ensemble(name, numbers, [changes[number] for number in numbers])
        for name, numbers in sorted(groups.items())
        if name and len(numbers) > 1
    ]
