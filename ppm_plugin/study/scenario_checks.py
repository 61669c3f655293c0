"""Whether a scenario's rasters resemble today's: in their units, their pattern, and the ground that they cover."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..geo.crs import same_crs
from ..model.variables import Role
from ..read.rasters.bands import Band
from ..read.rasters.labels import climate_number
from ..read.rasters.reader import BandReader
from ..read.rasters.scenarios import Scenario
from ..runtime.arrays import GOLDEN, Array
from ..runtime.errors import PpmError
from ..runtime.findings import Finding, Kind
from ..runtime.progress import Progress
from ..runtime.text import likewise, listing, percent, tr
from .region.cells import Cells
from .scan import Stack
from .scenario_values import ScenarioValues
from .study import Landscape

# How many blocks, or what share of them if that is more, stand for the region; and how many cells of each.
_SAMPLED_BLOCKS, _SAMPLED_SHARE, _SAMPLED_CELLS = 6, 0.1, 3000
_FEWEST_CELLS = 100
_KELVIN = 273.15
# Over Brazil, no variable of 2090 under SSP5-8.5 has a correlation with today's below 0.5.
_LEAST_CORRELATION = 0.4
# In km. Within less, warming can outweigh weak gradients; most of all in seasonality, in the dry season's
# rain, and in that of the warmest and coldest quarters, which may become other months.
_WIDE = 2500
_VOLATILE = [("bio", number) for number in (4, 14, 17, 18, 19)]
# How many times nearer to 1 its correlations with another covariate must be, for a raster to be taken for that one.
_NEARER = 6
# Shares of today's ground: what a scenario may lack, and the new land that it may have, without a finding.
_MOST_LACKING, _MOST_NEW_LAND = 0.02, 0.03
_PAST = re.compile(r"lgm|glacial|ice.?age|pala?eo|pleistocene|\d ?(ka|bp)(?![a-z])", re.IGNORECASE)


class _Doubt(NamedTuple):
    """A doubt about one raster. Those of one kind are said together."""

    kind: str
    raster: str
    text: str


class _Sample(NamedTuple):
    """Cells spread evenly over a region. Values have the shape (2, cells): in each cell, and in the next."""

    # With a first axis more, for the bands.
    today: Array
    # By the row of the model's variable.
    future: dict[int, Array]
    areas: Array
    # The rows whose raster has a value in any block that was read.
    seen: set[int]


def check_scenario(
    scenario: Scenario, landscape: Landscape, today_rows: Sequence[int], progress: Progress
) -> Iterator[Finding]:
    """Compare a sample of the scenario with today's values in the same cells. `today_rows` are the bands' variables."""
    if not scenario.bands:
        return
    stack = landscape.stack
    sample = _sample(scenario, landscape.cells, progress)
    for row, band in scenario.bands.items():
        if row not in sample.seen:
            raise PpmError(
                tr(
                    "In the scenario {scenario}, {name} has no value anywhere in the region. Check the CRS and extent "
                    "of {path}.",
                    scenario=scenario.name,
                    name=band.name,
                    path=band.source.path,
                )
            )
    # A pattern shows best over all the ground that was read, of which a species' reach may be a small part.
    widest = sample if landscape.cells is stack.cells else _sample(scenario, stack.cells, progress)
    doubts: dict[str, list[_Doubt]] = {}
    for row in scenario.bands:
        if doubt := _doubt_of_values(scenario, row, today_rows.index(row), widest, stack):
            doubts.setdefault(doubt.kind, []).append(doubt)
    texts = [likewise(first.text, [other.raster for other in others]) for first, *others in doubts.values()]
    texts += _check_gaps(scenario, sample)
    texts += _check_new_land(scenario, landscape, today_rows, progress)
    brief = tr("rasters unlike today's under {name}", name=scenario.name)
    for text in texts:
        yield Finding(Kind.SCENARIO, text, brief=brief, scenario=scenario.name)


def _spread_order(cells: Cells) -> tuple[list[int], int]:
    """The blocks in an order that soon covers the region, and how many of them make a sample."""
    order = np.argsort(np.arange(len(cells)) * GOLDEN % 1).tolist()
    return order, max(_SAMPLED_BLOCKS, round(_SAMPLED_SHARE * len(cells)))


def _sample(scenario: Scenario, cells: Cells, progress: Progress) -> _Sample:
    values = ScenarioValues(scenario, cells)
    order, enough = _spread_order(cells)
    step = max(1, sum(cells.stored[number].count for number in order[:enough]) // (_SAMPLED_BLOCKS * _SAMPLED_CELLS))
    today, areas = [], []
    future: dict[int, list[Array]] = {row: [] for row in scenario.bands}
    seen: set[int] = set()
    for done, number in enumerate(order):
        if done >= enough and len(seen) == len(future):
            break
        progress.check()
        _, block, layers = next(values.read([number]))
        picks = np.arange(0, len(block.index), step)
        pairs = np.array([picks, np.minimum(picks + 1, len(block.index) - 1)])
        today.append(block.values[:, pairs])
        areas.append(block.weights[picks])
        for row, layer in layers.items():
            future[row].append(layer[pairs])
            if not np.isnan(layer).all():
                seen.add(row)
    joined = {row: np.hstack(parts).astype(float) for row, parts in future.items()}
    return _Sample(np.concatenate(today, axis=2).astype(float), joined, np.concatenate(areas), seen)


def _doubt_of_values(scenario: Scenario, row: int, place: int, sample: _Sample, stack: Stack) -> _Doubt | None:
    """The first doubt about the raster of the variable `row`, which is at `place` among today's bands."""
    band = scenario.bands[row]
    known = ~np.isnan(sample.future[row]).any(axis=0)
    if not known.any():
        return None
    future, today = sample.future[row][:, known], sample.today[place][:, known]
    if band.role == Role.CATEGORICAL:
        return next(_check_classes(scenario.name, band.name, today[0], future[0]), None)
    is_wide = stack.cells.ground.in_km and stack.cells.diameter > _WIDE
    if doubt := next(_check_units(scenario.name, band.name, np.array([today[0], future[0]]), is_wide), None):
        return doubt
    if known.sum() < _FEWEST_CELLS or not np.ptp(today[0]):
        return None
    own = _correlations(today, future)
    # Nothing can be much nearer than this, and most rasters end here.
    if own.max() > 0.995:
        return None
    for other, rival in enumerate(stack.bands):
        # The broad pattern alone is quick, and rules most of them out.
        least = max(0.9, 1 - (1 - own[0]) / _NEARER)
        if other == place or _correlation(sample.today[other][0, known], future[0]) < least:
            continue
        if np.all(_NEARER * (1 - _correlations(sample.today[other][:, known], future)) < 1 - own):
            text = tr(
                "In the scenario {scenario}, {name} has the pattern of today's {other}, not its own, so it may hold "
                "the wrong variable. Check the names of the files, and the order of the bands.",
                scenario=scenario.name,
                name=stack.bands[place].label,
                other=rival.label,
            )
            return _Doubt("swapped", band.name, text)
    if own.max() >= _LEAST_CORRELATION or (not is_wide and _could_be_warming(stack.bands[place], today[0], future[0])):
        return None
    text = tr(
        "In the scenario {scenario}, {name} does not resemble today's (their correlation is {correlation}), so it may "
        "hold another variable, or lie upside down. Compare {path} with today's raster on the map.",
        scenario=scenario.name,
        name=stack.bands[place].label,
        correlation=round(float(own[0]), 2),
        path=band.source.path,
    )
    return _Doubt("unlike", band.name, text)


def _correlation(first: Array, second: Array) -> float:
    first, second = first - first.mean(), second - second.mean()
    scale = math.sqrt((first @ first) * (second @ second))
    return float(first @ second / scale) if scale else 0.0


def _correlations(today: Array, future: Array) -> Array:
    """How alike two rasters are in their broad pattern, and in the steps between neighbours.

    A downscaled future keeps today's hills and valleys, even where its broad pattern has changed.
    """
    steps = [values[1] - values[0] for values in (today, future)]
    # The root keeps a few cliffs from deciding.
    damped = [np.sign(step) * np.sqrt(np.abs(step)) for step in steps]
    return np.array([_correlation(today[0], future[0]), _correlation(*damped)])


def _could_be_warming(band: Band, today: Array, future: Array) -> bool:
    """Whether a real climate could so change the pattern of a small region."""
    volatile = any(climate_number(label) in _VOLATILE for label in (band.name, band.description))
    return volatile or bool(np.std(future - today) < 0.15 * np.abs(today).mean())


def _check_classes(scenario: str, name: str, today: Array, future: Array) -> Iterator[_Doubt]:
    """Land changes its class in places. Where most of it does, the codes have probably changed their meaning."""
    changed = float(np.mean(today != future))
    if changed > 2 / 3 and np.ptp(future):
        text = tr(
            "In the scenario {scenario}, {name} has another class than today in {share} of the region. Check that both "
            "use the same codes.",
            scenario=scenario,
            name=name,
            share=percent(changed),
        )
        yield _Doubt("classes", name, text)


def _check_gaps(scenario: Scenario, sample: _Sample) -> Iterator[str]:
    gaps = {row: np.isnan(values[0]) for row, values in sample.future.items()}
    lacking = sample.areas[np.any(list(gaps.values()), axis=0)].sum()
    if lacking > _MOST_LACKING * sample.areas.sum():
        yield tr(
            "The scenario {scenario} has NoData on about {share} of today's region, in {names}. No gain or loss can be "
            "counted there. Give rasters that cover the whole region.",
            scenario=scenario.name,
            share=percent(float(lacking / sample.areas.sum())),
            names=listing(
                scenario.bands[row].name
                for row, gap in gaps.items()
                if sample.areas[gap].sum() > lacking / len(gaps) / 2
            ),
        )


class _Land(NamedTuple):
    """Counts of cells, for one variable."""

    today: int
    # With a value in the scenario alone; and of those, further out than two drawings of one coast could differ.
    new: int
    far_out: int
    # The new cells that border on the scenario's own NoData, and on the edge of the study.
    on_coast: int
    on_edge: int


def _check_new_land(
    scenario: Scenario, landscape: Landscape, today_rows: Sequence[int], progress: Progress
) -> Iterator[str]:
    """Doubt a scenario whose coast lies beyond today's. One that was only not cut to the same border is noted."""
    row, band = next(iter(scenario.bands.items()))
    today = landscape.stack.bands[today_rows.index(row)]
    order, enough = _spread_order(landscape.cells)
    counts = list(progress.unmeasured().map(lambda number: _land(today, band, landscape, number), order[:enough]))
    land = _Land(*map(sum, zip(*counts)))
    in_the_past = _PAST.search(f"{scenario.name} {Path(band.source.path).name}")
    if (land.new if in_the_past else land.far_out) <= _MOST_NEW_LAND * land.today:
        return
    fault = tr(
        "The scenario {scenario} has about {share} more land (cells with values) than today's rasters. Only today's "
        "ground is judged, so no gain is counted on the rest.",
        scenario=scenario.name,
        share=percent(land.new / land.today),
    )
    if in_the_past or land.on_coast > 2 * land.on_edge:
        mend = tr("If that is land from which the sea has withdrawn, map it with Predict on the scenario's rasters.")
        yield f"{fault} {mend}"
    else:
        progress.info(fault)


def _land(today: Band, future: Band, landscape: Landscape, number: int) -> _Land:
    grid, outline = landscape.cells.grid, landscape.stack.outline
    window = landscape.cells.stored[number].window
    inside = outline.shares(window) > 0 if outline else np.ones((window.height, window.width), bool)
    old, now = (~np.isnan(BandReader(band, grid).read(window)) for band in (today, future))
    new = now & ~old & inside
    if not new.any():
        return _Land(int(np.sum(old & inside)), 0, 0, 0, 0)
    margin = math.ceil(future.grid.cell_width / grid.cell_width - 0.01) if same_crs(future.grid.crs, grid.crs) else 2
    far_out = new & ~ndimage.maximum_filter(old, 2 * margin + 1)
    on_edge = ndimage.maximum_filter(~inside, 3)
    on_edge[:, 0] |= window.column == 0
    on_edge[:, -1] |= window.column + window.width == grid.width
    on_edge[0] |= window.row == 0
    on_edge[-1] |= window.row + window.height == grid.height
    parts = old & inside, new, far_out, new & ndimage.maximum_filter(~now, 3), new & on_edge
    return _Land(*(int(part.sum()) for part in parts))


def _check_units(scenario: str, name: str, pairs: Array, is_wide: bool) -> Iterator[_Doubt]:
    """A climate moves its values. Other units stretch the same pattern several times over, or add 273."""
    today, future = pairs
    spreads, sizes = pairs.std(axis=1), np.abs(pairs).mean(axis=1)
    if spreads[0] and not np.ptp(future):
        yield _Doubt(
            "constant",
            name,
            tr(
                "In the scenario {scenario}, {name} is {value} everywhere. If that is a change, add it to today's "
                "raster with the Raster calculator: a scenario must hold the future values themselves.",
                scenario=scenario,
                name=name,
                value=future[0],
            ),
        )
        return
    if not (spreads.all() and sizes.all()):
        return
    stretch, growth = (max(both[1] / both[0], both[0] / both[1]) for both in (spreads, sizes))
    shift = abs(future.mean() - today.mean())
    same_pattern = np.corrcoef(pairs)[0, 1] > 0.7
    in_kelvin = shift > 4 * spreads.max() and any(abs(shift / (_KELVIN * scale) - 1) < 0.05 for scale in (1, 10))
    ranges = tr(
        "In the scenario {scenario}, {name} runs from about {low} to {high}, but today from {old_low} to {old_high}.",
        scenario=scenario,
        name=name,
        low=future.min(),
        high=future.max(),
        old_low=today.min(),
        old_high=today.max(),
    )
    if same_pattern and ((stretch > 5 and growth > 2) or (in_kelvin and stretch < 1.25 and growth > 5)):
        raise PpmError(
            tr(
                "{ranges} They are in different units (temperature is often stored × 10, or in kelvin). Convert one "
                "with the Raster calculator.",
                ranges=ranges,
            )
        )
    # In a small region, warming can exceed all of today's differences.
    if not is_wide and (growth < 1.25 or (climate_number(name) in _VOLATILE and growth < 5)):
        return
    # Uneven warming can nearly double the spread of a temperature, but hardly changes its size.
    if stretch > 2.5 or (stretch > 1.6 and growth > 1.5) or shift > np.ptp(today):
        text = tr("{ranges} Check that both are the same variable, in the same units.", ranges=ranges)
        yield _Doubt("units", name, text)
