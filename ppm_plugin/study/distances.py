"""Checking and choosing the distances that users give."""

from __future__ import annotations

import numpy as np

from ..geo.ground import LocalPlane
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import tr
from .region.cells import Cells
from .study import Study

LEAST_FOR_PAIRS = 5


def check_distance(name: str, distance: float, cells: Cells) -> None:
    """Refuse a distance that is longer than the region. `name` is its parameter's."""
    if distance > cells.diameter:
        raise PpmError(
            tr(
                "{name} ({distance} {unit}) is larger than the region, which is about {across} {unit} across. Give a "
                "smaller distance.",
                name=name,
                distance=distance,
                across=cells.diameter,
                unit=cells.ground.unit,
            )
        )


def check_enough_for_pairs(count: int) -> None:
    """Refuse too few records for a statistic of their pairs."""
    if count < LEAST_FOR_PAIRS:
        raise PpmError(
            tr(
                "Too few records: {count} lie in the region, and this needs at least {least}.",
                count=count,
                least=LEAST_FOR_PAIRS,
            )
        )


def choose_bandwidth(study: Study, bandwidth: float | None, shrink: float, progress: Progress) -> float:
    """Check the given bandwidth, or choose one.

    By default a share of Scott's rule, and no less than a cell.
    """
    cells = study.cells
    if bandwidth is None:
        flat = LocalPlane(study.positions)(study.positions)
        bandwidth = float(f"{max(shrink * np.sqrt(flat.var(axis=0).mean()) * len(flat) ** (-1 / 6), cells.size):.2g}")
        progress.info(tr("BANDWIDTH was chosen as {distance} {unit}.", distance=bandwidth, unit=cells.ground.unit))
    check_distance("BANDWIDTH", bandwidth, cells)
    return bandwidth
