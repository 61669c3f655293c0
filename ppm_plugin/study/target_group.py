"""Search effort from the records of species that are collected in the same way (Phillips et al. 2009).

A cell's effort is the number of distinct places in it at which anything was recorded. Nothing is smoothed: a kernel
would spread effort over ground that nobody searched, and that ground would then teach absence.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..model.choices import Duplicates
from ..model.variables import Role
from ..read.records.source import Records
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.findings import Finding, Kind
from ..runtime.progress import Progress
from ..runtime.text import distinct_names, percent, tr
from .misplaced import explain_misses
from .placing import Placed, open_ledger, place
from .region.cells import Cells
from .scan import Stack

_MOSTLY_ITSELF = 0.5
# In km, and at most this share of a cell: four decimals of a degree, or another datum, move a place about so far.
_SAME_PLACE, _MOST_OF_A_CELL = 0.015, 0.1
# Up to this share of the records may lie so near by chance, and is then no sign that the files overlap.
_BY_CHANCE = 0.02


def visits_in_cells(cells: Array, x: Array, y: Array) -> tuple[Array, Array]:
    """The distinct cells, and how many distinct places each holds."""
    # To a few centimetres in degrees, so that one place is still one after a change of CRS.
    first = np.unique(np.round(x, 7) + 1j * np.round(y, 7), return_index=True)[1]
    return np.unique(cells[first], return_counts=True)


def with_target_group(stack: Stack, group: Records, own: Records, snap: float, progress: Progress) -> Stack:
    """The stack with a row of effort. The species' own places were searched too, so they are among the group's."""
    if Role.EFFORT in stack.roles:
        raise PpmError(
            tr("Search effort (EFFORT) and a target group (TARGET_GROUP) both say where people looked. Give only one.")
        )
    ledgers = [open_ledger(records, stack.cells.grid) for records in (group, own)]
    theirs, ours = (place(ledger, stack, Duplicates.KEEP_ALL, snap, progress.quiet()) for ledger in ledgers)
    if theirs.count < len(group.located) / 2 and len(group.located):
        cause, mistaken = explain_misses(group, stack)
        if mistaken or not theirs.count:
            raise PpmError(
                tr("Most records of the target group {name} miss the region. {cause}", name=group.name, cause=cause)
            )
    if not theirs.count:
        raise PpmError(tr("The target group {name} has no record with usable coordinates.", name=group.name))
    counted = np.r_[np.ones(theirs.count, bool), ~_among(ours, theirs, stack.cells)]
    x, y = (np.concatenate([getattr(ledger, axis)[ledger.used] for ledger in ledgers]) for axis in "xy")
    visited, visits = visits_in_cells(np.r_[theirs.cells, ours.cells][counted], x[counted], y[counted])
    progress.info(
        tr(
            "Target group: {count} of {total} records lie in the region, at {places} places in {cells} cells.",
            count=theirs.count,
            total=len(group.x),
            places=int(visits.sum()),
            cells=len(visited),
        )
    )
    stack = with_places(stack, visited, visits, group.name, progress)
    return replace(stack, findings=stack.findings + group.findings)


def with_places(stack: Stack, visited: Array, visits: Array, source: str, progress: Progress) -> Stack:
    """The stack with a last row of effort, from the number of a group's places in some distinct cells."""
    name = distinct_names(["target_group"], stack.names)[0]
    cells = stack.cells.with_density(visited, visits, progress)
    return replace(stack, cells=cells, group_name=name, group_source=source)


def _among(ours: Placed, theirs: Placed, cells: Cells) -> Array:
    """Which records are at a place of the group in the same cell. The two files may round it differently."""
    from scipy.spatial import cKDTree

    reach = min(_SAME_PLACE / cells.size, _MOST_OF_A_CELL) if cells.ground.in_km else _MOST_OF_A_CELL**2
    # Cells are moved apart, so that no neighbour is found across a border.
    own, others = (np.column_stack([placed.column, placed.row]) for placed in (ours, theirs))
    near = np.isfinite(cKDTree(others + np.floor(others)).query(own + np.floor(own), distance_upper_bound=reach)[0])
    return near & (near.sum() > _BY_CHANCE * len(near))


def check_group_size(own_places: int, all_places: float) -> None:
    """Refuse a target group that is only the species itself."""
    if own_places >= 0.98 * all_places:
        raise PpmError(
            tr(
                "The target group (TARGET_GROUP) holds hardly any place but this species' own, so there is nothing to "
                "compare it with. Give the records of many species that are collected in the same way."
            )
        )


def check_offset_group(own_places: int, all_places: float) -> Iterator[Finding]:
    """Find a target group that is mostly the species itself. As an offset, it then hides the species' preferences."""
    if own_places > _MOSTLY_ITSELF * all_places:
        yield Finding(
            Kind.BIAS,
            tr(
                "This species makes up {share} of the target group's places, so its map is flatter than the truth. Add "
                "other species to the group.",
                share=percent(own_places / all_places),
            ),
        )
