"""Drawing independent points from an intensity over a region's cells."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..geo.outline import Outline
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..study.region.blocks import Block
from ..study.region.cells import Cells

# How many points to draw before handing them on, so that memory stays flat.
POINTS_AT_ONCE = 500_000
_TRIES_IN_A_CUT_CELL = 60
# Keeps a point in its cell when its coordinates are written and read again.
_INSET = 1e-6


class Draw(NamedTuple):
    """Simulated points: their positions on the grid, in fractional cells, and their cells' values."""

    column: Array
    row: Array
    values: Array


class Sampler:
    """Draws points in proportion to `intensity`, which takes the values of cells, and within `outline` if given."""

    def __init__(
        self, cells: Cells, intensity: Callable[[Array], Array], outline: Outline | None, progress: Progress
    ) -> None:
        self.cells, self.intensity, self.outline, self.progress = cells, intensity, outline, progress
        self._block_totals = np.array(list(cells.map(lambda block: self._counts(block).sum(), progress)))
        self.total = float(self._block_totals.sum())

    def _counts(self, block: Block) -> Array:
        return block.weights * self.intensity(block.values)

    def draw(self, count: int, generator: np.random.Generator) -> Draw:
        """Draw exactly `count` points, in random order."""
        pieces = [Draw(np.zeros(0), np.zeros(0), self.cells.shares(0).values[:, :0])]
        for number, in_block in enumerate(
            generator.multinomial(count, self._block_totals / self.total) if count else []
        ):
            if in_block:
                self.progress.check()
                pieces.append(self._draw_in(number, in_block, generator))
        order = generator.permutation(count)
        return Draw(*(np.concatenate(field, axis=-1)[..., order] for field in zip(*pieces)))

    def _draw_in(self, number: int, count: int, generator: np.random.Generator) -> Draw:
        block, shares = self.cells.block(number), self.cells.shares(number).weights
        cumulative = np.cumsum(self._counts(block))
        picks = np.searchsorted(cumulative, np.sort(1 - generator.random(count)) * cumulative[-1])
        centres = np.array(block.places(picks))
        places = centres + generator.uniform(_INSET - 0.5, 0.5 - _INSET, centres.shape)
        if self.outline:
            unchecked = np.flatnonzero(shares[picks] < 1)
            for _ in range(_TRIES_IN_A_CUT_CELL):
                unchecked = unchecked[~self.outline.holds(*places[:, unchecked])]
                offsets = generator.uniform(_INSET - 0.5, 0.5 - _INSET, (2, len(unchecked)))
                places[:, unchecked] = centres[:, unchecked] + offsets
        return Draw(places[0], places[1], block.values[:, picks])
