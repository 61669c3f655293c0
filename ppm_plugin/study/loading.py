"""Loading a study. Every algorithm that takes records starts here, whether for one species or for many."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..geo.crs import transform
from ..geo.grid import Grid
from ..geo.ground import Ground
from ..geo.region import Region
from ..read.rasters.bands import RasterSource, choose_grid, open_bands
from ..read.records.source import Records
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.findings import logged
from ..runtime.progress import Progress
from ..runtime.text import tr
from .buffer import check_buffer, reach_test, within_buffer
from .coarse_positions import check_positions
from .misplaced import explain_misses
from .placing import open_ledger, place
from .scan import read_stack
from .study import Landscape, Study, StudyOptions
from .target_group import check_group_size, with_target_group


@dataclass
class StudyInputs:
    """What a study is made from. For many species, `records` holds them all."""

    records: Records
    rasters: Sequence[RasterSource]
    names: Sequence[str] = ()
    region: Region | None = None
    options: StudyOptions = field(default_factory=StudyOptions)
    target_group: Records | None = None
    survey_sites: Records | None = None


def load_study(inputs: StudyInputs, progress: Progress) -> Study:
    """Load the study of one species."""
    inputs = replace(inputs, records=inputs.records.as_one_species(progress))
    return place_records(load_landscape(inputs, progress), inputs.records, inputs.options, progress)


def load_landscape(inputs: StudyInputs, progress: Progress, whole_region: bool = False) -> Landscape:
    """Read the rasters, and add the target group. Ground that no record needs is skipped, unless `whole_region`."""
    options = inputs.options
    bands = open_bands(inputs.rasters, inputs.names, progress)
    grid = choose_grid(bands)
    places = [_places_on(grid, points, progress) for points in (inputs.records, inputs.survey_sites) if points]
    column, row = np.hstack(places)
    cells = grid.cell_at(column, row)
    on_grid = cells >= 0
    is_needed = None
    # Where many records miss the rasters, all the ground is needed to find out why.
    if options.buffer is not None and not whole_region and np.mean(on_grid) > 0.9:
        distance = 1.1 * (options.buffer + options.snap)
        is_needed = reach_test(Ground.of_whole(grid), column[on_grid], row[on_grid], distance)
    stack = read_stack(bands, inputs.region, progress, cells[on_grid], is_needed)
    if inputs.target_group is not None:
        stack = with_target_group(stack, inputs.target_group, inputs.records, options.snap, progress)
    return Landscape(stack)


def _places_on(grid: Grid, points: Records, progress: Progress) -> tuple[Array, Array]:
    if grid.crs and points.lacks_crs:
        progress.warn(tr("{name} has no CRS, so it was taken to be in the rasters'.", name=points.name))
    return grid.to_grid(*transform(points.x, points.y, points.crs, grid.crs))


def place_records(landscape: Landscape, records: Records, options: StudyOptions, progress: Progress) -> Study:
    """Place records on a landscape, check them, and cut the region to them. They may be of several species."""
    cells = landscape.cells
    ledger = open_ledger(records, cells.grid)
    placed = place(ledger, landscape.stack, options.duplicates, options.snap, progress)
    study = Study(landscape, records, ledger, placed, options, records.findings + landscape.stack.findings)
    _account_for_records(study, progress)
    study.findings += logged(check_positions(records, ledger, placed, cells, progress), progress)
    if landscape.stack.group_name and records.species is None:
        group_places = landscape.environment(progress).total_effort
        study.findings += logged(check_group_size(study.count_places(), group_places), progress)
    if options.buffer is not None:
        study.findings += logged(check_buffer(study.positions, options.buffer, cells.ground.unit), progress)
        study = study.within(within_buffer(cells, placed.column, placed.row, options.buffer, progress))
    return study


def _account_for_records(study: Study, progress: Progress) -> None:
    records, ledger, used = study.source, study.ledger, study.records.count
    reasons = ledger.describe(6)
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
        warn_of_left_out(ledger.dropped, len(ledger.codes), reasons, progress)


def warn_of_left_out(count: int, total: int, reasons: str, progress: Progress) -> None:
    """Say how many records were left out, and why."""
    progress.warn(tr("{count} of {total} records were left out: {reasons}.", count=count, total=total, reasons=reasons))
