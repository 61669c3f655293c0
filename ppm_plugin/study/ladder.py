"""One species' quadratures: a region's tiles, with the records taking their share of the weight."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Callable

import numpy as np

from ..model.choices import Weights
from ..model.quadrature import Part, Points, Quadrature, in_memory, joined
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import tr
from .region.tiles import TilePoints, share_with_records
from .study import Study

ALWAYS_TO_THE_CELLS = 1_000_000
_FEWEST_POINTS = 10


@dataclass
class Scheme:
    """The points of one level. Their weights and the records' add up to the region's area."""

    study: Study
    step: int
    loaders: list[Callable[[], TilePoints]]
    count: int
    record_weights: Array
    # For each part, the points whose weight differs from their tile's, and their weights.
    patches: list[tuple[Array, Array]]

    @property
    def resolution(self) -> float:
        return self.step * self.study.cells.size

    def part(self, number: int) -> TilePoints:
        """One part's points, less the weight that their records take."""
        points = self.loaders[number]()
        position, weights = self.patches[number]
        if len(position):
            points = points._replace(weights=np.array(points.weights))
            points.weights[position] = weights
        return points

    def parts(self) -> Iterator[TilePoints]:
        return map(self.part, range(len(self.loaders)))

    def quadrature(self, spatial: bool = False) -> Quadrature:
        """The points as the model takes them, the records last. With `spatial`, they also carry their positions."""

        def load(number: int) -> Points:
            points = self.part(number)
            return Points(self.study.point_values(points, spatial), points.weights)

        values = self.study.record_values(spatial)
        parts = [partial(load, number) for number in range(len(self.loaders))]
        return Quadrature(values, [*parts, lambda: Points(values, self.record_weights)], self.count, self.resolution)


def build_scheme(study: Study, step: int, progress: Progress) -> Scheme:
    """Weigh the points and the records for tiles of `step` cells a side."""
    cells, records, tiling = study.cells, study.records, study.tiling

    def cell_points(number: int) -> TilePoints:
        block = cells.block(number)
        numbers = cells.numbers(block)
        return TilePoints(numbers, numbers, block.values, block.weights)

    loaders: list[Callable[[], TilePoints]]
    if step == 1:
        loaders, count = [partial(cell_points, number) for number in range(len(cells))], cells.count
    else:
        level = tiling.level(step, progress)
        loaders, count = [partial(level.part, number) for number in range(len(level.tickets))], level.count
    if study.options.weights == Weights.DIRICHLET:
        from .dirichlet import dirichlet_weights

        return Scheme(study, step, loaders, count, *dirichlet_weights(study, loaders, step, progress))

    record_tiles = tiling.tile_of(records.cells, step)
    record_weights = np.zeros(records.count)
    patches = []
    for load in loaders:
        progress.check()
        points = load()
        members, position, sharers = share_with_records(points.tiles, record_tiles)
        record_weights[members] = points.weights[position] / sharers
        patches.append((position, record_weights[members]))
        if tiling.effort_row is not None:
            tile_effort = points.values[tiling.effort_row, position]
            record_weights[members] *= tile_effort / records.values[tiling.effort_row, members]
    return Scheme(study, step, loaders, count, record_weights, patches)


class StudyLadder:
    """The model's `Ladder` for a study. With `spatial`, points also carry their positions.

    With `cell_by_cell`, as the binomial needs, the searched cells are its only level.
    """

    def __init__(self, study: Study, progress: Progress, spatial: bool = False, cell_by_cell: bool = False) -> None:
        self.study, self.spatial, self._progress, self._cell_by_cell = study, spatial, progress, cell_by_cell
        resolution, cells = 0 if cell_by_cell else study.options.resolution, study.cells
        finest = 1 if resolution is None else max(1, int(min(resolution / cells.size, 1e9) + 0.5))
        too_wide = finest > max(cells.extent.width, cells.extent.height)
        if finest > 1 and (too_wide or study.tiling.level(finest, progress).count < _FEWEST_POINTS):
            raise PpmError(
                tr(
                    "RESOLUTION ({resolution} {unit}) leaves too few quadrature points in a region about {across} "
                    "{unit} across. Give a smaller one, or leave it empty.",
                    resolution=resolution,
                    across=cells.diameter,
                    unit=cells.ground.unit,
                )
            )
        self.steps = [1] if cell_by_cell else study.tiling.steps(finest, progress)
        self._searched = study.landscape.searched(progress)
        self.may_stop_early = resolution is None and self._searched.cells.count > ALWAYS_TO_THE_CELLS
        if self._searched is not study.landscape and finest == 1:
            # Scattered searched cells fill coarse tiles badly, and tiles with as many points gain nothing.
            most = self._searched.cells.count / 4
            self.steps = [step for step in self.steps if step == 1 or study.tiling.expected_count(step) < most]
        self._schemes: dict[int, Scheme] = {}

    @property
    def sizes(self) -> list[int]:
        """About how many points each level has, coarsest first."""
        tiling, cells = self.study.tiling, self._searched.cells
        return [tiling.expected_count(step) if step > 1 else cells.count for step in self.steps]

    def scheme(self, index: int) -> Scheme:
        """A level's points and weights, built once."""
        step = self.steps[index]
        if step not in self._schemes:
            self._schemes[step] = build_scheme(self.study, step, self._progress)
        return self._schemes[step]

    @cached_property
    def _searched_cells(self) -> Quadrature:
        """They are no more than the group's places, so they are gathered from their many blocks once."""
        study = self.study

        def searched(part: Part) -> Points:
            values, weights = part()
            live = values[study.tiling.effort_row] > 0
            return Points(values[:, live], weights[live])

        points = joined(self._progress.map(searched, self._searched.parts(self.spatial)))
        return replace(in_memory(study.record_values(self.spatial), points), resolution=study.cells.size)

    def level(self, index: int) -> Quadrature:
        """A level's quadrature."""
        study = self.study
        if self._cell_by_cell:
            return self._searched_cells
        if self.steps[index] > 1 or study.options.weights == Weights.DIRICHLET:
            return self.scheme(index).quadrature(self.spatial)
        # A record has its cell's values, so sharing the cell's weight with it would change no sum.
        return Quadrature(
            study.record_values(self.spatial), self._searched.parts(self.spatial), study.cells.count, study.cells.size
        )
