"""What a model knows of each variable: its role, and its spread over the region."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime.arrays import Array, find_sorted, slices, weighted_quantiles
from ..runtime.errors import PpmError
from ..runtime.limits import MAX_CLASSES
from ..runtime.products import gram
from ..runtime.progress import Progress
from ..runtime.text import listing, tr
from .quadrature import Part, Points

SAMPLE_SIZE = 50_000
QUANTILE_SHARES = np.linspace(0, 1, 101)
# What rounding to single precision leaves of a variable that the others determine.
_REDUNDANT = 1e-9
_STRONG_INFLATION = 10.0


class Role(str, Enum):
    COVARIATE = "covariate"
    CATEGORICAL = "categorical"
    BIAS = "bias"
    EFFORT = "effort"


@dataclass
class Variable:
    name: str
    role: Role
    minimum: float
    maximum: float
    mean: float
    sd: float
    two_valued: bool = False
    classes: list = field(default_factory=list)
    class_areas: list[float] = field(default_factory=list)
    # For a table's classes given as text, the text of class 0, 1, ….
    labels: list[str] = field(default_factory=list)
    # Of the band that it was read from. None where that is not known: for a table, and in a model of format 1.
    description: str | None = None

    def class_name(self, code: float) -> str:
        return self.labels[int(code)] if self.labels else str(int(code))


@dataclass
class Environment:
    """The variables over one region: exact moments, and a sample of points for whatever needs only a sketch."""

    variables: list[Variable]
    covariance: Array
    area: float
    sample: Points
    # Terms that were built on it.
    kept: dict[Any, Any] = field(default_factory=dict, init=False, repr=False)

    def rows(self, *roles: Role) -> list[int]:
        return [row for row, variable in enumerate(self.variables) if variable.role in roles]

    @property
    def total_effort(self) -> float:
        """Σ area × effort, or the area where there is no effort."""
        return self.area * next((self.variables[row].mean for row in self.rows(Role.EFFORT)), 1.0)

    @cached_property
    def quantiles(self) -> Array:
        table = np.zeros((len(self.variables), len(QUANTILE_SHARES)))
        for row in self.rows(Role.COVARIATE, Role.BIAS):
            table[row] = weighted_quantiles(self.sample.values[row], self.sample.weights, QUANTILE_SHARES)
            ends = self.variables[row].minimum, self.variables[row].maximum
            table[row] = np.clip(table[row], *ends)
            table[row, [0, -1]] = ends
        return table

    def with_sample(self, sample: Points) -> Environment:
        return replace(self, sample=sample)


def sample_positions(length: int, total: int) -> Array:
    """An even share of a part's points. The golden ratio keeps the picks off any period of the grid."""
    if total <= SAMPLE_SIZE:
        return np.arange(length)
    count = max(1, round(length * SAMPLE_SIZE / total))
    ranks = np.arange(count)
    return np.unique(((ranks + (ranks * 0.6180339887498949) % 1) * (length / count)).astype(np.intp))


def summarise_environment(
    names: Sequence[str],
    roles: Sequence[Role],
    parts: Sequence[Part],
    size: int,
    progress: Progress,
    descriptions: Sequence[str] = (),
) -> Environment:
    """One pass over the region. Rows past the named ones (coordinates) are only sampled."""
    count = len(names)
    origin = parts[0]().values[:count, :1].astype(float)
    class_rows = [row for row, role in enumerate(roles) if role == Role.CATEGORICAL]

    def summarise(part: Part) -> tuple:
        values, weights = part()
        moments = np.zeros((count + 1, count + 1))
        for chunk in slices(len(weights), 32_768):
            root = np.sqrt(weights[chunk])
            shifted = np.empty((count + 1, len(root)))
            np.subtract(values[:count, chunk], origin, out=shifted[:count])
            shifted[count] = 1
            shifted *= root
            moments += gram(shifted)
        searched = weights * (values[roles.index(Role.EFFORT)] > 0) if Role.EFFORT in roles else weights
        classes = [_class_areas(names[row], values[row], searched) for row in class_rows]
        picks = sample_positions(len(weights), size)
        sample = Points(values[:, picks].astype(float), weights[picks] * (len(weights) / len(picks)))
        return moments, [_extremes(row) for row in values[:count]], classes, sample

    moments, extremes, classes, samples = zip(*progress.map(summarise, parts))
    total = np.sum(moments, axis=0)
    area = float(total[count, count])
    shift = total[count, :count] / area
    covariance = total[:count, :count] / area - np.outer(shift, shift)
    variables = []
    for row, (name, role) in enumerate(zip(names, roles)):
        seen = np.unique(np.concatenate([part[row] for part in extremes]))
        mean, sd = float(origin[row, 0] + shift[row]), float(np.sqrt(max(covariance[row, row], 0)))
        variables.append(Variable(name, role, float(seen[0]), float(seen[-1]), mean, sd, len(seen) == 2))
    for variable, description in zip(variables, descriptions):
        variable.description = description
    for index, row in enumerate(class_rows):
        codes, areas = _class_areas(names[row], *map(np.concatenate, zip(*(part[index] for part in classes))))
        variables[row].classes, variables[row].class_areas = codes[areas > 0].tolist(), areas[areas > 0].tolist()
    sample = Points(np.hstack([s.values for s in samples]), np.concatenate([s.weights for s in samples]))
    return Environment(variables, covariance, area, sample)


def _extremes(values: Array) -> Array:
    """The least and greatest value, and one between them if there is any."""
    low, high = values.min(), values.max()
    for stretch in (values[:: len(values) // 64 + 1], values):
        between = stretch[(stretch > low) & (stretch < high)]
        if len(between):
            break
    return np.array([low, high, *between[:1]], float)


def not_categorical(name: str) -> PpmError:
    return PpmError(
        tr(
            "{name} holds measurements, not classes (classes are whole numbers, at most {most} different ones). "
            "Give it as a continuous covariate.",
            name=name,
            most=MAX_CLASSES,
        )
    )


def _class_areas(name: str, codes: Array, weights: Array) -> tuple[Array, Array]:
    classes = np.unique(codes).astype(float)
    if len(classes) > MAX_CLASSES or np.any(classes != np.round(classes)):
        raise not_categorical(name)
    return classes, np.bincount(np.searchsorted(classes, codes), weights, len(classes))


def count_classes(variable: Variable, codes: Array) -> Array:
    position, known = find_sorted(np.array(variable.classes), codes)
    return np.bincount(position[known], minlength=len(variable.classes))


def independent_rows(products: Array, tolerance: float) -> list[int]:
    """Walk through the rows in order, and keep each that the kept ones do not determine."""
    scale = np.sqrt(np.where(np.diag(products) > 0, np.diag(products), np.inf))
    products = products / np.outer(scale, scale)
    factor = np.zeros_like(products)
    kept: list[int] = []
    for row in range(len(products)):
        rest = products[row, row:] - factor[: len(kept), row] @ factor[: len(kept), row:]
        if rest[0] > tolerance:
            factor[len(kept), row:] = rest / np.sqrt(rest[0])
            kept.append(row)
    return kept


def usable_rows(environment: Environment, progress: Progress) -> list[int]:
    """The variables that can enter a model. Each one left out, and strong collinearity, gets a warning."""
    variables = environment.variables
    rows = []
    for row in environment.rows(Role.COVARIATE, Role.CATEGORICAL, Role.BIAS):
        variable = variables[row]
        if variable.minimum == variable.maximum or len(variable.classes) == 1:
            progress.warn(tr("{name} is constant over the region, so it was left out.", name=variable.name))
        else:
            rows.append(row)
    continuous = [row for row in rows if variables[row].role != Role.CATEGORICAL]
    covariance = environment.covariance
    kept = [continuous[i] for i in independent_rows(covariance[np.ix_(continuous, continuous)], _REDUNDANT)]
    for row in (row for row in rows if variables[row].role == Role.CATEGORICAL):
        twins = [other for other in kept if variables[other].role == Role.CATEGORICAL]
        if all(len(independent_rows(covariance[np.ix_(*[np.array([t, row])] * 2)], _REDUNDANT)) == 2 for t in twins):
            kept.append(row)
    for row in sorted(set(rows) - set(kept)):
        progress.warn(tr("{name} repeats what other covariates hold, so it was left out.", name=variables[row].name))
    _warn_of_collinearity(environment, [row for row in kept if variables[row].role != Role.CATEGORICAL], progress)
    return sorted(kept)


def _warn_of_collinearity(environment: Environment, rows: list[int], progress: Progress) -> None:
    if len(rows) < 2:
        return
    covariance = environment.covariance[np.ix_(rows, rows)]
    sd = np.sqrt(np.diag(covariance))
    inflation = np.diag(np.linalg.inv(covariance / np.outer(sd, sd)))
    strong = [environment.variables[row].name for row, vif in zip(rows, inflation) if vif > _STRONG_INFLATION]
    if strong:
        progress.warn(
            tr(
                "Strong collinearity: {names} can largely be predicted from the other covariates (variance inflation "
                "up to {most}). That matters little for the fitted map, but their separate effects and any projection "
                "are uncertain.",
                names=listing(strong),
                most=round(inflation.max()),
            )
        )
