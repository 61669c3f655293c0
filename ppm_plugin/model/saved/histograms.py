"""The coarse picture of region and records that a saved model carries. It gives no single record away."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ..variables import Environment, Role, Variable, count_classes

HISTOGRAM_BINS = 16
PAIR_BINS = 24
MOST_PAIRED = 12


@dataclass
class Histograms:
    """Each variable's distribution over the region and over the records.

    Lists have an entry for each variable, empty where it does not apply.
    """

    quantiles: list[list[float]]
    # Over equal bins of the region's range, or over the classes.
    record_counts: list[list[int]]
    area_shares: list[list[float]]
    # Rows of (first variable, second variable, a 0 or 1 for each pair of bins that occurs in the region).
    pairs: list[list]

    def occurring(self, flags: str) -> Array:
        """Turn a pair's flags into a square mask, indexed by the first variable's bin, then the second's."""
        return np.array([flag == "1" for flag in flags]).reshape(PAIR_BINS, PAIR_BINS)


def bin_of(variable: Variable, values: Array, bins: int) -> Array:
    """Return each value's bin among equal bins of the variable's range. Values beyond it go to the end bins."""
    share = (values - variable.minimum) / ((variable.maximum - variable.minimum) or 1.0)
    return np.clip(share * bins, 0, bins - 1).astype(np.intp)


def make_histograms(environment: Environment, records: Array) -> Histograms:
    """Summarise region and records. Only the covariates that the records are most selective in are paired."""
    sample, histograms = environment.sample, Histograms([], [], [], [])
    for row, variable in enumerate(environment.variables):
        empty: Array = np.zeros(0)
        counts = areas = quantiles = empty
        if variable.role == Role.CATEGORICAL:
            counts, areas = count_classes(variable, records[row]), np.array(variable.class_areas)
        elif variable.role in (Role.COVARIATE, Role.BIAS):
            counts = np.bincount(bin_of(variable, records[row], HISTOGRAM_BINS), minlength=HISTOGRAM_BINS)
            areas = np.bincount(bin_of(variable, sample.values[row], HISTOGRAM_BINS), sample.weights, HISTOGRAM_BINS)
            quantiles = environment.quantiles[row]
        histograms.quantiles.append(quantiles.tolist())
        histograms.record_counts.append(counts.tolist())
        histograms.area_shares.append(np.round(areas / (areas.sum() or 1), 6).tolist())

    def selectivity(row: int) -> float:
        record_shares = np.array(histograms.record_counts[row]) / records.shape[1]
        return float(np.abs(record_shares - histograms.area_shares[row]).sum())

    paired = sorted(sorted(environment.rows(Role.COVARIATE), key=selectivity, reverse=True)[:MOST_PAIRED])
    bins = {row: bin_of(environment.variables[row], sample.values[row], PAIR_BINS) for row in paired}
    for first, second in itertools.combinations(paired, 2):
        occurs = np.bincount(bins[first] * PAIR_BINS + bins[second], minlength=PAIR_BINS**2) > 0
        histograms.pairs.append([first, second, (occurs.astype(np.uint8) + ord("0")).tobytes().decode()])
    return histograms
