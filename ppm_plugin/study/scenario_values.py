"""A scenario's rasters, read onto the cells of today's region."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from osgeo import gdal

from ..geo.grid import SLAB
from ..read.rasters.reader import BandReader
from ..read.rasters.scenarios import Scenario
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .region.blocks import Block
from .region.cells import Cells

Result = TypeVar("Result")
# The share of the memory budget that one thread may read at a time.
_READ_SHARE = 1 / 24


class ScenarioValues:
    """Reads a scenario's values in today's blocks.

    Values are keyed by the row of the model's variable that they replace, and are NaN where a raster has none.
    """

    def __init__(self, scenario: Scenario, cells: Cells) -> None:
        self.cells = cells
        self._readers = {row: BandReader(band, cells.grid) for row, band in scenario.bands.items()}

    def read(self, numbers: Sequence[int]) -> Iterator[tuple[int, Block, dict[int, Array]]]:
        """Read some neighbouring blocks at once, because a striped file is unpacked across its width."""
        first, last = self.cells.stored[numbers[0]].window, self.cells.stored[numbers[-1]].window
        window = first._replace(width=last.column + last.width - first.column)
        # The bands of one file share its opening, so that it is unpacked once.
        opened: dict[str, gdal.Dataset] = {}
        layers = {row: reader.read(window, opened) for row, reader in self._readers.items()}
        for number in numbers:
            block = self.cells.block(number)
            place = block.window.within(window)
            yield number, block, {row: layer[place].ravel()[block.index] for row, layer in layers.items()}

    def map(self, work: Callable[[int, Block, dict[int, Array]], Result], progress: Progress) -> Iterator[Result]:
        """Apply `work` to every block, and give the results in the blocks' order.

        `work` takes a block's number, the block, and the scenario's values in it.
        """
        widest = progress.memory_bytes * _READ_SHARE / (8 * SLAB * len(self._readers))
        rows: list[list[int]] = []
        for number, stored in enumerate(self.cells.stored):
            start, window = self.cells.stored[rows[-1][0] if rows else 0].window, stored.window
            if not rows or window.row != start.row or window.column + window.width - start.column > widest:
                rows.append([])
            rows[-1].append(number)
        for results in progress.map(lambda numbers: [work(*read) for read in self.read(numbers)], rows):
            yield from results
