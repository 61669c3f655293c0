"""Blocks of cells, kept in memory while they fit the budget and in a temporary file beyond it."""

from __future__ import annotations

import tempfile
import threading
import weakref
from dataclasses import dataclass
from typing import IO, Any

import numpy as np

from ...geo.grid import Window
from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.scratch import scratch_file
from ...runtime.text import tr


@dataclass
class Block:
    """Some cells of a window. `index` numbers them row by row within it, in rising order."""

    window: Window
    index: Array
    values: Array
    weights: Array

    def places(self, picks: Any = slice(None)) -> tuple[Array, Array]:
        """Columns and rows of the cells' centres."""
        row, column = np.divmod(self.index[picks], self.window.width)
        return column + (self.window.column + 0.5), row + (self.window.row + 0.5)

    def dense(self, values: Array | bool, fill: float, dtype: Any = float) -> Array:
        """Lay the cells' values out as an image of the window, with `fill` elsewhere."""
        array = np.full(self.window.width * self.window.height, fill, dtype)
        array[self.index] = values
        return array.reshape(self.window.height, self.window.width)


class Shelf:
    """Holds tuples of arrays for one study. `put` returns a ticket for `get`; both may run in threads."""

    def __init__(self, budget: float) -> None:
        self._room = budget
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()

    def lend(self) -> Shelf:
        """A shelf for shorter-lived arrays, with a share of the room left."""
        return Shelf(self._room / 4)

    def put(self, *arrays: Array | None) -> tuple:
        """Keep the arrays, and return their ticket."""
        size = sum(array.nbytes for array in arrays if array is not None)
        with self._lock:
            if size <= self._room or size < _NOT_WORTH_A_READ:
                self._room -= size
                return True, arrays
            try:
                return False, [None if array is None else self._write(array) for array in arrays]
            except OSError as error:
                raise PpmError(
                    tr(
                        "The cells do not fit the memory budget, and the temporary folder {folder} cannot take them "
                        "({cause}). Free space there, or raise the budget in the Processing settings.",
                        folder=tempfile.gettempdir(),
                        cause=error.strerror,
                    )
                ) from error

    def get(self, ticket: tuple, first: int | None = None) -> tuple:
        """All of a ticket's arrays, or its `first` few."""
        in_memory, entries = ticket[0], ticket[1][:first]
        return entries if in_memory else tuple(None if entry is None else self._read(*entry) for entry in entries)

    def _write(self, array: Array) -> tuple:
        if self._file is None:
            self._file = scratch_file()
            weakref.finalize(self, self._file.close)
        position = self._file.seek(0, 2)
        self._file.write(np.ascontiguousarray(array).data)
        self._file.flush()
        return position, array.shape, array.dtype

    def _read(self, position: int, shape: tuple, dtype: Any) -> Array:
        array = np.empty(shape, dtype)
        file: Any = self._file
        with self._lock:
            file.seek(position)
            file.readinto(array.data)
        return array


_NOT_WORTH_A_READ = 16_384
