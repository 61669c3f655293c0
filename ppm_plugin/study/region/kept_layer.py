"""A value for each cell that is dear to work out, kept from one pass over the region for the next."""

from __future__ import annotations

import numpy as np

from ...geo.grid import Window
from ...runtime.arrays import Array
from .blocks import Block
from .cells import Cells


class KeptLayer:
    """One value for each cell, kept block by block.

    It takes four bytes a cell, which go to disk beyond the budget.
    """

    def __init__(self, cells: Cells) -> None:
        self._cells, self._shelf = cells, cells.shelf.lend()
        self._tickets: dict[Window, tuple[int, tuple]] = {}

    def put(self, window: Window, values: Array) -> None:
        """Keep the values of the block in this window."""
        self._tickets[window] = len(values), self._shelf.put(np.clip(values, -1e38, 1e38).astype(np.float32))

    def put_by_number(self, number: int, values: Array) -> None:
        """Keep the values of the block with this number."""
        self.put(self._cells.stored[number].window, values)

    def get(self, block: Block) -> Array | None:
        """The block's values.

        None for a block that was not kept, and for a part of one.
        """
        count, ticket = self._tickets.get(block.window, (-1, ()))
        return self._shelf.get(ticket)[0] if count == len(block.index) else None
