"""The window of a grid that a map of some places should show."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from .grid import Grid, Window

# A frame's margin, as a share of its longer side and in cells.
_MARGIN, _LEAST_MARGIN = 0.06, 2
# Its least width and height, as shares of that side.
_NARROWEST, _LOWEST = 0.8, 0.3


def window_of(grid: Grid, columns: Array, rows: Array) -> Window:
    """The window that holds these columns and rows. It passes the grid's eastern edge if that is much narrower."""
    across, down = (np.unique(axis.astype(int)).tolist() for axis in (columns, rows))
    window = Window(across[0], down[0], across[-1] - across[0] + 1, down[-1] - down[0] + 1)
    if not grid.wraps or window.width < grid.width / 2:
        return window
    widest_gap = int(np.argmax(np.diff(across)))
    width = across[widest_gap] + grid.width - across[widest_gap + 1] + 1
    return window._replace(column=across[widest_gap + 1], width=width) if width < 0.6 * window.width else window


def frame_of(grid: Grid, columns: Array, rows: Array) -> Window:
    """That window with a margin, and not too thin. It may pass the grid's edges, but no pole."""
    tight = window_of(grid, columns, rows)
    longer = max(tight.width, tight.height)
    frame = tight.grown(max(round(_MARGIN * longer), _LEAST_MARGIN))
    across = max(round(_NARROWEST * longer) - frame.width, 0) // 2
    down = max(round(_LOWEST * longer) - frame.height, 0) // 2
    frame = Window(frame.column - across, frame.row - down, frame.width + 2 * across, frame.height + 2 * down)
    if grid.wraps and frame.width > grid.width:
        frame = frame._replace(column=tight.column - (grid.width - tight.width) // 2, width=grid.width)
    if grid.full_circle:
        north, south = (round((grid.top - side * grid.full_circle / 4) / grid.cell_height) for side in (1, -1))
        top, bottom = max(frame.row, min(north, 0)), min(frame.row + frame.height, max(south, grid.height))
        frame = frame._replace(row=top, height=bottom - top)
    return frame


def columns_in(window: Window, grid: Grid, columns: Array) -> Array:
    """How far east of the window's side these columns lie, going round the globe where the grid does."""
    return (columns - window.column) % grid.width if grid.wraps else columns - window.column


def narrowing_of(grid: Grid, window: Window) -> float:
    """How long a unit of x looks beside one of y in the window's middle. Only degrees narrow, and to a limit."""
    _, bottom, _, top = grid.bounds(window)
    return max(float(np.cos(np.radians((bottom + top) / 2))), 0.2) if grid.full_circle else 1.0
