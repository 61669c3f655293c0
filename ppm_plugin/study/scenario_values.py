"""A scenario's rasters, read onto the cells of today's region."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

import numpy as np

from ..geo.grid import SLAB
from ..model.variables import Role
from ..read.rasters.reader import BandReader
from ..read.rasters.scenarios import Scenario
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.findings import Finding, Kind
from ..runtime.progress import Progress
from ..runtime.text import tr
from .blocks import Block
from .cells import Cells

Result = TypeVar("Result")
# The share of the memory budget that one thread may read at a time.
_READ_SHARE = 1 / 24
# How many blocks, and cells of each, stand for the region when units are compared.
_SAMPLED_BLOCKS, _SAMPLED_CELLS = 6, 3000
_KELVIN = 273.15


class ScenarioValues:
    """Reads a scenario's values in today's blocks.

    Values are keyed by the row of the model's variable that they replace, and are NaN where a raster has none.
    """

    def __init__(self, scenario: Scenario, cells: Cells) -> None:
        self.cells = cells
        self._readers = {row: BandReader(band, cells.grid) for row, band in scenario.bands.items()}

    def read(self, numbers: Sequence[int]) -> Iterator[tuple[int, Block, dict[int, Array]]]:
        """Read some neighbouring blocks at once, because a striped file is unpacked across its width."""
        first, last = self.cells.stored[numbers[0]].window, self.cells.stored[numbers[-1]].window
        window = first._replace(width=last.column + last.width - first.column)
        layers = {row: reader.read(window) for row, reader in self._readers.items()}
        for number in numbers:
            block = self.cells.block(number)
            place = block.window.within(window)
            yield number, block, {row: layer[place].ravel()[block.index] for row, layer in layers.items()}

    def map(self, work: Callable[[int, Block, dict[int, Array]], Result], progress: Progress) -> Iterator[Result]:
        """Apply `work` to every block, and give the results in the blocks' order.

        `work` takes a block's number, the block, and the scenario's values in it.
        """
        widest = progress.memory_bytes * _READ_SHARE / (8 * SLAB * len(self._readers))
        rows: list[list[int]] = []
        for number, stored in enumerate(self.cells.stored):
            start, window = self.cells.stored[rows[-1][0] if rows else 0].window, stored.window
            if not rows or window.row != start.row or window.column + window.width - start.column > widest:
                rows.append([])
            rows[-1].append(number)
        for results in progress.map(lambda numbers: [work(*read) for read in self.read(numbers)], rows):
            yield from results


def check_scenario(
    scenario: Scenario, cells: Cells, today_rows: Sequence[int], progress: Progress
) -> Iterator[Finding]:
    """Compare a sample of the scenario with today's values in the same cells. `today_rows` are the bands' variables."""
    values = ScenarioValues(scenario, cells)
    pairs: dict[int, list[Array]] = {row: [] for row in scenario.bands}
    # An order that soon covers the region; it goes on only while some raster has shown no value.
    for done, number in enumerate(np.argsort(np.arange(len(cells)) * 0.618034 % 1).tolist()):
        if done >= _SAMPLED_BLOCKS and all(pairs.values()):
            break
        progress.check()
        _, block, future = next(values.read([number]))
        for row, layer in future.items():
            known = np.flatnonzero(~np.isnan(layer))
            known = known[:: len(known) // _SAMPLED_CELLS + 1]
            if len(known):
                pairs[row].append(np.array([block.values[today_rows.index(row), known], layer[known]], float))
    for row, band in scenario.bands.items():
        if not pairs[row]:
            raise PpmError(
                tr(
                    "In the scenario {scenario}, {name} has no value anywhere in the region. Check the CRS and extent "
                    "of {path}.",
                    scenario=scenario.name,
                    name=band.name,
                    path=band.source.path,
                )
            )
        if band.role == Role.COVARIATE:
            yield from _check_units(scenario.name, band.name, np.hstack(pairs[row]))


def _check_units(scenario: str, name: str, pairs: Array) -> Iterator[Finding]:
    """A climate moves its values. Other units stretch the same pattern several times over, or add 273."""
    today, future = pairs
    spreads, sizes = pairs.std(axis=1), np.abs(pairs).mean(axis=1)
    if spreads[0] and not np.ptp(future):
        yield Finding(
            Kind.SCENARIO,
            tr(
                "In the scenario {scenario}, {name} is {value} everywhere. If that is a change, add it to today's "
                "raster with the Raster calculator: a scenario must hold the future values themselves.",
                scenario=scenario,
                name=name,
                value=future[0],
            ),
            scenario=scenario,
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
    # Uneven warming can nearly double the spread of a temperature, but hardly changes its size.
    if stretch > 2.5 or (stretch > 1.6 and growth > 1.5) or shift > np.ptp(today):
        text = tr("{ranges} Check that both are the same variable, in the same units.", ranges=ranges)
        yield Finding(Kind.SCENARIO, text, scenario=scenario)
