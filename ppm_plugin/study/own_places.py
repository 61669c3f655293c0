"""A species' distinct places among its target group's, cell by cell."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .study import Study
from .target_group import visits_in_cells


def place_weights(study: Study, progress: Progress) -> Array:
    """For each record in use, its share of the species' distinct places in its cell.

    Records that were left out as duplicates count too: their places are in the group, and are no other species'.
    """
    records, ledger, grid = study.records, study.ledger, study.cells.grid
    home = grid.cell_at(*grid.to_grid(ledger.x, ledger.y))
    home[records.which] = records.cells
    known = (study.source.codes == 0) & np.isin(home, records.cells)
    occupied, own = visits_in_cells(home[known], ledger.x[known], ledger.y[known])
    position = np.searchsorted(occupied, records.cells)
    # Two places of the species may be one in a group's file that rounds them.
    return np.minimum(own[position], group_places(study, progress)) / np.bincount(position)[position]


def group_places(study: Study, progress: Progress) -> Array:
    """For each record in use, the number of the group's places in its cell."""
    return study.record_exposures() * study.cells.lookup(study.records.cells, progress)[1]
