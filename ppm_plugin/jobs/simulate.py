"""Random records from an intensity map."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..checks.simulation import POINTS_AT_ONCE, Sampler
from ..geo.region import Region
from ..model.saved.contents import intensity_unit
from ..read.rasters.bands import RasterSource, open_bands
from ..runtime.arrays import slices
from ..runtime.errors import PpmError
from ..runtime.limits import MAX_RECORDS
from ..runtime.progress import Progress
from ..runtime.tables import Row, Table, rows_of
from ..runtime.text import tr
from ..study.map_study import check_intensity
from ..study.scan import read_stack


def simulate(intensity: RasterSource, region: Region | None, realisations: int, seed: int, progress: Progress) -> Table:
    """Draw Poisson patterns from an intensity map, as a table of points."""
    stack = read_stack(open_bands([intensity], (), progress), region, progress)
    total, grid = check_intensity(stack, progress)[0], stack.cells.grid
    if total * realisations > MAX_RECORDS:
        raise PpmError(
            tr(
                "This would make about {count} points, and the limit is {most}. Ask for fewer realisations, and check "
                "that the map is in {unit}.",
                count=total * realisations,
                most=MAX_RECORDS,
                unit=intensity_unit(bool(grid.crs)),
            )
        )
    sampler = Sampler(stack.cells, lambda values: values[0], stack.outline, progress)
    progress.info(tr("The map expects {total} records.", total=total))

    def rows() -> Iterator[Row]:
        generator = np.random.default_rng(seed)
        ends = np.cumsum(generator.poisson(total, realisations))
        for batch in progress.each(slices(int(ends[-1]), POINTS_AT_ONCE)):
            column, row, _values = sampler.draw(batch.stop - batch.start, generator)
            realisation = np.searchsorted(ends, np.arange(batch.start, batch.stop), "right") + 1
            yield from rows_of(realisation, *grid.to_map(column, row))

    return Table({"realisation": int, "x": float, "y": float}, rows, grid.crs)
