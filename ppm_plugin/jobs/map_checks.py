"""Jobs that start from an intensity map: the K-function, residuals and simulation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..arrays import Array, slices
from ..checks.kfunction import Curves, Envelope, KEstimator, default_reach
from ..checks.lurking import Lurking, lurking_curves
from ..checks.simulation import Sampler
from ..checks.smoothing import Smoother, count_in_cells
from ..errors import PpmError
from ..limits import MAX_RECORDS
from ..model.variables import BIAS
from ..progress import Progress
from ..records.source import Records
from ..study.cells import Cells
from ..study.ground import LocalPlane, intensity_unit
from ..study.maps import MapFile, write_maps
from ..study.rasters import RasterSource, open_bands
from ..study.region import Region
from ..study.scan import Stack, read_stack
from ..study.study import Study, StudyInputs, load_study
from ..study.styles import DIVERGING
from ..tables import Row, Table, rows_of
from ..text import distinct_names, tr

LEAST_FOR_PAIRS = 5
_POINTS_AT_ONCE = 500_000
_DOMINANT = 0.25


def _check_intensity(stack: Stack, progress: Progress) -> tuple[float, float]:
    """The map's total, and the region's area."""
    if sum(band.source is stack.bands[0].source for band in stack.bands) > 1:
        raise PpmError(tr("The map has several bands. Give one with a single band."))
    sums = np.array(
        list(stack.cells.map(lambda b: (b.weights @ b.values[0], b.weights.sum(), b.values[0].min()), progress))
    )
    if sums[:, 2].min() < 0 or not sums[:, 0].any():
        raise PpmError(
            tr(
                "{name} is not an intensity map: it has negative values, or only zeros. Give the INTENSITY output of "
                "a fit.",
                name=stack.names[0],
            )
        )
    return float(sums[:, 0].sum()), float(sums[:, 1].sum())


@dataclass
class MapStudy:
    """Records on an intensity map, which is the study's first band."""

    study: Study
    total: float
    area: float

    @classmethod
    def load(
        cls,
        records: Records,
        intensity: RasterSource,
        region: Region | None,
        progress: Progress,
        covariates: Sequence[RasterSource] = (),
        names: Sequence[str] = (),
    ) -> MapStudy:
        # In this role the covariates are read onto the map's grid, however fine they are.
        rasters = [intensity, *(replace(source, role=BIAS) for source in covariates)]
        study = load_study(
            StudyInputs(records, rasters, ["INTENSITY", *names] if names else (), region), progress.part(0, 0.9)
        )
        total, area = _check_intensity(study.stack, progress.part(0.9, 1))
        count = study.records.count
        if abs(total - count) > max(4 * np.sqrt(count), 0.05 * count):
            progress.warn(
                tr(
                    "The map expects {total} records, but {count} lie on it. Check that it is the INTENSITY of these "
                    "records, with the same region and handling of duplicates.",
                    total=total,
                    count=count,
                )
            )
        return cls(study, total, area)


def check_distance(name: str, distance: float, cells: Cells) -> None:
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
    if count < LEAST_FOR_PAIRS:
        raise PpmError(
            tr(
                "Too few records: {count} lie in the region, and this needs at least {least}.",
                count=count,
                least=LEAST_FOR_PAIRS,
            )
        )


@dataclass
class KResult:
    study: Study
    envelope: Envelope
    corrected: bool


def k_function(
    loaded: MapStudy, reach: float | None, steps: int, corrected: bool, simulations: int, seed: int, progress: Progress
) -> KResult:
    study, cells = loaded.study, loaded.study.cells
    if (impossible := study.records.values[0] == 0).any():
        study.ledger.drop(study.records.which[impossible], tr("where the map's intensity is 0"))
        progress.warn(
            tr("Records left out because the map's intensity is 0 there: {count}.", count=int(impossible.sum()))
        )
        study = study.within(cells, ~impossible)
    count, positions = study.records.count, study.positions
    check_enough_for_pairs(count)
    if reach is None:
        reach = default_reach(cells, positions)
        progress.info(tr("MAX_DISTANCE was chosen as {distance} {unit}.", distance=reach, unit=cells.ground.unit))
    check_distance("MAX_DISTANCE", reach, cells)
    estimator = KEstimator(cells, loaded.area, reach, steps, corrected, progress.still())
    shares = np.zeros(count)
    observed = estimator.curves(positions, study.records.values[0], shares)
    _name_dominant_records(study, shares, progress)
    sampler, generator = (
        Sampler(cells, lambda values: values[0], study.stack.outline, progress.still()),
        np.random.default_rng(seed),
    )
    simulated: list[Curves] = []
    for batch, part in progress.each(slices(simulations, max(1, _POINTS_AT_ONCE // count))):
        column, row, values = sampler.draw(count * (batch.stop - batch.start), generator)
        drawn = cells.ground.positions(column, row)
        patterns = [(drawn[pattern], values[0, pattern]) for pattern in slices(len(row), count)]
        simulated += part.map(lambda pattern: estimator.curves(*pattern), patterns)
    return KResult(study, Envelope.of(estimator, observed, simulated), corrected)


def _name_dominant_records(study: Study, shares: Array, progress: Progress) -> None:
    # Every pair is credited to both its records.
    shares = 2 * shares / (shares.sum() or 1)
    dominant = [i for i in np.argsort(-shares)[:3] if shares[i] > max(_DOMINANT, 8 / len(shares))]
    for index in dominant:
        number = study.records.which[index]
        progress.warn(
            tr(
                "Record {number} at ({x}, {y}) dominates K: its pairs make up {share}% of it, because the intensity "
                "there is low ({intensity}). Check that record. The global test is not swayed by it.",
                number=number + 1,
                x=f"{study.ledger.x[number]:.8g}",
                y=f"{study.ledger.y[number]:.8g}",
                share=round(100 * shares[index]),
                intensity=study.records.values[0, index],
            )
        )


def choose_bandwidth(study: Study, bandwidth: float | None, shrink: float, progress: Progress) -> float:
    """By default a share of Scott's rule, and no less than a cell."""
    cells = study.cells
    if bandwidth is None:
        flat = LocalPlane(study.positions)(study.positions)
        bandwidth = float(f"{max(shrink * np.sqrt(flat.var(axis=0).mean()) * len(flat) ** (-1 / 6), cells.size):.2g}")
        progress.info(tr("BANDWIDTH was chosen as {distance} {unit}.", distance=bandwidth, unit=cells.ground.unit))
    check_distance("BANDWIDTH", bandwidth, cells)
    return bandwidth


@dataclass
class Residuals:
    loaded: MapStudy
    bandwidth: float
    smoother: Smoother
    curves: list[Lurking]

    def write_map(self, path: Path, progress: Progress) -> None:
        cells = self.loaded.study.cells
        file = MapFile(path, tr("Smoothed residuals"), intensity_unit(cells.ground.in_km), DIVERGING)
        write_maps(cells, [file], lambda block: [self.smoother.density(block)], progress)


def residuals(loaded: MapStudy, bandwidth: float | None, progress: Progress) -> Residuals:
    study = loaded.study
    check_enough_for_pairs(study.records.count)
    bandwidth = choose_bandwidth(study, bandwidth, 1.0, progress)
    counts = count_in_cells(study.cells, study.records.cells)
    smoother = Smoother(
        study.cells, bandwidth, lambda block: counts(block) - block.weights * block.values[0], progress.part(0, 0.4)
    )
    names = ["x", "y", *distinct_names(study.stack.names[1:], ["x", "y"])]
    return Residuals(loaded, bandwidth, smoother, lurking_curves(study, names, progress.part(0.4, 1)))


def simulate(intensity: RasterSource, region: Region | None, realisations: int, seed: int, progress: Progress) -> Table:
    stack = read_stack(open_bands([intensity], (), progress), region, progress.part(0, 0.3))
    total, grid = _check_intensity(stack, progress.still())[0], stack.cells.grid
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
    sampler = Sampler(stack.cells, lambda values: values[0], stack.outline, progress.still())
    progress.info(tr("The map expects {total} records.", total=total))

    def rows() -> Iterator[Row]:
        generator = np.random.default_rng(seed)
        ends = np.cumsum(generator.poisson(total, realisations))
        for batch, _ in progress.part(0.3, 1).each(slices(int(ends[-1]), _POINTS_AT_ONCE)):
            column, row, _values = sampler.draw(batch.stop - batch.start, generator)
            yield from rows_of(
                np.searchsorted(ends, np.arange(batch.start, batch.stop), "right") + 1, *grid.to_map(column, row)
            )

    return Table({"realisation": int, "x": float, "y": float}, rows, grid.crs)
