"""A spreadsheet's rows of means or totals, which would pass for records."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from decimal import Decimal

from ..tables.columns import Cells, plain, terms, text_of

_LABELS = terms(
    """mean means average averages avg median total totals grandtotal subtotal sum stdev stddev standarddeviation
    minimum maximum promedio mediana moyenne mediane somme mittelwert durchschnitt summe gesamt gesamtergebnis
    totalgeneral totalgeral totale gemiddelde centroid"""
)
# Also names of people and places, so they count only where the numbers or the rows above agree.
_SHORT_LABELS = terms(
    """min max sd std se media medio suma soma mittel count n range minimo maximo variance var centre center"""
)
# Within a longer label, such as "Site A Average", these count only where the numbers agree.
_IN_A_LABEL = re.compile(rf"\b(?:{'|'.join(_LABELS)}|media|cent(?:re|er))\b")
# A spreadsheet's subtotal is headed "Poa annua Total".
_TOTAL = (
    r"(?:sub)?tota(?:l|ls|le|les|al|ux)|sum|summe|suma|soma|somme|gesamt\w*|insgesamt|ergebnis|итого|всего|合计|合計"
)
_OF_A_TOTAL = re.compile(rf"\W*(?:{_TOTAL})(?:[\s:(].*)?|.*\s(?:{_TOTAL})\W*|n ?= ?\d+", re.IGNORECASE)
_QUANTILE = re.compile(r"\d\d? ?%")
# Subtotals are sought in tables of a size that people sum up by hand, in the first columns.
_MOST_SEARCHED = 5000
_LABEL_COLUMNS = 3
_FOOT_ROWS = 10
_LEAST_ROWS = 5


def names_a_total(name: str) -> bool:
    """Whether a cell in the species' column is the label of a total or a mean."""
    return plain(name) in _LABELS or bool(_OF_A_TOTAL.fullmatch(name[:200]))


class _Totals:
    """The count, sums and bounds of the places so far."""

    def __init__(self) -> None:
        self.count = 0
        self.sums = [0.0, 0.0]
        self.least, self.most = [math.inf] * 2, [-math.inf] * 2

    def add(self, xs: Sequence[float], ys: Sequence[float]) -> None:
        self.count += len(xs)
        for axis, values in enumerate((xs, ys) if xs else ()):
            self.sums[axis] += sum(values)
            self.least[axis], self.most[axis] = min(self.least[axis], *values), max(self.most[axis], *values)

    def has_mean_or_sum(self, place: tuple[float, float], share: float) -> bool:
        """Whether a place is the mean or the sum of those so far.

        It must agree to the digits shown, and to this share of the span: with few digits a record may by chance.
        """

        def agrees(divisor: int, axis: int) -> bool:
            span = self.most[axis] - self.least[axis]
            rounding = 0.51 * 10.0 ** int(Decimal(repr(place[axis])).as_tuple().exponent)
            return abs(place[axis] - self.sums[axis] / divisor) < min(max(rounding, 1e-9 * span), share * span)

        return self.count > 1 and any(agrees(by, 0) and agrees(by, 1) for by in (self.count, 1))


class SummaryRows:
    """Finds the rows of means or totals in one pass over a table, batch by batch."""

    def __init__(self, sample: Sequence[Cells]) -> None:
        self._sample = sample
        # The group is the rows since the last summary.
        self._all, self._group = _Totals(), _Totals()

    def find(self, xs: Sequence[float], ys: Sequence[float], rows: Sequence[Cells], is_last: bool) -> list[int]:
        """Which of a batch's rows with coordinates sum up others."""
        foot = max(len(rows) - _FOOT_ROWS, 0) if is_last else len(rows)
        searched = range(foot if self._all.count < _MOST_SEARCHED else 0)
        asked = [n for n in searched if _has_label_word(rows[n][:_LABEL_COLUMNS])] + list(range(foot, len(rows)))
        found: list[int] = []
        start = 0
        for number in asked:
            self._add(xs[start:number], ys[start:number])
            start = number
            if self._sums_up((xs[number], ys[number]), rows[number], number >= foot, found[-1:] == [number - 1]):
                found.append(number)
                start = number + 1
                self._group = _Totals()
        self._add(xs[start:], ys[start:])
        return found

    def _add(self, xs: Sequence[float], ys: Sequence[float]) -> None:
        if self._all.count < _MOST_SEARCHED:
            self._group.add(xs, ys)
        self._all.add(xs, ys)

    def _sums_up(self, place: tuple[float, float], row: Cells, at_foot: bool, follows_one: bool) -> bool:
        labels = self._labels(row)
        above = self._all
        if labels.intersection(_LABELS) and (at_foot or not above.count):
            return True
        if labels and at_foot and (follows_one or list(place) in (above.least, above.most)):
            return True
        if _has_label_word(row) and any(totals.has_mean_or_sum(place, 0.02) for totals in (self._group, above)):
            return True
        return at_foot and above.count >= _LEAST_ROWS and above.has_mean_or_sum(place, 5e-4)

    def _labels(self, row: Cells) -> set[str]:
        """A word that fills its column, as "average" may for a GPS method, is no label."""
        labels = set()
        for column, cell in enumerate(row):
            word = plain(text_of(cell))
            is_label = word in _LABELS + _SHORT_LABELS or _QUANTILE.fullmatch(text_of(cell))
            if is_label and sum(other[column] == cell for other in self._sample) <= 1:
                labels.add(word)
        return labels


def _has_label_word(cells: Cells) -> bool:
    return bool(_IN_A_LABEL.search(" ".join(map(str, cells)).lower()))
