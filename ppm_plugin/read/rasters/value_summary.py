"""What is noted of the bands' values while they are read: their exact ends, and a sample along rows and columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...geo.grid import Grid, Window
from ...runtime.arrays import GOLDEN, Array
from .bands import Band
from .codes import usual_fillers

# Along rows, and as many again along columns.
_SAMPLED_CELLS = 12_000
_SILVER = 0.4142135623730951
_FEWEST_ON_RIM = 20


@dataclass
class Transects:
    """Cells along some rows and columns, one line after another. The last axis of each array runs over them."""

    values: Array
    # Whether a cell is the neighbour of the one before it.
    joined: Array
    # Whether it lies at the edge of the region.
    on_rim: Array
    along_rows: Array
    # Its line's place, from 0 to 1, in the order in which lines enter the sample.
    turn: Array

    def before(self, turn: float) -> Transects:
        """The lines that enter the sample before this turn."""
        kept = self.turn < turn
        return self if kept.all() else Transects(*(array[..., kept] for array in vars(self).values()))

    @classmethod
    def joining(cls, parts: Sequence[Transects]) -> Transects:
        """The lines of all parts, one after another."""
        return cls(*(np.concatenate(arrays, axis=-1) for arrays in zip(*(vars(part).values() for part in parts))))


@dataclass
class Tally:
    """What one block adds to a `ValueSummary`."""

    cells: int
    # For each band: the least and greatest value that is no usual filler, and the usual fillers beyond those.
    ends: list[tuple[float, float, set[float]]]
    transects: Transects


@dataclass
class Profile:
    """One band's part of a `ValueSummary`."""

    band: Band
    # From the value as read to the number in the file.
    usual_fillers: dict[float, float]
    # Exact, but without the usual fillers; those that lie beyond are `outliers`.
    low: float
    high: float
    outliers: list[float]
    values: Array
    transects: Transects

    @cached_property
    def pairs(self) -> tuple[Array, Array, Array]:
        """The values of neighbouring cells, and whether they lie in one row."""
        joined = self.transects.joined[1:]
        return self.values[:-1][joined], self.values[1:][joined], self.transects.along_rows[1:][joined]

    def share_of_rim(self, cells: Array) -> float:
        """The share of the region's edge that `cells` cover, or of all cells where too few lie at the edge."""
        rim = cells[self.transects.on_rim]
        return float(np.mean(rim if len(rim) >= _FEWEST_ON_RIM else cells))


class ValueSummary:
    """Gathers each band's least and greatest value, and a sample of its cells, block by block.

    `tally` may run in threads. The result depends only on the blocks, and on the order in which they are added.
    """

    def __init__(self, bands: Sequence[Band], grid: Grid) -> None:
        self._bands, self._grid = bands, grid
        self._usual = [usual_fillers(band) for band in bands]
        self._ends: list[tuple[float, float, set[float]]] = [(np.inf, -np.inf, set()) for _ in bands]
        self._cells = 0
        self._parts: list[Transects] = []

    def _sampled_share(self, more_cells: int = 0) -> float:
        """It only falls, so a tally that is made early holds all the lines that are kept in the end."""
        return _SAMPLED_CELLS / max(self._cells, more_cells, 1)

    def tally(self, window: Window, layers: Sequence[Array], valid: Array, values: Sequence[Array]) -> Tally:
        """Summarise one block. `values` are those of the layers where `valid`, of which there is at least one."""
        share = self._sampled_share(len(values[0]))
        at_sides = window.column == 0, window.column + window.width == self._grid.width
        at_top_and_bottom = window.row == 0, window.row + window.height == self._grid.height
        rows = _lines(layers, valid, window, share, at_sides, along_rows=True)
        turned = Window(window.row, window.column, window.height, window.width)
        columns = _lines([layer.T for layer in layers], valid.T, turned, share, at_top_and_bottom, along_rows=False)
        ends = [_ends(row, usual) for row, usual in zip(values, self._usual)]
        return Tally(len(values[0]), ends, Transects.joining([rows, columns]))

    def add(self, tally: Tally) -> None:
        """Take in a block's tally."""
        self._cells += tally.cells
        self._ends = [
            (min(old[0], new[0]), max(old[1], new[1]), old[2] | new[2]) for old, new in zip(self._ends, tally.ends)
        ]
        self._parts.append(tally.transects)
        if len(self._parts) > 32:
            self._parts = [Transects.joining(self._parts).before(self._sampled_share())]

    def profiles(self) -> list[Profile]:
        """The profile of each band, or none if no cell has all its values."""
        if not self._parts:
            return []
        lines = Transects.joining(self._parts).before(self._sampled_share())
        by_band = zip(self._bands, self._usual, self._ends, lines.values.astype(float))
        return [
            Profile(band, usual, low, high, sorted(code for code in codes if not low < code < high), values, lines)
            for band, usual, (low, high, codes), values in by_band
        ]


def _lines(
    layers: Sequence[Array], valid: Array, window: Window, share: float, at_edges: tuple[bool, bool], along_rows: bool
) -> Transects:
    """Some rows of the window. The golden ratio keeps them off any period of the grid."""
    turns = ((window.row + np.arange(window.height)) * GOLDEN + window.column * _SILVER) % 1
    picked = np.flatnonzero(turns < share)
    kept = valid[picked]
    beside = np.zeros((len(picked), window.width + 2), bool)
    beside[:, 1:-1] = kept
    joined = beside[:, :-2][kept]
    beside[:, 0], beside[:, -1] = not at_edges[0], not at_edges[1]
    return Transects(
        values=np.array([layer[picked][kept] for layer in layers]),
        joined=joined,
        on_rim=~(beside[:, :-2] & beside[:, 2:])[kept],
        along_rows=np.full(len(joined), along_rows),
        turn=np.repeat(turns[picked], kept.sum(axis=1)),
    )


def _ends(values: Array, usual: dict[float, float]) -> tuple[float, float, set[float]]:
    met: set[float] = set()
    while len(values):
        low, high = float(values.min()), float(values.max())
        fillers = {end for end in (low, high) if end in usual}
        if not fillers:
            return low, high, met
        met |= fillers
        for filler in fillers:
            values = values[values != filler]
    return np.inf, -np.inf, met
