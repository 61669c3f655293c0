"""Finding the rows that a column marks. Each distinct value is judged once, so long tables stay quick."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, Callable

from .columns import Cells, text_of

_MOST_VALUES_SHOWN = 5


class Mark:
    """A test of one column, with a tally of what it has marked."""

    def __init__(
        self, header: Sequence[str], column: int, test: Callable[[Any], bool], shown: Callable[[Any], str] = text_of
    ) -> None:
        self.name, self.column = header[column], column
        self._test, self._shown = lru_cache(4096)(test), shown
        self.count = 0
        self.values: list[str] = []

    def holds(self, row: Cells) -> bool:
        """Whether the row is marked."""
        return self._test(row[self.column])

    def find(self, rows: Sequence[Cells]) -> list[int]:
        """The indices of the marked rows."""
        marked = set(filter(self._test, set(map(itemgetter(self.column), rows))))
        return [number for number, row in enumerate(rows) if row[self.column] in marked] if marked else []

    def tally(self, rows: Sequence[Cells]) -> None:
        """Count these rows, and keep the first few of their values for the log."""
        if not rows:
            return
        self.count += len(rows)
        shown = Counter(self._shown(row[self.column])[:40] for row in rows)
        self.values = list(dict.fromkeys([*self.values, *shown]))[:_MOST_VALUES_SHOWN]
