"""Rows with more or fewer fields than the header: R's row names, and rows that lost a field."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import cached_property

from .answers import is_blank, number_in, says_absent
from .columns import CoordinateColumns
from .coordinates import is_angle
from .doubtful import says_doubtful

# Some programs leave out empty fields at the end. Then this share of the rows, or more, is short.
_HABITUAL = 0.2
_MOST_LOST = 3


def has_row_names(header: Sequence[str], rows: Sequence[list[str]], line: str, found: CoordinateColumns) -> bool:
    """Whether each row starts with a name that has no heading, as R's write.table has it. `line` is the first row."""
    rows = [row for row in rows if any(row)]
    names = [row[0] for row in rows if len(row) == len(header) + 1]
    if not names or len(names) < 0.9 * len(rows) or len(set(names)) < len(names):
        return False
    rows = [row for row in rows if len(row) == len(header) + 1]

    def coordinate_score(column: int) -> int:
        """How much the column looks like a coordinate: 2 for decimals or angles, 1 for whole numbers, else 0."""
        cells = [row[column] for row in rows if not is_blank(row[column])]
        numbers = [number_in(cell) for cell in cells]
        if not cells or numbers == list(range(1, len(rows) + 1)) or any(map(math.isnan, numbers)):
            return 2 if any(map(is_angle, cells)) else 0
        return 2 if any(number % 1 for number in numbers) else 1

    shifted, as_it_is = ([coordinate_score(column + shift) for column in found[:2]] for shift in (1, 0))
    # R quotes a row's number, though it quotes no other number.
    quoted = bool(re.match(r'"\d+"', line)) and any(f'"{rows[0][column + 1]}"' not in line for column in found[:2])
    return min(shifted) > 0 and (sum(shifted) > sum(as_it_is) or (quoted and any(row[-1] for row in rows)))


def names_no_wild_record(cell: str) -> bool:
    """Whether a cell says absent, fossil or captive. In a short row such a word may have left its column."""
    return says_absent(cell) or says_doubtful(cell)


class UnevenRows:
    """Tells a row that only lacks its last fields, or ends in empty ones, from one whose cells have moved."""

    def __init__(self, width: int, sample: Sequence[list[str]], found: CoordinateColumns) -> None:
        self._width, self._found = width, found
        self._last = max(found.x, found.y)
        self._complete = [row for row in sample if len(row) == width] or [row for row in sample if len(row) > width]
        self._habitual = sum(len(row) < width for row in sample) > max(2, _HABITUAL * len(sample))
        self._often_long = sum(len(row) > width for row in sample) > max(2, _HABITUAL * len(sample))
        self._kinds: dict[int, tuple[bool, float, float]] = {}

    def has_shifted(self, row: list[str]) -> bool:
        """Whether a short row lost a field before its end, so that later cells stand in the wrong columns."""
        if len(row) <= self._last or not self._complete:
            return False
        if not self._habitual and (any(map(names_no_wild_record, row)) or self._has_moved_cell(row)):
            return True
        if self._habitual and all(self._fits(row[column], column) for column in self._found[:2]):
            return False
        cells = row[: self._last + 2]
        in_place = sum(not self._fits(cell, column) for column, cell in enumerate(cells))
        shifted = min(
            sum(not self._fits(cell, column + lost if column >= gap else column) for column, cell in enumerate(cells))
            for lost in range(1, min(self._width - len(row), _MOST_LOST) + 1)
            for gap in range(self._last + 1)
        )
        return shifted < in_place or shifted == in_place == 0

    def is_pushed(self, row: list[str]) -> bool:
        """Whether a stray delimiter has moved the coordinates to the right, in a row whose last field was empty."""
        extra = len(row) - self._width
        columns = self._found[:2]
        return (
            not self._often_long
            and not all(self._fits(row[column], column) for column in columns)
            and all(row[column + extra].strip() and self._fits(row[column + extra], column) for column in columns)
        )

    def _has_moved_cell(self, row: list[str]) -> bool:
        """After the coordinates, so that a count of 0 or a status may stand in the wrong column."""
        lost = self._width - len(row)
        return any(self._belongs_further(row[column], column, lost) for column in range(self._last + 1, len(row)))

    def _belongs_further(self, cell: str, column: int, lost: int) -> bool:
        if cell in self._values[column] or is_blank(cell):
            return False
        if cell in self._values[column + lost]:
            return True
        return self._fits(cell, column + lost, or_zero=True) and not self._fits(cell, column)

    @cached_property
    def _values(self) -> list[set[str]]:
        return [set(cells) for cells in zip(*self._complete)]

    def _fits(self, cell: str, column: int, or_zero: bool = False) -> bool:
        """Whether the complete rows have such values in this column."""
        if column not in self._kinds:
            values = [number_in(row[column]) for row in self._complete if not is_blank(row[column])]
            numbers = [value for value in values if not math.isnan(value)]
            least, most = min(numbers, default=math.inf), max(numbers, default=-math.inf)
            margin = (most - least) / 4 if numbers else 0.0
            self._kinds[column] = len(numbers) < len(values) or not values, least - margin, most + margin
        holds_text, least, most = self._kinds[column]
        number = number_in(cell)
        return (
            is_blank(cell)
            or (holds_text if math.isnan(number) else least <= number <= most)
            or (or_zero and number == 0 and least <= most)
        )
