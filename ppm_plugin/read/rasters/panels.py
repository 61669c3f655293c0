"""Reading many windows so that no part of a file is unpacked more often than the memory budget forces.

A striped file is unpacked across its whole width for any read. So windows side by side are read as one panel.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Callable, TypeVar

import numpy as np

from ...geo.grid import SLAB, Window, spanning
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .reader import BandReader, read_together

Result = TypeVar("Result")
# What is done with a window, given a layer for each band.
Work = Callable[[Window, Sequence[Array]], Result]

# Of the memory budget: what one thread may read by itself, and what a panel that all threads share may take.
_OWN_SHARE = 1 / 24
_SHARED_SHARE = 0.45
# What a thread reads at once into a shared panel.
_PIECE_VALUES = 1_000_000


class Panels:
    """Reads windows of several bands within the memory budget, and works on them in threads."""

    def __init__(self, readers: Sequence[BandReader], progress: Progress) -> None:
        self._readers, self._progress = readers, progress
        self._types = [np.dtype(np.float32 if reader.band.single else float) for reader in readers]
        columns = progress.memory_bytes / (SLAB * sum(dtype.itemsize for dtype in self._types))
        self._own_width, self._shared_width = columns * _OWN_SHARE, columns * _SHARED_SHARE

    def map(self, work: Work[Result], windows: Sequence[Window]) -> Iterator[Result]:
        """Yield the result of `work` for each window, in order. It gets a layer for each band, and must not keep it."""
        own = _side_by_side(windows, self._own_width)
        shared = _side_by_side(windows, self._shared_width)
        if len(shared) < len(own) and any(reader.band.striped for reader in self._readers):
            return self._map_shared(work, shared)
        return self._map_own(work, own)

    def _map_own(self, work: Work[Result], panels: list[list[Window]]) -> Iterator[Result]:
        def read_and_work(windows: list[Window]) -> list[Result]:
            panel = spanning(windows)
            layers = read_together(self._readers, panel, self._progress)
            return [work(window, _cut(layers, window, panel)) for window in windows]

        for results in self._progress.map(read_and_work, panels):
            yield from results

    def _map_shared(self, work: Work[Result], panels: list[list[Window]]) -> Iterator[Result]:
        widest = max(spanning(windows).width for windows in panels)
        layers = [np.empty((SLAB, widest), dtype) for dtype in self._types]
        for windows in self._progress.each(panels):
            yield from self._share_out(work, windows, layers)

    def _share_out(self, work: Work[Result], windows: list[Window], layers: list[Array]) -> Iterator[Result]:
        panel = spanning(windows)

        def fill(task: tuple[list[int], Window]) -> None:
            rows, piece = task
            for row, values in zip(rows, read_together([self._readers[row] for row in rows], piece, self._progress)):
                layers[row][piece.within(panel)] = values

        files = groupby(range(len(layers)), lambda row: self._readers[row].band.source.path)
        bands_by_file = [list(rows) for _, rows in files]
        tasks = [(rows, piece) for rows in bands_by_file for piece in self._pieces(rows, panel)]
        list(self._progress.map(fill, tasks))
        return self._progress.map(lambda window: work(window, _cut(layers, window, panel)), windows)

    def _pieces(self, rows: list[int], panel: Window) -> list[Window]:
        """Shaped like the file's own strips or tiles."""
        band = self._readers[rows[0]].band
        cells = _PIECE_VALUES // len(rows)
        if band.striped and self._readers[rows[0]].offset is not None:
            return panel.split(panel.width, max(1, cells // panel.width // band.chunk[1]) * band.chunk[1])
        return panel.split(max(1, cells // SLAB // (2 * SLAB)) * 2 * SLAB, SLAB)


def _side_by_side(windows: Sequence[Window], widest: float) -> list[list[Window]]:
    panels: list[list[Window]] = []
    for window in windows:
        first = panels[-1][0] if panels else None
        if first and first.row == window.row and window.column + window.width - first.column <= widest:
            panels[-1].append(window)
        else:
            panels.append([window])
    return panels


def _cut(layers: Sequence[Array], window: Window, panel: Window) -> list[Array]:
    return [layer[window.within(panel)] for layer in layers]
