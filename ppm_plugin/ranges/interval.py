"""How far a range's area moves with the uncertainty of the coefficients."""

from __future__ import annotations

import numpy as np

from ..model.fitting.thinning import evenly
from ..model.saved.model import Model
from ..runtime.arrays import Array
from ..runtime.products import product

_DRAWS = 400
# Cells at which the draws are compared with the threshold: in the whole region, and at least in each block.
_CELLS, _LEAST_CELLS = 30_000, 100


class AreaDraws:
    """Coefficients drawn from their covariance, each giving a range at the same threshold.

    Beyond the fitted conditions nobody knows whether a response levels off or goes on. So where the map is clamped,
    half of the draws are not.
    """

    def __init__(self, model: Model, threshold: float, clamped: bool, region_cells: int, seed: int) -> None:
        self._model, self._basis, self._clamped = model, model.basis.without_bias(), clamped
        self._threshold, self._share = max(threshold, 1e-300), _CELLS / region_cells
        variances, axes = np.linalg.eigh(model.corrected_covariance())
        normal = np.random.default_rng(seed).normal(size=(_DRAWS // 2, len(variances)))
        shifts = product(normal, (axes * np.sqrt(np.maximum(variances, 0))).T)
        # Each draw beside its mirror image, which steadies both ends of the interval.
        self._betas = model.corrected_beta() + np.stack([shifts, -shifts], axis=1).reshape(_DRAWS, -1)

    def pick(self, intensity: Array, areas: Array) -> tuple[Array, Array]:
        """Some of a block's cells, mostly those near the threshold, and the area that each stands for."""
        with np.errstate(divide="ignore"):
            nearness = np.nan_to_num(1 / (1 + np.log(intensity / self._threshold) ** 2))
        count = max(_LEAST_CELLS, self._share * len(areas))
        chances = np.minimum(nearness * (count / (nearness.sum() or 1)), 1) if self._share < 1 else np.sign(nearness)
        picks = evenly(chances)
        return picks, areas[picks] / chances[picks]

    def differences(self, values: Array, inside: Array, areas: Array) -> Array:
        """For each draw, how much more of these cells' area is in range than on the map, which has `inside`."""
        half, totals = _DRAWS // 2, np.full(_DRAWS, -float(areas @ inside))
        held = self._model.clamped(values) if self._clamped else values
        for draws, seen in ((slice(half), held), (slice(half, None), values)):
            for chunk, matrix in self._basis.chunks(seen):
                in_range = product(self._betas[draws], matrix) >= np.log(self._threshold)
                totals[draws] += product(areas[chunk], in_range.T)
        return totals


def interval(area: float, differences: Array, region: float) -> tuple[float, float]:
    """The middle 95% of the draws' areas, widened to hold the map's own."""
    lower, upper = area + np.quantile(differences, [0.025, 0.975])
    return float(np.clip(lower, 0, area)), float(max(min(upper, region), area))
