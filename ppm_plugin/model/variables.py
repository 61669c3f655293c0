"""What a model knows of each variable: its role, and its spread over the region."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime.arrays import GOLDEN, Array, find_sorted, slices, weighted_quantiles
from ..runtime.errors import PpmError
from ..runtime.limits import MAX_CLASSES
from ..runtime.products import gram
from ..runtime.progress import Progress
from ..runtime.text import listing, tr
from .quadrature import Part, Points, joined

SAMPLE_SIZE = 50_000
QUANTILE_SHARES = np.linspace(0, 1, 101)
# What rounding to single precision leaves of a variable that the others determine.
_REDUNDANT = 1e-9
_STRONG_INFLATION = 10.0


class Role(str, Enum):
    """How a variable enters a model."""

    COVARIATE = "covariate"
    CATEGORICAL = "categorical"
    BIAS = "bias"
    EFFORT = "effort"


@dataclass
class Variable:
    """One variable's name, role and area-weighted summary over the region."""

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
        """Return the text that users know a class by."""
        return self.labels[int(code)] if self.labels else str(int(code))


@dataclass
class Environment:
    """The variables over one region: exact moments, and a sample of points for whatever needs only a sketch."""

    variables: list[Variable]
    covariance: Array
    area: float
    sample: Points
    # Terms that were built on it.
    term_cache: dict[Any, Any] = field(default_factory=dict, init=False, repr=False)

    def rows(self, *roles: Role) -> list[int]:
        """Return the numbers of the variables that have any of these roles."""
        return [row for row, variable in enumerate(self.variables) if variable.role in roles]

    @property
    def total_effort(self) -> float:
        """Σ area × effort, or the area where there is no effort."""
        return self.area * next((self.variables[row].mean for row in self.rows(Role.EFFORT)), 1.0)

    @cached_property
    def quantiles(self) -> Array:
        """Area-weighted quantiles at `QUANTILE_SHARES`: a row for each variable, of zeros for classes and effort."""
        table = np.zeros((len(self.variables), len(QUANTILE_SHARES)))
        for row in self.rows(Role.COVARIATE, Role.BIAS):
            table[row] = weighted_quantiles(self.sample.values[row], self.sample.weights, QUANTILE_SHARES)
            ends = self.variables[row].minimum, self.variables[row].maximum
            table[row] = np.clip(table[row], *ends)
            table[row, [0, -1]] = ends
        return table

    def with_sample(self, sample: Points) -> Environment:
        """Return a copy with another sample."""
        return replace(self, sample=sample)


def sample_positions(length: int, total: int) -> Array:
    """Pick a part's even share of the sample. The part has `length` of the region's `total` points."""
    if total <= SAMPLE_SIZE:
        return np.arange(length)
    count = max(1, round(length * SAMPLE_SIZE / total))
    ranks = np.arange(count)
    return np.unique(((ranks + (ranks * GOLDEN) % 1) * (length / count)).astype(np.intp))


def summarise_environment(
    names: Sequence[str],
    roles: Sequence[Role],
    parts: Sequence[Part],
    size: int,
    progress: Progress,
    descriptions: Sequence[str] = (),
) -> Environment:
    """Summarise each variable over a region of `size` points, in one pass.

    Rows past the named ones (coordinates) are only sampled.
    """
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
        mean = float(origin[row, 0] + shift[row])
        sd = float(np.sqrt(max(covariance[row, row], 0)))
        variables.append(Variable(name, role, float(seen[0]), float(seen[-1]), mean, sd, len(seen) == 2))
    for variable, description in zip(variables, descriptions):
        variable.description = description
    for index, row in enumerate(class_rows):
        codes, areas = _class_areas(names[row], *map(np.concatenate, zip(*(part[index] for part in classes))))
        variables[row].classes = codes[areas > 0].tolist()
        variables[row].class_areas = areas[areas > 0].tolist()
    return Environment(variables, covariance, area, joined(samples))


def _extremes(values: Array) -> Array:
    """The least and greatest value, and one between them if there is any."""
    low, high = values.min(), values.max()
    for stretch in (values[:: len(values) // 64 + 1], values):
        between = stretch[(stretch > low) & (stretch < high)]
        if len(between):
            break
    return np.array([low, high, *between[:1]], float)


def not_categorical(name: str) -> PpmError:
    """Make the error for a variable that was given as classes but holds measurements."""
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
    """Count the codes in each of a variable's classes. Unknown codes are left out."""
    position, known = find_sorted(np.array(variable.classes), codes)
    return np.bincount(position[known], minlength=len(variable.classes))


def independent_rows(products: Array, tolerance: float) -> list[int]:
    """Return the rows of a Gram matrix that earlier rows do not determine.

    A row is dropped if they leave no more than the share `tolerance` of its diagonal entry unexplained.
    """
    scale = np.sqrt(np.where(np.diag(products) > 0, np.diag(products), np.inf))
    products = products / np.outer(scale, scale)
    factor = np.zeros_like(products)
    independent: list[int] = []
    for row in range(len(products)):
        residual = products[row, row:] - factor[: len(independent), row] @ factor[: len(independent), row:]
        if residual[0] > tolerance:
            factor[len(independent), row:] = residual / np.sqrt(residual[0])
            independent.append(row)
    return independent


def usable_rows(environment: Environment, progress: Progress) -> list[int]:
    """Return the variables that can enter a model. Each one left out gets a warning."""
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
    usable = [continuous[i] for i in independent_rows(covariance[np.ix_(continuous, continuous)], _REDUNDANT)]
    for row in (row for row in rows if variables[row].role == Role.CATEGORICAL):
        pairs = [np.array([other, row]) for other in usable if variables[other].role == Role.CATEGORICAL]
        if all(len(independent_rows(covariance[np.ix_(pair, pair)], _REDUNDANT)) == 2 for pair in pairs):
            usable.append(row)
    for row in sorted(set(rows) - set(usable)):
        progress.warn(tr("{name} repeats what other covariates hold, so it was left out.", name=variables[row].name))
    return sorted(usable)


def warn_of_collinearity(environment: Environment, rows: list[int], progress: Progress) -> None:
    """Warn that these variables' coefficients cannot be read one by one, if the others largely predict some."""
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
                "up to {most}), so do not read their coefficients one by one. The flexible form (FORM) copes with "
                "this.",
                names=listing(strong),
                most=round(inflation.max()),
            )
        )
