"""A model's linear predictor: intercept, components and offset."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...runtime.arrays import Array, slices
from ...runtime.products import product
from .. import binomial
from ..equations import MAX_LOG_INTENSITY, expected_counts, log_intensity
from ..variables import Variable
from .polynomial import Classes, Component, Polynomial

# A chunk of the design matrix stays in cache, yet is long enough that threads seldom wait for the GIL.
_CHUNK_BYTES = 4_000_000
_LEAST_CHUNK = 1024


@dataclass
class Basis:
    """The terms of a model: log λ = β₀ + Σ components + log effort.

    `bias` is the component that the corrected map drops. `spans` says which coefficients belong to each component.
    Throughout, `values` has a row for each variable and a column for each point.

    With `records_a_place`, the effort counts a target group's places, the terms give the log odds that a place is the
    species', and λ = effort × that chance × the records at each of the species' places.
    """

    components: list[Any]
    bias: Any = None
    effort_row: int | None = None
    records_a_place: float | None = None
    spans: list[tuple[Component, slice]] = field(init=False)
    size: int = field(init=False)

    def __post_init__(self) -> None:
        self.spans, self.size = [], 1
        for component in self.components + ([self.bias] if self.bias else []):
            self.spans.append((component, slice(self.size, self.size + component.size)))
            self.size += component.size

    def names(self, variables: Sequence[Variable]) -> list[str]:
        """Return each term's name."""
        return ["Intercept"] + [name for component, _ in self.spans for name in component.names(variables)]

    def of_kind(self, kind: type | tuple[type, ...]) -> list[tuple[Any, slice]]:
        """Return the components of a type, each with its slice of the coefficients."""
        return [(component, span) for component, span in self.spans if isinstance(component, kind)]

    @property
    def has_bias(self) -> bool:
        """Whether there are bias terms or an effort offset."""
        return self.bias is not None or self.effort_row is not None

    @property
    def is_binomial(self) -> bool:
        """Whether the species is modelled as a part of its target group."""
        return self.records_a_place is not None

    def without_bias(self) -> Basis:
        """Return the basis without bias and effort. Its terms are the first of ours."""
        return Basis(self.components)

    def bias_alone(self) -> Basis:
        """Return the basis of bias and effort alone. Its terms after the intercept are the last of ours."""
        return Basis([], self.bias, self.effort_row)

    def matrix(self, values: Array, out: Array | None = None) -> Array:
        """Return the design matrix, with a row for each term and a column for each point."""
        out = np.empty((self.size, values.shape[1])) if out is None else out
        out[0] = 1
        for component, span in self.spans:
            component.fill(values, out[span])
        return out

    def exposure(self, values: Array) -> Array | None:
        """Return exp(offset): the effort, and 0 in classes without records. None where it is 1 throughout."""
        exposure = None if self.effort_row is None else values[self.effort_row].astype(float)
        for classes, _ in self.of_kind(Classes):
            if len(classes.empty):
                exposure = ~np.isin(values[classes.row], classes.empty) * (1.0 if exposure is None else exposure)
        return exposure

    def exposed(self, values: Array, weights: Array) -> tuple[Array, Array]:
        """Return the points with any exposure, and their weights times it."""
        exposure = self.exposure(values)
        if exposure is None:
            return values, weights
        live = np.flatnonzero(exposure)
        if len(live) == len(weights):
            return values, weights * exposure
        return values[:, live], weights[live] * exposure[live]

    def chunks(self, values: Array, precision: Any = float) -> Iterator[tuple[slice, Array]]:
        """Yield the design matrix piece by piece, each with its slice of the points. Each overwrites the one before."""
        length = max(_LEAST_CHUNK, _CHUNK_BYTES // np.dtype(precision).itemsize // self.size // 8 * 8)
        buffer = np.empty(self.size * min(length, values.shape[1]), precision)
        for chunk in slices(values.shape[1], length):
            out = buffer[: self.size * (chunk.stop - chunk.start)].reshape(self.size, -1)
            yield chunk, self.matrix(values[:, chunk], out)

    def predictor(self, beta: Array, values: Array) -> Array:
        """Return log λ at each point, without the offset."""
        result = np.empty(values.shape[1])
        for chunk, matrix in self.chunks(values):
            log_intensity(beta, matrix, out=result[chunk])
        return result

    def intensity(self, beta: Array, values: Array) -> Array:
        """Return λ at each point, with the offset."""
        intensity = self.predictor(beta, values)
        if self.records_a_place is None:
            np.exp(np.minimum(intensity, MAX_LOG_INTENSITY, out=intensity), out=intensity)
        else:
            intensity = self.records_a_place * binomial.share(intensity)
        exposure = self.exposure(values)
        return intensity if exposure is None else intensity * exposure

    def moments(self, beta: Array, terms: Array, weights: Array) -> tuple[Array, Array]:
        """Return the mean and the variance of the count at each point. `weights` include the exposure."""
        if self.is_binomial:
            return binomial.moments(log_intensity(beta, terms), weights)
        counts = expected_counts(beta, terms, weights)
        return counts, counts

    def variances(self, covariance: Array, values: Array) -> Array:
        """Return the variance of log λ at each point, xᵀCx."""
        result = np.empty(values.shape[1])
        for chunk, matrix in self.chunks(values):
            result[chunk] = np.einsum("ij,ij->j", product(covariance, matrix), matrix)
        return np.maximum(result, 0)

    def search(self, beta: Array, values: Array) -> Array:
        """Return how hard each place was searched, up to a constant: its effort times the bias terms' factor."""
        return self.bias_alone().intensity(np.r_[0, beta[self.without_bias().size :]], values)

    def to_raw_units(self) -> Array:
        """Return the matrix that takes the solver's coefficients to the reported ones."""
        matrix = np.eye(self.size)
        for polynomial, span in self.of_kind(Polynomial):
            raw = polynomial.to_raw_units()
            matrix[0, span], matrix[span, span] = raw[0], raw[1:]
        for classes, span in self.of_kind(Classes):
            # Where every class has its own shrunk effect, report each against the reference all the same.
            for reference in span.start + np.flatnonzero(classes.estimated == classes.reference):
                matrix[span, reference] -= 1
                matrix[0, reference] += 1
        return matrix
