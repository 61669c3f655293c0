"""How a range changes under scenarios: kept, lost and gained ground."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..geo.ground import area_unit
from ..model.choices import Extrapolation
from ..model.variables import Role, Variable
from ..read.rasters.bands import RasterSource
from ..read.rasters.scenarios import Scenario, match_scenario
from ..runtime.arrays import Array, add_up
from ..runtime.findings import Finding, Kind, logged
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.tables import Table
from ..runtime.text import listing, percent, show, tr
from ..study.blocks import Block, Shelf
from ..study.scenario_values import ScenarioValues, check_scenario
from ..study.study import Landscape
from ..write.maps import MapFile, write_bands
from ..write.styles import Style
from .dispersal import DispersalLimit
from .interval import AreaDraws, interval
from .novelty import novel_in
from .present import INSIDE, UNKNOWN, Range
from .projection import Projection

# The values of the change map: the future's state less twice today's.
LOST, KEPT, NEVER, GAINED = -2, -1, 0, 1
_NO_VERDICT = -128
_NOTABLE_SHARE = 0.1


class Change(NamedTuple):
    """One scenario's areas, over the cells that both it and today have values for."""

    scenario: str
    present: float
    kept: float
    lost: float
    gained: float
    future: float
    # The 95% interval of `future`.
    lower: float
    upper: float
    # The parts of `future` and of `lost` whose conditions are outside those of the fit.
    novel: float
    lost_novel: float
    # Of today's range, the area that the scenario has no verdict for.
    unknown: float

    @property
    def has_wide_gap(self) -> bool:
        """So much of the range has no verdict that the change of the rest may mislead."""
        return self.unknown > _NOTABLE_SHARE * self.present


CHANGE_COLUMNS: dict[str, type] = {"scenario": str} | dict.fromkeys(Change._fields[1:], float)


@dataclass
class RangeChange:
    """Today's range, and its change under each scenario."""

    today: Range
    dispersal: float | None
    changes: list[Change]
    # For each scenario and block, where its cells' codes are kept.
    shelf: Shelf
    tickets: list[list[tuple]]
    # For each scenario, the covariates that keep today's values.
    unchanged: list[list[str]]
    findings: list[Finding]

    def mean(self, name: str) -> float:
        """The mean over the scenarios of the area with this name."""
        return float(np.mean([getattr(change, name) for change in self.changes]))

    def table(self) -> Table:
        return Table.of(CHANGE_COLUMNS, self.changes)

    def codes(self, scenario: int, number: int) -> Array:
        """The change map in one block."""
        codes = self.shelf.get(self.tickets[scenario][number])[0]
        return np.where(codes == _NO_VERDICT, np.nan, codes)

    def future(self, scenario: int, number: int) -> Array:
        """The scenario's range in one block: the ground that is kept or gained."""
        return np.abs(self.codes(scenario, number)) % 2

    def agreement(self, number: int) -> Array:
        """The share of the scenarios with a verdict on the cell that have it in range."""
        every = (self.codes(scenario, number) for scenario in range(len(self.changes)))
        inside, judged = add_up(np.array([np.abs(codes) == 1, ~np.isnan(codes)], np.int32) for codes in every)
        return np.where(judged > 0, inside / np.maximum(judged, 1), np.nan)

    def write_change(self, path: Path, progress: Progress) -> None:
        names = [change.scenario for change in self.changes]
        key = tr("-2 lost, -1 kept, 0 never in range, 1 gained")
        file = MapFile(path, tr("Range change"), key, Style.CHANGE, band_names=names)
        write_bands(self.today.cells, file, self.codes, progress)

    def write_agreement(self, path: Path, progress: Progress) -> None:
        file = MapFile(path, tr("Agreement"), tr("share of scenarios with the cell in range"), Style.INDEX)
        write_bands(self.today.cells, file, lambda _, number: self.agreement(number), progress)


def prepare_scenarios(
    found: Sequence[tuple[str, list[RasterSource]]],
    variables: Sequence[Variable],
    landscape: Landscape,
    rows: Sequence[int],
    progress: Progress,
) -> list[Scenario]:
    """Match and check the scenarios, before any long work. `rows` are the variables that the landscape's bands are."""
    habitat = [row for row in rows if variables[row].role in (Role.COVARIATE, Role.CATEGORICAL)]
    scenarios = []
    for name, sources in progress.stage(Stage.SCENARIOS).each(found):
        scenario = match_scenario(name, sources, variables, habitat, landscape.cells.grid.crs, progress)
        scenario.findings += logged(check_scenario(scenario, landscape.cells, rows, progress), progress)
        scenarios.append(scenario)
    return scenarios


def change_of_saved_model(
    projection: Projection,
    found: Sequence[tuple[str, list[RasterSource]]],
    threshold: float,
    dispersal: float | None,
    seed: int,
    progress: Progress,
) -> RangeChange:
    """Project a saved model's range to the scenarios.

    `projection` is on today's rasters. A range is always the corrected map's, so any bias raster is passed over.
    """
    model, landscape, rows = projection.model, projection.landscape, projection.rows
    scenarios = prepare_scenarios(found, model.variables, landscape, rows, progress)
    today = Range(replace(projection, corrected=True), threshold, progress)
    return range_change(today, scenarios, dispersal, seed, progress)


def range_change(
    today: Range, scenarios: Sequence[Scenario], dispersal: float | None, seed: int, progress: Progress
) -> RangeChange:
    """Compare the range under each scenario with today's.

    One scenario after another, so that memory does not grow with their number.
    """
    projection, cells = today.projection, today.cells
    progress.stage(Stage.CHANGE)
    limit = None
    if dispersal is not None:
        cells.measure_size(progress)
        limit = DispersalLimit(cells, lambda number: today.states(number) == INSIDE, dispersal, progress.unmeasured())
    if dispersal and dispersal < cells.size:
        progress.warn(
            tr(
                "The farthest dispersal (DISPERSAL) is less than a cell, about {size} {unit}, so little or no ground "
                "can be gained. Give a longer one, or use finer rasters.",
                size=show(cells.size, 2),
                unit=cells.ground.unit,
            )
        )
    clamped = projection.extrapolation != Extrapolation.EXTEND
    draws = AreaDraws(projection.model, today.threshold, clamped, cells.count, seed)
    comparer = _Comparer(today, limit, draws, cells.shelf.lend())
    changes, tickets, findings = [], [], []
    for scenario in progress.each(scenarios):
        blocks = list(ScenarioValues(scenario, cells).map(comparer.compare, progress))
        areas = {name: sum(block.areas[name] for block in blocks) for name in blocks[0].areas}
        lower, upper = interval(areas["future"], add_up(block.draws for block in blocks), today.region_area)
        changes.append(Change(scenario.name, lower=lower, upper=upper, **areas))
        tickets.append([block.ticket for block in blocks])
        findings += [*scenario.findings, *_tell(changes[-1], area_unit(cells.ground.in_km), progress)]
    findings += _check_novelty(changes)
    variables = projection.model.variables
    unchanged = [[variables[row].name for row in projection.compared if row not in one.bands] for one in scenarios]
    return RangeChange(today, dispersal, changes, comparer.shelf, tickets, unchanged, findings)


class _BlockChange(NamedTuple):
    # Where the block's codes are kept.
    ticket: tuple
    # By the fields of `Change`.
    areas: dict[str, float]
    # What each draw of the coefficients adds to the future range.
    draws: Array


@dataclass
class _Comparer:
    today: Range
    limit: DispersalLimit | None
    draws: AreaDraws
    shelf: Shelf

    def compare(self, number: int, block: Block, replaced: dict[int, Array]) -> _BlockChange:
        projection, before = self.today.projection, self.today.states(number)
        values = projection.values(block)
        known = before != UNKNOWN
        for row, layer in replaced.items():
            np.copyto(values[row], layer, where=~np.isnan(layer))
            known &= ~np.isnan(layer)
        after, intensity = self.today.judge(values)
        known &= after != UNKNOWN
        was_in, is_in = before == INSIDE, known & (after == INSIDE)
        picks, stands_for = self.draws.pick(np.where(known, intensity, 0), block.weights)
        if self.limit:
            asked = is_in.copy()
            asked[picks] = True
            asked = np.flatnonzero(asked & ~was_in)
            allowed = was_in.copy()
            allowed[asked] = self.limit.holds(block, asked)
            is_in &= allowed
            picks, stands_for = picks[allowed[picks]], stands_for[allowed[picks]]
        codes = np.where(known, is_in.astype(np.int8) - 2 * was_in.astype(np.int8), _NO_VERDICT).astype(np.int8)
        novel = novel_in(projection.model, projection.compared, values).any(axis=0)
        parts = {"present": was_in & known, "kept": codes == KEPT, "lost": codes == LOST, "gained": codes == GAINED}
        parts.update(future=is_in, novel=is_in & novel, lost_novel=parts["lost"] & novel, unknown=was_in & ~known)
        areas = {name: float(block.weights[part].sum()) for name, part in parts.items()}
        draws = self.draws.differences(values[:, picks], is_in[picks], stands_for)
        return _BlockChange(self.shelf.put(codes), areas, draws)


def novel_share(change: Change) -> float:
    """Of the ground that is kept, lost or gained, the share whose verdict rests on conditions outside the fit's."""
    return (change.novel + change.lost_novel) / ((change.future + change.lost) or 1)


def guessed_scenarios(changes: Sequence[Change]) -> list[str]:
    """The scenarios whose change is so largely a guess that the verdict on the map must say it."""
    return [change.scenario for change in changes if novel_share(change) > 1 / 3]


def _check_novelty(changes: Sequence[Change]) -> Iterator[Finding]:
    if guessed := guessed_scenarios(changes):
        text = tr(
            "Much of the change under {names} rests on conditions that the region does not have today. Report it as "
            "uncertain, or fit on a wider region that has such conditions.",
            names=listing(guessed),
        )
        yield Finding(Kind.SCENARIO, text, brief=tr("novel conditions in {names}", names=listing(guessed, 3)))


def _tell(change: Change, unit: str, progress: Progress) -> Iterator[Finding]:
    """Log one scenario's change, and find a wide gap in it."""
    progress.info(
        tr(
            "{scenario}: {kept} kept, {lost} lost and {gained} gained ({unit}).",
            scenario=change.scenario,
            kept=change.kept,
            lost=change.lost,
            gained=change.gained,
            unit=unit,
        )
    )
    if change.unknown:
        text = tr(
            "The scenario {scenario} gives no verdict on {area} {unit} of today's range, where it has NoData. "
            "That ground counts as neither kept nor lost. Give rasters that cover the whole region.",
            scenario=change.scenario,
            area=change.unknown,
            unit=unit,
        )
        progress.warn(text)
        if change.has_wide_gap:
            brief = tr("NoData in part of the range under {names}", names=change.scenario)
            yield Finding(Kind.SCENARIO, text, brief=brief)
    if novel_share(change) > _NOTABLE_SHARE:
        progress.warn(
            tr(
                "In the scenario {scenario}, {share} of the ground that is kept, lost or gained has conditions "
                "outside those of the fit, so its verdict is a guess.",
                scenario=change.scenario,
                share=percent(novel_share(change)),
            )
        )
