"""The K-function of records on an intensity map, with its envelope and global test."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..checks.kfunction import Envelope, KCurves, KEstimator, default_reach
from ..checks.simulation import POINTS_AT_ONCE, Sampler
from ..model.choices import EdgeCorrection
from ..runtime.arrays import Array, slices
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.text import tr
from ..study.distances import check_distance, check_enough_for_pairs
from ..study.map_study import MapStudy
from ..study.study import Study

_DOMINANT = 0.25


@dataclass
class KResult:
    """The records' K-function in its envelope, and whether it is corrected for the edge."""

    study: Study
    envelope: Envelope
    corrected: bool


def k_function(
    loaded: MapStudy,
    reach: float | None,
    steps: int,
    correction: EdgeCorrection,
    simulations: int,
    seed: int,
    progress: Progress,
) -> KResult:
    """Estimate K for the records, and for patterns simulated from the map."""
    study, cells = loaded.study, loaded.study.cells
    corrected = correction == EdgeCorrection.TRANSLATION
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
    estimator = KEstimator(cells, loaded.area, reach, steps, corrected, progress)
    shares = np.zeros(count)
    observed = estimator.curves(positions, study.records.values[0], shares)
    _name_dominant_records(study, shares, progress)
    progress.stage(Stage.SIMULATION)
    sampler = Sampler(cells, lambda values: values[0], study.stack.outline, progress)
    generator = np.random.default_rng(seed)
    simulated: list[KCurves] = []
    for batch in progress.each(slices(simulations, max(1, POINTS_AT_ONCE // count))):
        column, row, values = sampler.draw(count * (batch.stop - batch.start), generator)
        drawn = cells.ground.positions(column, row)
        patterns = [(drawn[pattern], values[0, pattern]) for pattern in slices(len(row), count)]
        simulated += progress.map(lambda pattern: estimator.curves(*pattern), patterns)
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
