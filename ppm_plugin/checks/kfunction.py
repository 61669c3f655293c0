"""The inhomogeneous K-function, and its envelope."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geo.ground import LocalPlane
from ..runtime.arrays import Array, run_starts
from ..runtime.progress import Progress
from ..runtime.tables import Table
from ..study.region.cells import Cells
from .pairs import close_pairs, tree_of
from .translation import Overlap

_DEFAULT_PAIRS = 300_000


class KCurves(NamedTuple):
    """At each distance: the K-function, and the number of pairs that are closer."""

    k: Array
    pairs: Array


def inhomogeneous_k(steps: Array, pair_weights: Array, count: int, area: float) -> Array:
    """Return K(r) = Σ 1(dᵢⱼ < r) eᵢⱼ / (λᵢ λⱼ |A|) over ordered pairs, at each of `count` distances.

    Each pair comes once, with the step of distance that it lies in and its weight eᵢⱼ / (λᵢ λⱼ).
    """
    return 2 * np.cumsum(np.bincount(steps, pair_weights, count + 1)[:-1]) / area


class KEstimator:
    """Estimates K in one region, at `steps` distances up to `reach`, with the edge correction if `corrected`."""

    def __init__(
        self, cells: Cells, area: float, reach: float, steps: int, corrected: bool, progress: Progress
    ) -> None:
        self.ground, self.area, self.reach, self.corrected = cells.ground, area, reach, corrected
        self.progress = progress
        self.distances = reach * np.arange(1, steps + 1) / steps
        self.plane = LocalPlane(self.ground.positions(*cells.landmarks))
        self.overlap = Overlap(cells, self.plane, reach, progress)

    @property
    def expected(self) -> Array:
        """K for Poisson records, at each distance."""
        return np.pi * self.distances**2 if self.corrected else self.overlap.uncorrected_k(self.distances)

    def curves(self, positions: Array, intensity: Array, shares: Array | None = None) -> KCurves:
        """Estimate K for points at `positions`, given the intensity at each.

        `shares`, if given, gathers what each point adds to K at the greatest distance.
        """
        steps = len(self.distances)
        inverse = 1 / np.asarray(intensity, float)
        k, pairs = np.zeros(steps), np.zeros(steps + 1)
        axes, flat = np.ascontiguousarray(positions.T), np.ascontiguousarray(self.plane(positions).T)
        for i, j in close_pairs(positions, self.ground.chord(self.reach)):
            self.progress.check()
            gaps = [axis[i] - axis[j] for axis in axes]
            distance = self.ground.arc(np.sqrt(sum(gap * gap for gap in gaps)))
            # A pair exactly r apart does not count at r, whatever rounding says.
            step = np.minimum((distance * (steps / self.reach) + 1e-9).astype(np.intp), steps)
            weights = inverse[i] * inverse[j]
            if self.corrected:
                weights *= self.overlap.weights(*(gaps if len(gaps) == 2 else [axis[i] - axis[j] for axis in flat]))
            k += inhomogeneous_k(step, weights, steps, self.area)
            pairs += np.bincount(step, minlength=steps + 1)
            if shares is not None:
                shares += np.bincount(np.r_[i, j], np.r_[weights, weights], len(shares))
        return KCurves(k, np.cumsum(pairs[:-1]))


def default_reach(cells: Cells, positions: Array) -> float:
    """Choose K's greatest distance: a quarter of the records' narrower extent, or less if pairs are too many."""
    spans = np.ptp(LocalPlane(positions)(positions), axis=0)
    reach = min(max(spans.min() / 4, spans.max() / 16, 2 * cells.size), cells.diameter / 2)
    sample = tree_of(positions[:: len(positions) // 2000 + 1])
    while (
        reach > 4 * cells.size
        and (sample.count_neighbors(sample, reach) - sample.n) / 2 * (len(positions) / sample.n) ** 2 > _DEFAULT_PAIRS
    ):
        reach *= 0.8
    return float(f"{reach:.2g}")


@dataclass
class Envelope:
    """The records' K-function beside those of simulated Poisson patterns."""

    distances: Array
    expected: Array
    observed: KCurves
    # A row for each simulation.
    simulated: KCurves

    @classmethod
    def of(cls, estimator: KEstimator, observed: KCurves, simulated: list[KCurves]) -> Envelope:
        """Stack the simulations' curves into an envelope."""
        shape = (len(simulated), len(estimator.distances))
        stacked = KCurves(np.reshape([c.k for c in simulated], shape), np.reshape([c.pairs for c in simulated], shape))
        return cls(estimator.distances, estimator.expected, observed, stacked)

    @property
    def simulations(self) -> int:
        return len(self.simulated.k)

    def band(self, curves: Array) -> Array:
        """Return the pointwise 95% band of simulated curves, by rank: of 39, the least and the greatest."""
        if not self.simulations:
            return np.full((2, len(self.distances)), np.nan)
        rank = max(1, int(0.025 * (self.simulations + 1) + 1e-9))
        return np.sort(curves, axis=0)[[rank - 1, -rank]]

    @property
    def p_value(self) -> float:
        """The p-value of the global envelope test.

        The greatest standardised deviation of √(pair count), ranked among the simulations'. Exact for a given λ.
        """
        if not self.simulations:
            return np.nan
        roots = np.sqrt(np.vstack([self.observed.pairs, self.simulated.pairs]))
        spread = roots.std(axis=0)
        deviations = (np.abs(roots - roots.mean(axis=0)) / np.maximum(spread, 0.25)).max(axis=1)
        return float(np.mean(deviations >= deviations[0] - 1e-12))

    def stretches(self, above: bool) -> list[tuple[float, float]]:
        """Return the ranges of distance in which the pair count lies above its band, or else below it."""
        lower, upper = self.band(self.simulated.pairs)
        outside = self.observed.pairs > upper if above else self.observed.pairs < lower
        starts = run_starts(outside)
        ends = np.r_[starts[1:], len(outside)] - 1
        return [(float(self.distances[a]), float(self.distances[b])) for a, b in zip(starts, ends) if outside[a]]

    def table(self) -> Table:
        """Tabulate K and the pair count at each distance, with their bands."""
        names = ["r", "observed", "expected", "lower", "upper", "pairs", "pairs_lower", "pairs_upper"]
        k, pairs = self.band(self.simulated.k), self.band(self.simulated.pairs)
        rows = zip(self.distances, self.observed.k, self.expected, *k, self.observed.pairs, *pairs)
        return Table.of(dict.fromkeys(names, float), rows)
