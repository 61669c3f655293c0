"""A range and its change in each of some zones."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ..geo.carrying import Piece, Placer
from ..geo.coverage import Coverage
from ..geo.gdal_calls import gdal_failures
from ..geo.ground import area_unit
from ..geo.outline import Outline
from ..geo.rings import merged, neighbour_groups, union_of
from ..read.zones import Zones, unusable_zones
from ..runtime.arrays import Array, add_up
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.tables import Row, Table, plain_value
from ..runtime.text import listing, percent, tr
from ..study.region.cells import Cells
from .change import GAINED, KEPT, LOST, RangeChange
from .present import Range

# The areas of one zone under one scenario. `unknown` is the part of today's range that it has no verdict for.
AREAS = ("present", "kept", "lost", "gained", "future", "unknown")
ZONE_COLUMNS: dict[str, type] = {
    "zone": str,
    "scenario": str,
    **dict.fromkeys([*AREAS[:-1], "share", "unknown"], float),
}
# How much geometry is worked on between two looks at Cancel.
_BATCH_VERTICES = 50_000


@dataclass
class RangeMap:
    """A range and its change on some cells, whether from a fit or from a raster."""

    cells: Cells
    # From the number of a block: which of its cells are in today's range.
    today: Callable[[int], Array]
    scenarios: list[str]
    # From the number of a block: each scenario's codes of change, with NaN where it has no verdict.
    codes: Callable[[int], Iterable[Array]] = lambda _: ()
    # The region's outline, if it has cut the cells' weights.
    outline: Outline | None = None


@dataclass
class ZoneAreas:
    """The range in each zone. Areas are in km², or in map units without a CRS."""

    layer: str
    names: list[str]
    scenarios: list[str]
    # For each zone, today's range in it, and its part of the whole range.
    today: Array
    shares: Array
    # By the names in `AREAS`: a row for each scenario and a column for each zone.
    changes: dict[str, Array]
    # For each scenario and zone, the part of today's range as that scenario has it.
    scenario_shares: Array
    # Of today's range, in any zone. NaN if the range is empty.
    share_inside: float
    in_km: bool
    # The zones with some of the range that are made of several features, the largest first.
    joined: Sequence[str] = ()

    def describe_joined(self) -> str:
        """Name them, as two provinces or reserves may share a name by chance. Empty if there are none."""
        text = tr(
            "Several features have each of these names, and count as one zone: {names}.", names=listing(self.joined)
        )
        return text if self.joined else ""

    def table(self) -> Table:
        """A row for each zone and scenario. Without scenarios, a row for each zone."""
        return Table(ZONE_COLUMNS, self._rows)

    def _rows(self) -> Iterator[Row]:
        columns = {**self.changes, "share": self.scenario_shares}
        scenarios: Sequence[str | None] = self.scenarios
        if not scenarios:
            scenarios, columns = [None], {"present": self.today[None], "share": self.shares[None]}
        blank = np.full((1, len(self.names)), np.nan)
        numbers = np.stack([columns.get(name, blank) for name in list(ZONE_COLUMNS)[2:]]).T
        for name, rows in zip(self.names, numbers):
            for scenario, row in zip(scenarios, rows.tolist()):
                yield [name, scenario, *map(plain_value, row)]


def range_by_zone(today: Range, change: RangeChange | None, zones: Zones, progress: Progress) -> ZoneAreas:
    """Measure a model's range, and its change if there is one, in each zone."""
    outline = today.projection.landscape.stack.outline
    ranges = RangeMap(today.cells, today.holds, [], outline=outline)
    if change:
        ranges.scenarios = [one.scenario for one in change.changes]
        ranges.codes = lambda number: (change.codes(scenario, number) for scenario in range(len(change.changes)))
    return measure_zones(ranges, zones, progress)


def measure_zones(ranges: RangeMap, zones: Zones, progress: Progress) -> ZoneAreas:
    """Measure a range and its change in each zone. A cell that a zone cuts counts with its share inside."""

    def parts(number: int) -> Iterator[Array]:
        today = ranges.today(number)
        yield np.ones(len(today), bool)
        yield today
        for codes in ranges.codes(number):
            yield from (codes == KEPT, codes == LOST, codes == GAINED, today & np.isnan(codes))

    progress.stage(Stage.ZONES)
    pieces = _on_grid(zones, ranges, progress)
    sums = _sums(ranges, pieces, len(zones.names), parts, progress)
    mapped, today = sums[:2, :-1]
    whole = float(sums[1, -1])
    kept, lost, gained, unknown = sums[2:].reshape(-1, 4, sums.shape[1]).transpose(1, 0, 2)
    areas = dict(zip(AREAS, (kept + lost, kept, lost, gained, kept + gained, unknown)))
    inside = _inside_any(ranges, zones, [piece for piece in pieces if today[piece[0]]], progress)
    result = ZoneAreas(
        zones.layer,
        zones.names,
        ranges.scenarios,
        today,
        _shares(sums[1:2])[0],
        {name: values[:, :-1] for name, values in areas.items()},
        _shares(kept + lost + unknown),
        min(inside / whole, 1.0) if whole else np.nan,
        ranges.cells.ground.in_km,
        [zones.names[zone] for zone in sorted(zones.joined, key=lambda zone: -today[zone]) if today[zone]],
    )
    _log(result, mapped, whole, progress)
    return result


def _shares(areas: Array) -> Array:
    """Each column but the last as a share of the last."""
    return np.minimum(areas[:, :-1] / np.where(areas[:, -1:] > 0, areas[:, -1:], np.nan), 1)


def _in_batches(
    groups: Iterable[list[Piece]], work: Callable[[list[list[Piece]]], list[Piece]], layer: str, progress: Progress
) -> list[Piece]:
    """Work on groups of polygons, many at a time. Cancel need not wait for GEOS."""
    batches: list[list[list[Piece]]] = []
    room = 0
    for group in groups:
        if room <= 0:
            batches.append([])
            room = _BATCH_VERTICES
        batches[-1].append(group)
        room -= sum(len(ring) for _, polygon in group for ring in polygon)

    def guarded(batch: list[list[Piece]]) -> list[Piece]:
        with gdal_failures(lambda cause: unusable_zones(layer, cause)):
            pieces = work(batch)
        return pieces

    done = progress.map(lambda batch: progress.wait_for(lambda: guarded(batch)), batches)
    return [piece for pieces in done for piece in pieces]


def _by_zone(pieces: Iterable[Piece]) -> list[list[Piece]]:
    return [list(group) for _, group in groupby(sorted(pieces, key=lambda piece: piece[0]), lambda piece: piece[0])]


def _on_grid(zones: Zones, ranges: RangeMap, progress: Progress) -> list[Piece]:
    """The zones' polygons on the grid and within the region. Those of one zone do not overlap."""
    grid, outline = ranges.cells.grid, ranges.outline
    if grid.crs and not zones.crs:
        progress.warn(tr("The zones {name} have no CRS, so they were taken to be in the raster's.", name=zones.layer))
    placer = Placer(zones.crs, grid)

    def place(batch: list[list[Piece]]) -> list[Piece]:
        pieces = placer.place([piece for zone in batch for piece in zone])
        if outline:
            pieces = [(zone, part) for zone, polygon in pieces for part in outline.clip(polygon)]
        return [(zone[0][0], part) for zone in _by_zone(pieces) for part in merged([polygon for _, polygon in zone])]

    pieces = _in_batches(_by_zone(zones.pieces), place, zones.layer, progress)
    if placer.lost_vertices:
        progress.warn(
            tr(
                "Some corners of the zones {name} lie off the Earth in their CRS, and were left out. Check that CRS.",
                name=zones.layer,
            )
        )
    return pieces


def _inside_any(ranges: RangeMap, zones: Zones, pieces: list[Piece], progress: Progress) -> float:
    """The area of today's range that lies in any of these polygons."""

    def join(batch: list[list[Piece]]) -> list[Piece]:
        return [(0, part) for group in batch for part in union_of([polygon for _, polygon in group])]

    groups = [[pieces[number] for number in group] for group in neighbour_groups([polygon for _, polygon in pieces])]
    union = _in_batches(groups, join, zones.layer, progress)
    return float(_sums(ranges, union, 1, lambda number: [ranges.today(number)], progress)[0, 0])


def _sums(
    ranges: RangeMap, pieces: list[Piece], count: int, parts: Callable[[int], Iterable[Array]], progress: Progress
) -> Array:
    """The area of some parts of the map in each of `count` zones.

    `parts` gives their masks for the number of a block. The result has a row for each part, and a column for each
    zone and then one for the whole map.
    """
    coverage = Coverage(pieces, ranges.cells.grid)

    def sums_in(number: int) -> Array:
        block = ranges.cells.block(number)
        runs, weights = coverage.runs(block.window), block.weights
        if ranges.outline:
            # The zones are cut to the region already, and that cut must not count twice.
            weights = weights / ranges.outline.shares(block.window).ravel()[block.index]
        cells_before = np.r_[0, np.cumsum(block.dense(True, False, bool))]
        start, stop = cells_before[runs.start], cells_before[runs.stop]
        rows, running = [], np.zeros(len(weights) + 1)
        for part in parts(number):
            row = np.zeros(count + 1)
            if part.any():
                np.cumsum(np.where(part, weights, 0), out=running[1:])
                row[:-1] = np.bincount(runs.zone, runs.share * (running[stop] - running[start]), count)
                row[-1] = block.weights[part].sum()
            rows.append(row)
        return np.array(rows)

    return add_up(progress.map(sums_in, range(len(ranges.cells))))


def percent_of_whole(share: float) -> str:
    """Write a share as a percentage. 100% is kept for the whole."""
    return ">99%" if 0.995 <= share < 1 - 1e-6 else percent(share)


def _log(result: ZoneAreas, mapped: Array, whole: float, progress: Progress) -> None:
    if not mapped.any():
        progress.warn(
            tr(
                "No zone of {name} touches a cell of the map, so all their areas are 0. Check the CRS of both.",
                name=result.layer,
            )
        )
    elif not mapped.all():
        progress.info(
            tr(
                "The map has no cell in these zones, so their areas are 0: {names}.",
                names=listing(name for name, area in zip(result.names, mapped) if not area),
            )
        )
    if not whole:
        progress.warn(tr("Today's range is empty, so the zones have no share of it."))
        return
    progress.info(
        tr(
            "Of today's range of {area} {unit}, {share} lies in the zones. Zones with some of it: {count} of {zones}.",
            area=whole,
            unit=area_unit(result.in_km),
            share=percent_of_whole(result.share_inside),
            count=np.count_nonzero(result.today),
            zones=len(result.names),
        )
    )
    if result.joined:
        progress.info(result.describe_joined())
    if gappy := [name for name, unknown in zip(result.scenarios, result.changes["unknown"]) if unknown.any()]:
        progress.warn(
            tr(
                "Under {names}, part of today's range in the zones has no value. It is in the column unknown, and not "
                "in present, kept or lost.",
                names=listing(gappy),
            )
        )
