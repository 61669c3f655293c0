"""Fitting from tables, with numpy and scipy alone."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from numbers import Real
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.blas import single_threaded_blas
from ..runtime.errors import PpmError
from ..runtime.limits import MAX_BANDS
from ..runtime.progress import Progress, WarningListener
from ..runtime.text import listing, tr
from .choices import Form, Shrinkage
from .fitting.dispersion import Dispersion, repeat_dispersion
from .fitting.forms import fit_forms, least, warn_of_weak_points
from .fitting.problem import Problem
from .fitting.refinement import Fit
from .quadrature import Levels, Points, Quadrature, in_memory
from .saved.assembly import assemble
from .saved.model import Model
from .table_columns import class_labels, column_of, encode
from .terms.specification import FORM_KEYS, PENALTY_KEYS, Specification
from .variables import SAMPLE_SIZE, Environment, Role, Variable, count_classes, summarise_environment

_FEW_DISTINCT_ROWS = 100


def parse_specification(
    form: str, penalty: str | None, strength: float | None, spatial: bool, seed: int
) -> Specification:
    """Check the Python API's arguments, and turn them into a `Specification`."""
    for name, value, allowed in (("form", form, FORM_KEYS), ("penalty", penalty, PENALTY_KEYS)):
        if value not in allowed:
            raise PpmError(
                tr(
                    "{name} must be one of {allowed}, not {value}.",
                    name=name,
                    allowed=listing(map(repr, allowed), 12),
                    value=repr(value),
                )
            )
    if strength is not None and not (isinstance(strength, Real) and 0 <= strength < math.inf):
        raise PpmError(tr("strength must be a number, 0 or more."))
    return Specification(
        Form(FORM_KEYS.index(form)),
        Shrinkage(PENALTY_KEYS.index(penalty)),
        None if strength is None else float(strength),
        spatial,
        seed,
    )


def fit_table(
    presences: Any,
    quadrature: Any,
    weights: Any = None,
    *,
    form: str = "auto",
    penalty: str | None = None,
    strength: float | None = None,
    categorical: Sequence[str] = (),
    spatial: Sequence[str] | None = None,
    seed: int = 1,
) -> Model:
    """Fit a Poisson point process by maximising Σ log λ(presence) − Σ weight × λ(quadrature row).

    A table maps column names to 1-D arrays; a pandas DataFrame is one. Each column of `quadrature` is a covariate,
    except the two coordinates that `spatial` names. `weights` is the area that each row stands for. Without it the
    rows are a background sample: each counts 1, presences not among them are added, and predictions are relative.

    >>> model = fit_table({"wet": [0] * 5 + [1] * 15}, {"wet": [0, 1]}, [50, 50], form="linear")
    >>> model.predict({"wet": [0, 1]})
    array([0.1, 0.3])
    """
    specification = parse_specification(form, penalty, strength, spatial is not None, seed)
    progress = Progress(WarningListener())
    if not all(hasattr(table, "keys") for table in (presences, quadrature)):
        raise PpmError(tr("A table must map column names to arrays, as a dict or a pandas DataFrame does."))
    coordinates = _names(spatial)
    classes = _names(categorical)
    if spatial is not None and len(set(coordinates)) != 2:
        raise PpmError(tr('spatial must name two columns, as in ("x", "y").'))
    for name in classes:
        column_of(quadrature, name)
    names = [str(name) for name in quadrature if str(name) not in coordinates]
    if not (names or coordinates) or len(names) > MAX_BANDS:
        raise PpmError(tr("The quadrature table needs between 1 and {most} covariates.", most=MAX_BANDS))
    roles = [Role.CATEGORICAL if name in classes else Role.COVARIATE for name in names]
    labels = [_labels(column_of(presences, n), column_of(quadrature, n)) if n in classes else [] for n in names]
    outline = [Variable(n, role, 0, 0, 0, 0, labels=texts) for n, role, texts in zip(names, roles, labels)]
    records = _values(presences, "presences", outline, coordinates)
    points = _values(quadrature, "quadrature", outline, coordinates)
    background = points.shape[1]
    points, weights = _with_weights(points, weights, records)
    integral = in_memory(records, Points(points, weights))
    parts = integral.parts

    with single_threaded_blas():
        environment = summarise_environment(names, roles, parts, len(weights), progress)
        if background < len(weights):
            # Knots and centres are saved with the model, so they must not be records.
            given = np.linspace(0, background - 1, min(background, SAMPLE_SIZE)).astype(int)
            environment = environment.with_sample(Points(points[:, given], weights[given]))
        for row, (variable, class_names) in enumerate(zip(environment.variables, labels)):
            variable.labels = class_names
            if not variable.minimum <= np.median(records[row]) <= variable.maximum and variable.sd:
                raise PpmError(
                    tr(
                        "Most presences lie outside the quadrature's range of {name}. Check that both are in the same "
                        "units.",
                        name=variable.name,
                    )
                )
            if variable.role == Role.CATEGORICAL and count_classes(variable, records[row]).sum() < records.shape[1]:
                raise PpmError(
                    tr(
                        "Some presences are in a class of {name} that no quadrature row has. Add rows for it.",
                        name=variable.name,
                    )
                )
        problem = _problem(environment, integral, Points(points, weights))
        fits, _ = fit_forms(problem, specification, progress)
        best = least(fits, [fit.aic for fit in fits])
        warn_of_weak_points(problem, best, progress)
        model, _ = assemble(problem, best, specification, parts, False, progress)
    model.coordinates = coordinates
    return model


def _names(names: Any) -> list[str]:
    if names is None:
        return []
    return [str(name) for name in names] if isinstance(names, Iterable) and not isinstance(names, str) else [str(names)]


def _labels(*columns: Array) -> list[str]:
    """Empty where the classes are numbers, which are their own codes."""
    if all(column.dtype.kind in "biuf" for column in columns):
        return []
    return sorted({label for column in columns for label in class_labels(column) if label is not None})


def _values(table: Any, title: str, variables: list[Variable], coordinates: list[str]) -> Array:
    columns = {variable.name: encode(variable, column_of(table, variable.name)) for variable in variables}
    columns.update({name: encode(None, column_of(table, name), name) for name in coordinates})
    if len({len(column) for column in columns.values()}) > 1:
        raise PpmError(tr("The table's columns differ in length."))
    for name, column in columns.items():
        if not len(column):
            raise PpmError(tr("The table {title} has no rows.", title=title))
        if not np.isfinite(column).all():
            raise PpmError(
                tr(
                    "The column {name} of {title} has a missing or infinite value in row {row}. Remove such rows.",
                    name=name,
                    title=title,
                    row=int(np.argmin(np.isfinite(column))),
                )
            )
    return np.array(list(columns.values()))


def _with_weights(points: Array, weights: Any, records: Array) -> tuple[Array, Array]:
    if weights is None:
        both = np.hstack([points, records])
        firsts = np.unique(_row_numbers(both), return_index=True)[1]
        points = np.hstack([points, both[:, np.sort(firsts[firsts >= points.shape[1]])]])
        return points, np.ones(points.shape[1])
    weights = encode(None, np.asarray(weights), "weights")
    weights = np.full(points.shape[1], weights) if weights.ndim == 0 else weights
    if weights.shape != (points.shape[1],) or not np.all(np.isfinite(weights) & (weights >= 0)) or not weights.any():
        raise PpmError(tr("weights must hold an area, 0 or more, for each quadrature row."))
    return points[:, weights > 0], weights[weights > 0]


def _row_numbers(values: Array) -> Array:
    """Identical rows of the table get one number."""
    rows = np.ascontiguousarray(values.T + 0.0)
    return np.unique(rows.view(f"V{rows.strides[0]}").ravel(), return_inverse=True)[1].ravel()


def _problem(environment: Environment, quadrature: Quadrature, points: Points) -> Problem:
    """Build the problem. A table has no cells, so identical rows are one place, unless few rows are distinct."""
    records, count = quadrature.records, len(points.weights)
    of_points, of_records = np.split(_row_numbers(np.hstack([points.values, records])), [count])
    areas = np.bincount(of_points, points.weights, of_records.max() + 1)[of_records]
    exposures = np.where(areas > 0, areas, np.median(points.weights))
    continuous = len(np.unique(of_points)) > max(_FEW_DISTINCT_ROWS, count / 2)
    place_of = np.unique(of_records, return_inverse=True)[1] if continuous else np.arange(len(of_records))

    def dispersion_of(fit: Fit) -> Dispersion:
        expected = np.bincount(of_points, points.weights * fit.basis.intensity(fit.beta, points.values))
        weights = np.ones(len(of_records)) if fit.plan.record_weights is None else fit.plan.record_weights
        repeats = repeat_dispersion(of_records, weights, float(expected @ expected))
        return Dispersion(repeats, repeats)

    # Records fall on rows in proportion to their weights, and each would share its row's.
    share = 0.5 * (points.weights @ points.weights) / points.weights.sum()
    uncovered = Points(records[:, areas == 0], np.full(np.count_nonzero(areas == 0), share))
    problem = Problem(environment, Levels([quadrature]), records, place_of, exposures, dispersion_of)
    problem.uncovered = None if areas.all() else uncovered
    return problem
