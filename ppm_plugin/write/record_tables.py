"""A study's records as points, with what became of each and the user's own columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress, repeat
from typing import Any

import numpy as np

from ..estimation.study_fit import FitResult
from ..read.records.faults import Fault
from ..read.records.private_columns import without_private_columns
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.tables import Row, Table, rows_of, with_user_columns
from ..study.study import Study

# Rows that are Python's objects at one time.
_BATCH = 10_000


def dropped_table(study: Study, progress: Progress) -> Table:
    """The records that were left out, each with its reason."""
    ledger = study.ledger
    x, y = np.where(np.isfinite(ledger.x + ledger.y), [ledger.x, ledger.y], np.nan)
    columns = {"reason": (str, _reasons(study)), "x": (float, x), "y": (float, y)}
    return _table(study, columns, ledger.codes != 0, progress)


def records_table(fitted: FitResult, folds: Array | None, progress: Progress) -> Table:
    """The species' records that have a place, each with its fold, its suitability and whether it was used.

    `folds` has, for each record in use, the fold from 0 that held it out.
    """
    study = fitted.study
    ledger, grid, used = study.ledger, study.cells.grid, study.records.which
    has_place = np.isfinite(ledger.x + ledger.y) & (ledger.codes != Fault.OFF_THE_GLOBE)
    column, row = grid.to_grid(ledger.x, ledger.y)
    cells = np.where(has_place, grid.cell_at(column, row), -1)
    # SNAP may have moved some.
    cells[used] = study.records.cells
    fold = np.zeros(len(cells), int)
    if folds is not None:
        fold[used] = folds + 1
    x = ledger.x
    if circle := grid.full_circle:
        # On the same turn of the globe as the maps, which may run from 0° to 360°.
        x = x + circle * np.round((np.where(has_place, grid.to_map(column, row)[0], np.nan) - x) / circle)
    columns = {
        "fold": (int, np.ma.masked_equal(fold, 0)),
        "suitability": (float, _suitability_in(cells, fitted, progress)),
        "used": (int, (ledger.codes == 0).astype(int)),
        "x": (float, x),
        "y": (float, ledger.y),
        "reason": (str, _reasons(study)),
    }
    chosen = has_place & (ledger.codes != Fault.OTHER_SPECIES)
    return replace(_table(study, columns, chosen, progress), length=int(chosen.sum()))


def _reasons(study: Study) -> Array:
    return np.array([None, *study.ledger.reasons[1:]], object)[study.ledger.codes]


def _suitability_in(cells: Array, fitted: FitResult, progress: Progress) -> Array:
    """What the map holds in these cells, to the last digit."""
    suitability = np.full(len(cells), np.nan)
    for block, members, position in fitted.study.cells.find(cells, progress.unmeasured()):
        intensity = fitted.intensity(block, corrected=True)[position]
        suitability[members] = fitted.model.suitability(intensity).astype(np.float32)
    return suitability


def _table(study: Study, columns: dict[str, tuple[type, Array]], chosen: Array, progress: Progress) -> Table:
    """The chosen records: `columns`, which have a value for every record, then its number and its own columns."""
    # A layer's private columns are still there.
    source = study.source.source and without_private_columns(study.source.source, progress.quiet())
    picks = np.flatnonzero(chosen)

    def ours() -> Iterator[Row]:
        for start in range(0, len(picks), _BATCH):
            batch = picks[start : start + _BATCH]
            yield from rows_of(*(_with_blanks(values[batch]) for _, values in columns.values()), batch + 1)

    def theirs() -> Iterator[Sequence[Any]]:
        if not source:
            return repeat(())
        return (record.attributes for record in compress(source.rows(progress.unmeasured()), chosen.tolist()))

    def rows() -> Iterator[Row]:
        return ((*first, *rest) for first, rest in zip(ours(), theirs()))

    kinds = {name: kind for name, (kind, _) in columns.items()} | {"record": int}
    return Table(with_user_columns(kinds, source.columns if source else []), rows, study.cells.grid.crs)


def _with_blanks(values: Array) -> Array:
    """Masked values become None in a list."""
    return np.ma.masked_invalid(values) if values.dtype == float else values
