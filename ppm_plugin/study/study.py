"""A study: one species' records on the cells of a region. Every algorithm that takes records starts here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..geo.ground import Ground, LocalPlane
from ..geo.region import Region
from ..model.choices import Duplicates, Weights
from ..model.quadrature import Part, Points
from ..model.variables import Environment, Role, sample_positions, summarise_environment
from ..read.rasters.bands import RasterSource, choose_grid, open_bands
from ..read.records.source import Records
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import percent, tr
from .blocks import Block
from .buffer import reach_test, warn_of_tight_buffer, within_buffer
from .cells import Cells
from .coarse_positions import warn_of_coarse_positions
from .misplaced import explain_misses
from .placing import Ledger, Placed, open_ledger, place
from .scan import Stack, read_stack
from .target_group import check_group_size, visits_in_cells, with_target_group
from .tiles import Tiling

_SMALL_SPAN = 0.05


@dataclass
class StudyOptions:
    """Lengths are in km, or in map units for rasters without a CRS."""

    resolution: float | None = None
    buffer: float | None = None
    snap: float = 0.0
    duplicates: Duplicates = Duplicates.KEEP_ALL
    weights: Weights = Weights.TILES


@dataclass
class StudyInputs:
    records: Records
    rasters: Sequence[RasterSource]
    names: Sequence[str] = ()
    region: Region | None = None
    options: StudyOptions = field(default_factory=StudyOptions)
    target_group: Records | None = None


class Landscape:
    """A region's cells, with what is worked out from them once for all species."""

    def __init__(self, stack: Stack, cells: Cells | None = None) -> None:
        self.stack, self.cells = stack, cells or stack.cells
        self.tiling = Tiling(self.cells, stack.roles.index(Role.EFFORT) if Role.EFFORT in stack.roles else None)
        self._environment: Environment | None = None
        self._searched: list[Landscape] | None = None

    def environment(self, progress: Progress) -> Environment:
        if self._environment is None:
            self._environment = summarise_environment(
                self.stack.names, self.stack.roles, self.parts(), self.cells.count, progress, self.stack.descriptions
            )
        return self._environment

    def searched(self, progress: Progress) -> Landscape:
        """The cells with any effort, where they are few: only they enter the likelihood."""
        row = self.tiling.effort_row
        if row is None:
            return self
        if self._searched is None:
            count = sum(self.cells.map(lambda block: np.count_nonzero(block.values[row]), progress))
            sparse = 0 < count < self.cells.count / 4
            cells = self.cells.cut(lambda block: block.values[row] > 0, progress, same_ground=True) if sparse else None
            self._searched = [Landscape(self.stack, cells)] if cells else []
        return self._searched[0] if self._searched else self

    def points(self, number: int, spatial: bool = False) -> Points:
        block = self.cells.block(number)
        return Points(self.values(block, spatial), block.weights)

    def parts(self, spatial: bool = False) -> list[Part]:
        return [partial(self.points, number, spatial) for number in range(len(self.cells))]

    def values(self, block: Block, spatial: bool) -> Array:
        return (
            np.vstack([block.values, self.cells.ground.earth_positions(*block.places()).T]) if spatial else block.values
        )


@dataclass
class Study:
    landscape: Landscape
    source: Records
    ledger: Ledger
    records: Placed
    options: StudyOptions

    @property
    def stack(self) -> Stack:
        return self.landscape.stack

    @property
    def cells(self) -> Cells:
        return self.landscape.cells

    @property
    def tiling(self) -> Tiling:
        return self.landscape.tiling

    @property
    def positions(self) -> Array:
        return self.cells.ground.positions(self.records.column, self.records.row)

    def position_rows(self, cells: Array) -> Array:
        """The rows that a spatial field adds to the values of these cells."""
        return self.cells.ground.earth_positions(*self.cells.grid.centres(cells)).T

    def record_values(self, spatial: bool) -> Array:
        records = self.records
        return np.vstack([records.values, self.position_rows(records.cells)]) if spatial else records.values

    def record_exposures(self) -> Array:
        """The area of each record's cell, times its effort."""
        areas, row = self.cells.ground.cell_areas(self.cells.grid.whole, self.records.cells), self.tiling.effort_row
        return areas if row is None else areas * self.records.values[row]

    def environment(self, spatial: bool, progress: Progress) -> Environment:
        environment, cells = self.landscape.environment(progress), self.cells
        if not spatial:
            return environment
        places = np.hstack(list(cells.map(lambda b: b.places(sample_positions(len(b.index), cells.count)), progress)))
        values = np.vstack([environment.sample.values, cells.ground.earth_positions(*places).T])
        return environment.with_sample(Points(values, environment.sample.weights))

    def within(self, cells: Cells, chosen: Array | slice = slice(None)) -> Study:
        """The same study on a part of the region, with the chosen records."""
        return replace(self, landscape=Landscape(self.stack, cells), records=self.records.some(chosen))


def load_study(inputs: StudyInputs, progress: Progress) -> Study:
    records, options = inputs.records, inputs.options
    records.warn_of_several_species(progress)
    bands = open_bands(inputs.rasters, inputs.names, progress)
    grid = choose_grid(bands)
    if grid.crs and records.lacks_crs:
        progress.warn(tr("{name} has no CRS, so it was taken to be in the rasters'.", name=records.name))
    ledger = open_ledger(records, grid)
    column, row = grid.to_grid(ledger.x, ledger.y)
    home, wanted = grid.cell_at(column, row), None
    if options.buffer is not None and np.mean(home >= 0) > 0.9:
        reach = options.buffer + options.snap
        wanted = reach_test(Ground.of_whole(grid), column[home >= 0], row[home >= 0], reach * 1.1)
    stack = read_stack(bands, inputs.region, progress, home[home >= 0], wanted)
    if inputs.target_group is not None:
        stack = with_target_group(stack, inputs.target_group, records, options.snap, progress)
    return study_on(Landscape(stack), records, options, progress, ledger)


def study_on(
    landscape: Landscape, records: Records, options: StudyOptions, progress: Progress, ledger: Ledger | None = None
) -> Study:
    ledger = ledger or open_ledger(records, landscape.cells.grid)
    placed = place(ledger, landscape.stack, options.duplicates, options.snap, progress)
    study = Study(landscape, records, ledger, placed, options)
    account_for_records(study, progress)
    warn_of_coarse_positions(records, ledger, placed, study.cells, progress)
    if landscape.stack.group_name:
        own = visits_in_cells(placed.cells, ledger.x[placed.which], ledger.y[placed.which])[1].sum()
        check_group_size(own, landscape.environment(progress).total_effort, progress)
    if options.buffer is not None:
        warn_of_tight_buffer(study.positions, options.buffer, study.cells.ground.unit, progress)
        study = study.within(within_buffer(study.cells, placed.column, placed.row, options.buffer, progress))
    return study


def account_for_records(study: Study, progress: Progress) -> None:
    records, ledger, used = study.source, study.ledger, study.records.count
    reasons = "; ".join(f"{count} {reason}" for reason, count in ledger.tally()[:6])
    located = records.located
    if not len(located):
        raise PpmError(
            tr(
                "{name} has no record with usable coordinates ({reasons}). Check the file, and any filter or "
                "selection.",
                name=records.name,
                reasons=reasons or tr("it is empty"),
            )
        )
    inside = np.count_nonzero(records.codes == 0) - ledger.missed
    if not used or inside < len(located) / 2:
        cause, mistaken = explain_misses(records, study.stack)
        if not used:
            raise PpmError(
                tr(
                    "No record of {name} lies in the region ({reasons}). {cause}",
                    name=records.name,
                    reasons=reasons,
                    cause=cause,
                )
            )
        message = tr(
            "Only {count} of the {total} records of {name} lie in the region. {cause}",
            count=inside,
            total=len(located),
            name=records.name,
            cause=cause,
        )
        if mistaken:
            raise PpmError(message)
        progress.warn(message)
    if ledger.dropped:
        progress.warn(
            tr(
                "{count} of {total} records were left out: {reasons}.",
                count=ledger.dropped,
                total=len(ledger.codes),
                reasons=reasons,
            )
        )


def warn_of_small_span(study: Study, area: float, progress: Progress) -> None:
    """A globe of background makes any local species look perfectly predicted."""
    if study.options.buffer is None and study.records.count > 1:
        positions = study.positions
        share = float(np.prod(np.ptp(LocalPlane(positions)(positions), axis=0) + study.cells.size)) / area
        if share < _SMALL_SPAN:
            progress.warn(
                tr(
                    "The records span only a small part of the region ({share}). If the rest was not searched or is "
                    "out of the species' reach, limit the region with BUFFER or REGION.",
                    share=percent(share),
                )
            )
