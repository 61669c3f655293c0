"""Lurking-variable curves: records less expected records, summed over the cells where a variable is at most z."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.saved.model import Z_95
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.tables import Table
from ..study.region.blocks import Block
from ..study.study import Study

_STEPS = 100


@dataclass
class Lurking:
    """One variable's curve: the records observed and expected where it is at most each of `values`."""

    name: str
    values: Array
    observed: Array
    expected: Array

    @property
    def residual(self) -> Array:
        return self.observed - self.expected

    @property
    def half_width(self) -> Array:
        """Half the width of the pointwise 95% band.

        A map fitted to these records has their total, which pins the curve's end.
        """
        total = self.expected[-1]
        pinned = abs(self.residual[-1]) < 0.05 * np.sqrt(total)
        return Z_95 * np.sqrt(self.expected * (np.maximum(1 - self.expected / total, 0) if pinned else 1))

    @property
    def share_outside(self) -> float:
        """The share of the curve outside its band. Counts are integers, so less than one record is no departure."""
        return float(np.mean(np.abs(self.residual) > self.half_width + 1))


def lurking_curves(study: Study, names: list[str], progress: Progress) -> list[Lurking]:
    """Compute the curves against x, y and each band after the first, which is the intensity.

    `names` has a name for each curve.
    """
    cells, grid = study.cells, study.cells.grid
    environment = study.landscape.environment(progress)
    left, bottom, right, top = grid.bounds(cells.extent)
    steps = [np.linspace(left, right, _STEPS + 1)[1:], np.linspace(bottom, top, _STEPS + 1)[1:]]
    steps += [np.unique(quantiles) for quantiles in environment.quantiles[1:]]

    def cumulate(variables: list[Array], weights: Array) -> list[Array]:
        return [np.cumsum(np.bincount(np.searchsorted(s[:-1], v), weights, len(s))) for s, v in zip(steps, variables)]

    def expect(block: Block) -> list[Array]:
        return cumulate([*grid.to_map(*block.places()), *block.values[1:]], block.weights * block.values[0])

    expected = [np.sum(parts, axis=0) for parts in zip(*cells.map(expect, progress))]
    records = study.records
    observed = cumulate([*grid.to_map(*grid.centres(records.cells)), *records.values[1:]], np.ones(records.count))
    return [Lurking(*fields) for fields in zip(names, steps, observed, expected)]


def lurking_table(curves: list[Lurking]) -> Table:
    """Tabulate the curves and their bands, with a row for each point of each."""
    columns: dict[str, type] = {"variable": str}
    columns.update(dict.fromkeys(["value", "residual", "lower", "upper", "observed", "expected"], float))
    rows = [
        (c.name, *row)
        for c in curves
        for row in zip(c.values, c.residual, -c.half_width, c.half_width, c.observed, c.expected)
    ]
    return Table.of(columns, rows)
