"""Findings where the records' positions are too coarse for the cells, so that they take another place's values."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..geo.crs import facts, is_geographic, same_crs
from ..geo.ground import KM_PER_DEGREE
from ..read.records.source import Records
from ..runtime.arrays import Array
from ..runtime.findings import Finding, Kind
from ..runtime.progress import Progress
from ..runtime.text import percent, show, tr
from .placing import Ledger, Placed
from .region.cells import Cells

# In cells: an uncertainty past the first is far too large, and a grid of positions past the second too coarse.
_MOST_UNCERTAINTY, _COARSE_STEP = 4, 1.9
# Every large download has a few poor records. These shares of them can bend a map.
_UNCERTAIN_SHARE, _ROUNDED_SHARE, _PILED_SHARE = 0.02, 0.1, 0.05
_DEGREE_STEPS = (5, 2, 1, 1 / 2, 1 / 4, 1 / 5, 1 / 6, 1 / 10, 1 / 12, 1 / 20, 1 / 60, 1 / 100, 1 / 1000, 1 / 10_000)
_PLANAR_STEPS = tuple(digit * 10.0**power for power in range(5, -1, -1) for digit in (5, 2, 1))
# A position's place between two nodes of a grid is told to this many parts.
_PHASES = 100
_FALSE_POSITIVE_RATE = 1e-5
_MOST_TRIED = 4000
# A pile has this many times the records of a well-recorded place.
_PILE = 8


class _Rounding(NamedTuple):
    share: float
    # In the cells' unit of length, and as the user would know it.
    size: float
    label: str


def check_positions(
    records: Records, ledger: Ledger, placed: Placed, cells: Cells, progress: Progress, repeats_count: bool
) -> Iterator[Finding]:
    """Find stated uncertainty, rounding or piles of records that are too coarse for the cells.

    Piles do no harm unless `repeats_count`. Against a target group, a place counts once.
    """
    if records.uncertainty is not None and records.obscured is not None and cells.ground.in_km:
        metres = records.uncertainty[placed.which]
        yield from _check_uncertainty(metres, records.obscured[placed.which], cells, progress)
    tried = np.arange(placed.count)[:: placed.count // _MOST_TRIED + 1]
    which, crs = placed.which[tried], cells.grid.crs
    rounding = find_rounding(records.x[which], records.y[which], (records.crs or crs) if crs else "", cells.size)
    if not rounding and not same_crs(records.crs, crs):
        rounding = find_rounding(ledger.x[which], ledger.y[which], crs, cells.size)
    rounding = rounding or _find_any_grid(placed.column[tried], placed.row[tried], cells)
    if rounding:
        yield Finding(
            Kind.RECORDS,
            tr(
                "The positions are coarser than the cells: {share} of the records lie on a grid of {step}, and a cell "
                "is {cell} wide. If they were rounded, or are the centres of atlas squares, they take the values of "
                "the wrong cells. Use more precise records, or rasters with cells of about {size}.",
                share=percent(rounding.share),
                step=rounding.label or _length(rounding.size, cells),
                cell=_length(cells.size, cells),
                size=_length(rounding.size, cells),
            ),
        )
    elif repeats_count:
        yield from _check_piles(records, placed)


def _length(size: float, cells: Cells) -> str:
    return f"{show(float(f'{size:.2g}'))} {cells.ground.unit}"


def _check_uncertainty(metres: Array, obscured: Array, cells: Cells, progress: Progress) -> Iterator[Finding]:
    limit = _MOST_UNCERTAINTY * 1000 * cells.size
    vague = np.nan_to_num(metres) > limit
    if not vague.any():
        return
    message = tr(
        "{count} records ({share}) have a coordinate uncertainty of typically {distance}, far more than the cells of "
        "{cell}, so they may take the values of quite another place. Leave them out with the greatest coordinate "
        "uncertainty (MAX_UNCERTAINTY_M) in Import records, or use coarser rasters.",
        count=int(vague.sum()),
        share=percent(vague.mean()),
        distance=_length(min(float(np.median(metres[vague])) / 1000, 40_000), cells),
        cell=_length(cells.size, cells),
    )
    if hidden := int((vague & obscured).sum()):
        message += " " + tr("The positions of {count} of them were obscured on purpose.", count=hidden)
    if vague.mean() >= _UNCERTAIN_SHARE:
        yield Finding(Kind.RECORDS, message)
    else:
        progress.info(message)


def find_rounding(x: Array, y: Array, crs: str, cell_size: float) -> _Rounding | None:
    """The coarsest usual step at which far too many places have the same remainder."""
    degrees = is_geographic(crs)
    unit = facts(crs).unit if crs else 1.0
    if degrees:
        unit *= KM_PER_DEGREE * math.sqrt(max(math.cos(math.radians(np.median(y))), 0.01))
    span = max(np.ptp(x), np.ptp(y))
    for step in _DEGREE_STEPS if degrees else _PLANAR_STEPS:
        if _COARSE_STEP * cell_size <= step * unit and step <= span:
            share = _share_on_grid(x / step, y / step, (cell_size / (step * unit)) ** 2)
            if share >= _ROUNDED_SHARE:
                label = f"{step:g}°" if round(step, 4) == step else f"{60 * step:.0f}′"
                return _Rounding(share, step * unit, label if degrees else "")
    return None


def _share_on_grid(x: Array, y: Array, chance: float) -> float:
    """The share of records on the nodes of a grid of step 1, wherever it starts; 0 if there is no such grid.

    `chance` is that of lying on a node for a record that is only as coarse as the cells.
    """
    x, y = np.round(x * _PHASES), np.round(y * _PHASES)
    phases = (x % _PHASES * _PHASES + y % _PHASES).astype(int)
    if np.bincount(phases).max() < max(3, _ROUNDED_SHARE * len(x)):
        return 0.0
    counts = np.bincount(phases[np.unique(x + 1j * y, return_index=True)[1]], minlength=2)
    second, most = np.sort(counts)[-2:]
    places = counts.sum()
    chance = max(chance, _PHASES**-2)
    # A finer grid fills several phases alike.
    if most < 3 * second or most <= chance * places:
        return 0.0
    # Chernoff's bound on the binomial tail, for any of the 1 / chance phases.
    share = most / places
    rest = (1 - share) * math.log((1 - share) / (1 - chance)) if share < 1 else 0.0
    log_tail = -places * (share * math.log(share / chance) + rest) - math.log(chance)
    return float(np.mean(phases == counts.argmax())) if log_tail < math.log(_FALSE_POSITIVE_RATE) else 0.0


def _find_any_grid(column: Array, row: Array, cells: Cells) -> _Rounding | None:
    """A grid of another CRS or an unusual step: most places are equally far from the nearest, and few are closer."""
    places = np.unique(np.round(column, 2) + 1j * np.round(row, 2))
    if len(places) < 20:
        return None
    # They are in order of x, so this is a strip that keeps its places' neighbours.
    places = places[max(len(places) // 2 - 250, 0) :][:500]
    asked = places[:: len(places) // 100 + 1]
    gaps = np.abs(asked[:, None] - places)
    nearest = np.where(gaps > 0, gaps, np.inf).min(axis=1)
    step = float(np.quantile(nearest, 0.1))
    if step < _COARSE_STEP or np.mean(np.abs(nearest / step - 1) < 0.03) < 0.6:
        return None
    return _Rounding(1.0, step * cells.size, "")


def _check_piles(records: Records, placed: Placed) -> Iterator[Finding]:
    _, first, counts = np.unique(placed.column + 1j * placed.row, return_index=True, return_counts=True)
    if len(counts) < 2 or counts.max() < _PILE:
        return
    usual = float(np.quantile(np.sort(counts)[:-1], 0.8))
    piles = counts >= max(_PILE * usual, 0.01 * placed.count)
    # An atlas puts all the records of a cell on one spot, and its best cells may hold very many.
    spots = np.round(placed.column[first] * 20) % 20 * 20 + np.round(placed.row[first] * 20) % 20
    common = np.bincount(spots.astype(int)).argmax()
    if np.mean(spots == common) > 0.5:
        piles &= spots != common
    if counts[piles].sum() >= _PILED_SHARE * placed.count:
        largest = np.argmax(counts * piles)
        record = placed.which[first[largest]]
        yield Finding(
            Kind.RECORDS,
            tr(
                "{count} records ({share}) are piled on a few exact positions, {most} of them at ({x}, {y}). "
                "Such a spot is often the centroid of a country or district, or a museum, and it pulls the "
                "map towards itself. Remove those records or, if the place is real, set Duplicate records "
                "(DUPLICATES) to drop exact repeats.",
                count=int(counts[piles].sum()),
                share=percent(counts[piles].sum() / placed.count),
                most=int(counts[largest]),
                x=show(records.x[record], 7),
                y=show(records.y[record], 7),
            ),
        )
