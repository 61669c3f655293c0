"""One scenario's areas, and the direction of its change."""

from __future__ import annotations

from typing import NamedTuple

from ..runtime.tables import Row

# The values of the column `direction`. Untranslated, because scripts filter on them.
SHRINKS, GROWS, STABLE, NOT_KNOWN = "shrinks", "grows", "stable", "unknown"
DIRECTIONS = (SHRINKS, GROWS, STABLE, NOT_KNOWN)
# A range that changes by no more than this share is stable.
STABLE_WITHIN = 0.1
NOTABLE_SHARE = 0.1
CHANGE_COLUMNS: dict[str, type] = {
    "scenario": str,
    **dict.fromkeys(["present", "kept", "lost", "gained", "future", "lower", "upper"], float),
    **dict.fromkeys(["novel", "lost_novel", "unknown"], float),
    "direction": str,
}


class Change(NamedTuple):
    """One scenario's areas, over the cells that both it and today have values for."""

    scenario: str
    present: float
    kept: float
    lost: float
    gained: float
    future: float
    # The 95% interval of `future`.
    lower: float
    upper: float
    # The parts of `future` and of `lost` whose conditions are outside those of the fit.
    novel: float
    lost_novel: float
    # Of today's range, the area that the scenario has no verdict for.
    unknown: float
    # The likely (80%) interval of `future` over `present`. NaN without a present range.
    least_ratio: float = float("nan")
    most_ratio: float = float("nan")

    @property
    def direction(self) -> str:
        """What the whole likely interval agrees on: one of `DIRECTIONS`."""
        if self.least_ratio >= 1 - STABLE_WITHIN and self.most_ratio <= 1 + STABLE_WITHIN:
            return STABLE
        if self.most_ratio < 1:
            return SHRINKS
        return GROWS if self.least_ratio > 1 else NOT_KNOWN

    @property
    def novel_share(self) -> float:
        """Of the ground that is kept, lost or gained, the share with conditions outside the fit's."""
        return (self.novel + self.lost_novel) / ((self.future + self.lost) or 1)

    @property
    def is_guessed(self) -> bool:
        """So much of the change rests on novel conditions that its verdict must say it."""
        return self.novel_share > 1 / 3

    @property
    def has_wide_gap(self) -> bool:
        """So much of the range has no verdict that the change of the rest may mislead."""
        return self.unknown > NOTABLE_SHARE * self.present

    def row(self) -> Row:
        """Its cells in a table of `CHANGE_COLUMNS`."""
        return [getattr(self, name) for name in CHANGE_COLUMNS]
