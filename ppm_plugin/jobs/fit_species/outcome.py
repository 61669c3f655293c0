"""What became of one species of a batch. It is plain data, for receipts and for Dask."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...ranges.change import Change, guessed_scenarios
from ...runtime.text import tr
from ...validation.verdict import Evidence, Finding, findings


@dataclass
class Outcome:
    """`failure` is empty for a fitted species. Scores are NaN where there are none."""

    records: int
    dropped: int = 0
    failure: str = ""
    log_likelihood: float | None = None
    aic: float | None = None
    form: int | None = None
    notes: list[str] = field(default_factory=list)
    # Those of the notes that may make the map wrong.
    alarms: list[str] = field(default_factory=list)
    places: int = 0
    clustered: bool = False
    bias_described: bool = False
    auc: float = math.nan
    boyce: float = math.nan
    gain: float = math.nan
    omission: float = math.nan
    threshold: float | None = None
    # None until the range has been measured as this run asks.
    range_area: float | None = None
    change_rows: list[list] = field(default_factory=list)

    @property
    def changes(self) -> list[Change]:
        return [Change(*row) for row in self.change_rows]

    def findings(self, shared_alarms: Sequence[str]) -> list[Finding]:
        """By the rules of one species' verdict, the gravest first. `shared_alarms` are those of the whole batch."""
        scores, alarms = (self.auc, self.gain, self.omission), [*shared_alarms, *self.alarms]
        guessed = guessed_scenarios(self.changes)
        gaps = [change.scenario for change in self.changes if change.has_wide_gap]
        return findings(
            Evidence(self.places, *scores, self.clustered, self.bias_described, alarms, guessed, gap_scenarios=gaps)
        )


def too_few(count: int, least: int) -> str:
    return tr(
        "too few records: {count}, and the fewest records (MIN_RECORDS) is set to {least}", count=count, least=least
    )
