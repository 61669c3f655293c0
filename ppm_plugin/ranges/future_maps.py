"""Maps with a band for each scenario: its suitability, and how unfamiliar its conditions are."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..model.choices import MapKind
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import tr
from ..study.region.blocks import Block
from ..study.scenario_values import ScenarioValues
from ..write.fit_outputs import map_file
from ..write.maps import MapFile, Render, Rendered, write_band_by_band
from ..write.styles import Style
from .change import RangeChange, put_in_scenario
from .novelty import least_similar
from .projection import PROJECTED


def write_future_maps(change: RangeChange, paths: Mapping[MapKind, Path], progress: Progress) -> None:
    """Write the scenarios' SUITABILITY and NOVELTY, reading each scenario once. They cover the change map's cells."""
    projection, cells = change.today.projection, change.today.cells
    model, names = projection.model, [scenario.name for scenario in change.scenarios]

    def file(kind: MapKind, path: Path) -> MapFile:
        if kind == MapKind.NOVELTY:
            return MapFile(path, tr("Novelty"), "MESS", Style.NOVELTY, band_names=names)
        return replace(map_file(kind, path, model), band_names=names, metadata={PROJECTED: "YES"})

    def layer(kind: MapKind, values: Array) -> Array:
        if kind == MapKind.NOVELTY:
            return least_similar(model, projection.compared, values)[0]
        return model.suitability(projection.intensity(values))

    def band(scenario: int, render: Render) -> Iterator[Rendered]:
        def render_block(_: int, block: Block, replaced: dict[int, Array]) -> Rendered:
            values = projection.values(block)
            known = put_in_scenario(values, replaced)
            return render(block, [np.where(known, layer(kind, values), np.nan) for kind in paths])

        return ScenarioValues(change.scenarios[scenario], cells).map(render_block, progress)

    write_band_by_band(cells.grid, [file(kind, path) for kind, path in paths.items()], band, progress)
