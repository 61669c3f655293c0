"""The paper's terms (linear, squares, products) and class effects, as columns of a design matrix."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...runtime.arrays import Array, find_sorted
from ..choices import Form
from ..variables import Variable, count_classes


class Component(Protocol):
    """A run of terms that are computed together."""

    @property
    def size(self) -> int: ...

    def names(self, variables: Sequence[Variable]) -> list[str]: ...

    def fill(self, values: Array, out: Array) -> None:
        """Write a row of `out` for each term."""


@dataclass
class Polynomial:
    """Products of one or two centred and scaled variables. Each term lists positions in `rows`.

    The linear terms come first, in the order of `rows`.
    """

    rows: list[int]
    centres: Array
    scales: Array
    products: list[list[int]]

    def __post_init__(self) -> None:
        self._runs = _runs(self.products, len(self.rows))

    @classmethod
    def of(cls, variables: Sequence[Variable], rows: Sequence[int], form: Form) -> Polynomial:
        """Make the terms of one of the paper's forms. A variable with two values gets no square."""
        products = [[i, i] for i, row in enumerate(rows) if form >= Form.QUADRATIC and not variables[row].two_valued]
        if form >= Form.INTERACTIONS:
            products += map(list, itertools.combinations(range(len(rows)), 2))
        centres, scales = np.array([variables[r].mean for r in rows]), np.array([variables[r].sd for r in rows])
        return cls(list(rows), centres, scales, products)

    @property
    def size(self) -> int:
        return len(self.rows) + len(self.products)

    @property
    def unpenalised_size(self) -> int:
        return self.size

    def names(self, variables: Sequence[Variable]) -> list[str]:
        linear = [variables[row].name for row in self.rows]
        return linear + [f"{linear[i]}^2" if i == j else f"{linear[i]}*{linear[j]}" for i, j in self.products]

    def fill(self, values: Array, out: Array) -> None:
        """Write the terms of xᵀβ₁ + xᵀBx into `out`: each xⱼ, then each xᵢxⱼ."""
        linear = out[: len(self.rows)]
        np.subtract(values[self.rows], self.centres[:, None], out=linear)
        linear *= 1 / self.scales[:, None]
        for left, right, target in self._runs:
            np.multiply(linear[left], linear[right], out=out[target])

    def to_raw_units(self) -> Array:
        """Return the matrix that takes our coefficients to those of (1, terms of the raw variables)."""
        count, centre, scale = len(self.rows), self.centres, self.scales
        matrix = np.zeros((1 + self.size, self.size))
        for i in range(count):
            matrix[[0, 1 + i], i] = -centre[i] / scale[i], 1 / scale[i]
        for term, (i, j) in enumerate(self.products, count):
            np.add.at(matrix[:, term], [0, 1 + i, 1 + j, 1 + term], [centre[i] * centre[j], -centre[j], -centre[i], 1])
            matrix[:, term] /= scale[i] * scale[j]
        return matrix


def _runs(products: list[list[int]], first: int) -> list[tuple[slice, slice, slice]]:
    """Group neighbouring products into single array operations; threads gain only on few, long calls."""
    runs: list[list[int]] = []
    for term, (i, j) in enumerate(products, first):
        if runs:
            left, right, _, length = runs[-1]
            if j == right + length and i == (j if left == right else left):
                runs[-1][3] += 1
                continue
        runs.append([i, j, term, 1])
    return [(slice(i, i + (n if i == j else 1)), slice(j, j + n), slice(term, term + n)) for i, j, term, n in runs]


@dataclass
class Classes:
    """An indicator for each of `estimated`. Classes in `empty` have intensity 0; `reference` has effect 0.

    A class outside `known` takes the indicators' area-weighted means, `average`.
    """

    row: int
    known: Array
    reference: float
    estimated: Array
    empty: Array
    average: Array

    @classmethod
    def of(cls, variable: Variable, row: int, records: Array, shrunk: bool, with_reference: bool = True) -> Classes:
        """Make a variable's indicators. The reference is the class with most records.

        Classes without records get an effect only if the effects are `shrunk`.
        """
        known, areas = np.array(variable.classes), np.array(variable.class_areas)
        counts = count_classes(variable, records[row])
        live = np.ones(len(known), bool) if shrunk else counts > 0
        reference = known[np.argmax(counts)]
        estimated = live & (known != reference) if with_reference else live
        return cls(row, known, float(reference), known[estimated], known[~live], areas[estimated] / areas[live].sum())

    @property
    def size(self) -> int:
        return len(self.estimated)

    def names(self, variables: Sequence[Variable]) -> list[str]:
        variable = variables[self.row]
        return [f"{variable.name}={variable.class_name(code)}" for code in self.estimated]

    def unseen(self, values: Array) -> Array:
        """Whether each point is in a class that the fit never saw."""
        return ~find_sorted(self.known, values[self.row])[1]

    def fill(self, values: Array, out: Array) -> None:
        out[:] = values[self.row] == self.estimated[:, None]
        out[:, self.unseen(values)] = self.average[:, None]
