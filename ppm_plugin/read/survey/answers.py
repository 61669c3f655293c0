"""What the cells of a survey say: that a species was found, was not, or was not looked for."""

from __future__ import annotations

import re
from collections import Counter
from functools import lru_cache
from typing import Any

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..tables.answers import is_blank, was_found
from ..tables.columns import text_of, word_of

FOUND, NOT_FOUND, NOT_SURVEYED = 1, 0, -1
# While a survey is read: a cell that was left empty, and one that is not understood.
EMPTY, UNKNOWN = -2, -3
_EMPTY_MARKS = ("", "-", "--", ".")
# Braun-Blanquet's scale of cover, and counts such as <5 or 10+.
_AMOUNT = re.compile(r"r|2[abm]|[<>~] ?[1-9]\d*%?|0*[1-9]\d* ?(\+|%|- ?\d+)")
_GRADES = ("common", "rare", "irregular", "abundant", "uncommon", "frequent", "occasional", "dominant")


@lru_cache(4096)
def answer_in(cell: Any) -> int:
    """What a cell says: FOUND, NOT_FOUND, NOT_SURVEYED, EMPTY or UNKNOWN."""
    text = text_of(cell)
    if is_blank(text):
        return EMPTY if text in _EMPTY_MARKS else NOT_SURVEYED
    found = True if _AMOUNT.fullmatch(text) or word_of(text) in _GRADES else was_found(text)
    return UNKNOWN if found is None else int(found)


class UnknownAnswers:
    """A tally of the cells that are not understood."""

    def __init__(self) -> None:
        self._columns = Counter[str]()
        self._values: dict[str, None] = {}

    def add(self, column: str, cell: Any) -> None:
        """Count a cell, and keep the first few values as examples."""
        self._columns[column] += 1
        if len(self._values) < 6:
            self._values[text_of(cell)[:40]] = None

    def report(self, source: str, progress: Progress) -> None:
        """Warn of the cells, if there were any."""
        if self._values:
            progress.warn(
                tr(
                    "{count} cells of {name}, in {columns}, hold neither a count nor yes or no ({values}), and were "
                    "taken as not surveyed. Write 1 where the species was found, and 0 where it was not.",
                    count=sum(self._columns.values()),
                    name=source,
                    columns=listing(self._columns),
                    values=listing(self._values, 5),
                )
            )
