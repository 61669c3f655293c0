"""The smooth forms on many cells: curves from look-up tables, and surfaces in single precision.

Each shortcut is tested against the exact terms when it is made, and is not taken where it would be too coarse.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from ...runtime.arrays import Array, slices
from ...runtime.products import covariance_root, multiply_by_triangle, product
from .basis import Basis
from .curves import BiasCurves
from .field import Field
from .niche import Niche

# With fewer cells than this, making the tables would cost about what they save.
_WORTH_TABLES = 200_000
# The most that any one shortcut may move log intensity or its standard error. A map of a million records has errors
# a few times this; a usual one, some hundred times.
_TOLERANCE = 2e-4
_ROUNDING = float(np.finfo(np.float32).eps)
# A chunk of a power of two would put all its rows on the same lines of the cache.
_STEPS, _CHUNK = 2**15, 16_080


def with_lookup_tables(basis: Basis, cells: int) -> Basis:
    """Return a basis that predicts from look-up tables, if that saves time on this many cells.

    The paper's forms stay exact, and so do the smooth terms of files of format 1.
    """
    if cells < _WORTH_TABLES or not basis.of_kind(Niche):
        return basis
    return TabulatedBasis(basis.components, basis.bias, basis.effort_row, basis.records_a_place)


class _CurveTables:
    """For each variable of some curves, over its range in the region: what it alone adds to log λ, and its warp u."""

    def __init__(self, curves: Niche | BiasCurves, beta: Array) -> None:
        spans = np.ptp(curves.nodes, axis=1)
        self._rows = curves.rows
        self._rates = (_STEPS / np.where(spans > 0, spans, 1)).astype(np.float32)
        # Entry 0 and the last stand for all that lies beyond. Both numbers are exact in single precision.
        self._origins = (curves.nodes[:, 0] - 2 / self._rates).astype(np.float32)
        # The nodes and the middles between them, with a step to spare at both ends.
        values = np.zeros((max(curves.rows) + 1, 2 * _STEPS + 5))
        places = 1 + np.arange(2 * _STEPS + 5) / 2
        values[curves.rows] = self._origins[:, None] + places / self._rates[:, None]
        self._tables = []
        # The real part is the effect and the imaginary part the warp, so that one look-up gives both.
        for exact in curves.effects(beta, values) + 1j * curves.warp(values):
            nodes, rises = exact[:-1:2], np.diff(exact[::2])
            rounding = _ROUNDING * (np.abs(nodes) + _STEPS * np.abs(rises))
            coarse = np.abs(nodes + rises / 2 - exact[1::2]) + rounding > _TOLERANCE
            table = np.full((_STEPS + 4, 2), np.nan, np.complex64)
            table[1:-1] = np.where(coarse, np.nan, [nodes, rises]).T
            self._tables.append(table.view(np.float32))

    def look_up(self, values: Array) -> tuple[Array, Array]:
        """The sum of the effects, which is NaN where some table has no entry, and the warped variables."""
        count = values.shape[1]
        effects, warped = np.zeros(count, np.float32), np.empty((len(self._rows), count), np.float32)
        place, entry = np.empty((2, count), np.float32)
        # What is not finite lands on an end of the table, or stays NaN.
        with np.errstate(invalid="ignore", over="ignore"):
            for row, origin, rate, table, warp in zip(self._rows, self._origins, self._rates, self._tables, warped):
                np.subtract(values[row], origin, out=place)
                place *= rate
                place -= np.floor(place, out=entry)
                found = np.take(table, entry.astype(np.intp), axis=0, mode="clip")
                np.add(found[:, 1], np.multiply(place, found[:, 3], out=warp), out=warp)
                place *= found[:, 2]
                place += found[:, 0]
                effects += place
        return effects, warped


def _precision_for(coefficients: Array) -> Any:
    """Neighbouring kernels can have large coefficients that cancel, and then rounding shows."""
    return np.float32 if 4 * _ROUNDING * np.linalg.norm(coefficients) < _TOLERANCE else float


@dataclass
class TabulatedBasis(Basis):
    """A basis that predicts from look-up tables.

    It caches the tables and factors that it has made, and shares the cache with its parts.
    """

    cache: dict[Any, Any] = field(default_factory=dict, repr=False)
    lock: threading.Lock = field(default_factory=threading.Lock, repr=False)

    def without_bias(self) -> Basis:
        return TabulatedBasis(self.components, cache=self.cache, lock=self.lock)

    def bias_alone(self) -> Basis:
        return TabulatedBasis([], self.bias, self.effort_row, cache=self.cache, lock=self.lock)

    def _cached(self, numbers: Array, make: Callable[[], Any]) -> Any:
        with self.lock:
            key = numbers.tobytes()
            if key not in self.cache:
                self.cache[key] = make()
            return self.cache[key]

    def predictor(self, beta: Array, values: Array) -> Array:
        """Return log λ without the offset. The terms are summed in single precision, so a caller may store them so."""
        result = np.zeros(values.shape[1], np.float32)
        for component, span in self.spans:
            add = self._adder(component, beta[span])
            for chunk in slices(len(result), _CHUNK):
                result[chunk] += add(values[:, chunk])
        missed = np.flatnonzero(np.isnan(result))
        result[missed] = np.clip(super().predictor(np.r_[0, beta[1:]], values[:, missed]), -1e38, 1e38)
        return np.add(result, beta[0], dtype=float)

    def _adder(self, component: Any, beta: Array) -> Callable[[Array], Array]:
        """A function that gives what the component adds to log λ."""
        if not isinstance(component, (Niche, BiasCurves)):
            terms = np.empty(component.size * _CHUNK, _precision_for(beta) if isinstance(component, Field) else float)
            return partial(_sum_of_terms, component.fill, beta, terms)
        tables = self._cached(beta, partial(_CurveTables, component, beta))
        if not isinstance(component, Niche) or not len(component.joint_centres):
            return lambda values: tables.look_up(values)[0]
        joint = beta[component.first_joint :]
        terms = np.empty(len(joint) * _CHUNK, _precision_for(joint))

        def add(values: Array) -> Array:
            effects, warped = tables.look_up(values)
            return effects + _sum_of_terms(component.fill_joint, joint, terms, warped)

        return add

    def variances(self, covariance: Array, values: Array) -> Array:
        """Return the variance of log λ at each point, as |Rx|² with RᵀR = C. R is triangular, which halves the work."""
        root = self._cached(covariance, partial(_triangular_root, covariance))
        if _precision_for(root / 8) is float:
            return super().variances(covariance, values)
        result = np.empty(values.shape[1])
        for chunk, matrix in self.chunks(values, np.float32):
            multiply_by_triangle(root, matrix)
            result[chunk] = np.einsum("ij,ij->j", matrix, matrix)
        return result


def _sum_of_terms(fill: Callable[[Array, Array], None], beta: Array, scratch: Array, values: Array) -> Array:
    terms = scratch[: len(beta) * values.shape[1]].reshape(len(beta), values.shape[1])
    fill(values, terms)
    return product(beta, terms, np.empty(values.shape[1], terms.dtype))


def _triangular_root(covariance: Array) -> Array:
    return np.asarray(np.linalg.qr(covariance_root(covariance), "r"), np.float32)
