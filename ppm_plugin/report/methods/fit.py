"""The methods of a run, as a paragraph that can go into a paper."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence

import numpy as np
import scipy
from osgeo import gdal

from ...estimation.study_fit import FitResult
from ...geo.ground import area_unit
from ...model.choices import Engine, Form, Shrinkage, Weights, penalty_names
from ...model.saved.model import Model
from ...model.terms.curves import BiasCurves
from ...model.variables import Role
from ...read.rasters.matching import shown
from ...runtime.text import grouped, listing, show, tr
from ...runtime.version import VERSION
from ...study.reach import SEA_FRICTION
from ...study.reach_choice import margin_of
from ...study.study import Study


def fit_methods(result: FitResult, later_steps: Sequence[str] = (), sources: Sequence[str] = ()) -> list[str]:
    """The sentences on a fit. `later_steps` are those on what was done with it, and `sources` those on where its
    data came from."""
    fit = [*_data(result), *_model(result), *_bias(result), describe_errors(result.model)]
    return [*sources, *fit, *later_steps, _versions()]


def _names(model: Model, *roles: Role) -> str:
    return listing(
        (shown(model.variables[row]) for row in model.needed_rows() if model.variables[row].role in roles), 250
    )


def _data(result: FitResult) -> list[str]:
    study, summary = result.study, result.model.summary
    ledger, unit = study.ledger, study.cells.ground.unit
    return [
        tr(
            "Of {total} records in {name}, we used {used}, after leaving out {reasons}.",
            total=len(ledger.codes),
            name=study.source.name,
            used=summary.records,
            reasons=ledger.describe(),
        )
        if ledger.dropped
        else tr("We used all {total} records in {name}.", total=summary.records, name=study.source.name),
        tr(
            "We moved {count} records by up to {distance} {unit}, to the nearest cell with data.",
            count=ledger.snapped,
            distance=study.options.snap,
            unit=unit,
        )
        if ledger.snapped
        else "",
        tr(
            "The study region covered {area} {area_unit}, in cells about {size} {unit} wide.",
            area=grouped(summary.area) if summary.area >= 100 else summary.area,
            area_unit=area_unit(summary.in_km),
            size=show(study.cells.size, 2),
            unit=unit,
        ),
        tr("It was limited to the polygons of {name}.", name=study.stack.outline.name) if study.stack.outline else "",
        tr("It was limited to within {distance} {unit} of a record.", distance=study.options.buffer, unit=unit)
        if study.options.buffer
        else "",
        *describe_reach(study),
    ]


def _model(result: FitResult) -> list[str]:
    model, summary = result.model, result.model.summary
    shape = {
        Form.LINEAR: tr("a linear function"),
        Form.QUADRATIC: tr("a quadratic function"),
        Form.INTERACTIONS: tr("a quadratic function with pairwise interactions"),
        Form.SMOOTH: tr("a sum of smooth functions"),
        Form.FLEXIBLE: tr("a smooth function with interactions"),
    }[summary.form]
    measured, classes = _names(model, Role.COVARIATE), _names(model, Role.CATEGORICAL)
    weights = result.fit.plan.record_weights
    return [
        tr("We modelled the records as an inhomogeneous Poisson point process (Warton & Shepherd 2010)."),
        tr("Log intensity was {shape} of these covariates: {names}.", shape=shape, names=measured) if measured else "",
        tr("Each class of these categorical covariates had its own effect: {names}.", names=classes) if classes else "",
        "" if measured or classes else tr("No environmental covariate was used."),
        tr("That form had the lowest AIC of those compared.")
        if len(result.compared) > 1 and not summary.clustered
        else "",
        tr("That form had the lowest composite-likelihood AIC of those compared.")
        if len(result.compared) > 1 and summary.clustered
        else "",
        tr("A smooth spatial field (Matérn 3/2) was added, and is part of every map.") if model.has_field else "",
        tr(
            "The effects were shrunk by a penalty chosen by marginal likelihood, allowing for repeated and "
            "clumped records."
        )
        if result.fit.plan.prior is not None
        else "",
        tr("Cells with far more records than others like them were given less weight.")
        if weights is not None and np.ptp(weights) and not model.basis.is_binomial
        else "",
        tr(
            "The penalty was the {kind}, with strength {strength}.",
            kind=penalty_names()[summary.penalty].lower(),
            strength=summary.strength,
        )
        if summary.penalty
        else "",
        *([] if model.basis.is_binomial else _quadrature(result)),
        tr("The final fit was made by statsmodels.") if result.engine == Engine.STATSMODELS else "",
    ]


def _quadrature(result: FitResult) -> Iterator[str]:
    yield tr(
        "The likelihood was maximised as a weighted Poisson GLM on {points} quadrature points, {resolution} "
        "{unit} apart.",
        points=result.fit.rungs[-1].points,
        resolution=show(result.resolution, 2),
        unit=result.study.cells.ground.unit,
    )
    if result.study.options.weights == Weights.DIRICHLET:
        yield tr("Each point was weighted by its Dirichlet tile.")


def _bias(result: FitResult) -> Iterator[str]:
    model, stack = result.model, result.study.stack
    if not model.has_bias:
        yield tr("No correction was made for sampling bias.")
        return
    if stack.group_name:
        yield tr(
            "Sampling effort was the number of places in each cell at which any species of a target group was "
            "recorded (Phillips et al. 2009): {count} places in all, from {name} and the species' own records.",
            count=round(result.problem.environment.total_effort),
            name=stack.group_source,
        )
        if model.basis.is_binomial:
            yield tr(
                "We fitted the species' distinct places among them, cell by cell, by the binomial likelihood, in which "
                "a shared effort cancels (Diggle & Rowlingson 1994). The odds are the species' intensity relative to "
                "the rest of the group's."
            )
        else:
            yield tr("It entered as an offset, so points in other cells had no weight.")
    elif effort := _names(model, Role.EFFORT):
        yield tr("Sampling effort ({name}) entered as an offset.", name=effort)
    bias = _names(model, Role.BIAS)
    if isinstance(model.basis.bias, BiasCurves):
        yield tr("Observer bias was modelled by smooth functions of {names} (Warton et al. 2013).", names=bias)
    elif bias:
        yield tr("Observer bias was modelled as log-linear in {names} (Warton et al. 2013).", names=bias)
    yield tr("The corrected map holds the sampling terms constant.")


def describe_errors(model: Model) -> str:
    """Say where the standard errors came from."""
    if model.summary.penalty == Shrinkage.LASSO:
        return tr(
            "The lasso chooses terms as it fits them, so no standard errors or p-values are given. Bands and intervals "
            "take its choice as known, and so are too narrow."
        )
    if model.penalised and model.summary.clustered:
        return tr(
            "Standard errors came from the posterior covariance given the penalty, widened for the clustering that "
            "remained in the residuals."
        )
    if model.penalised:
        return tr("Standard errors came from the posterior covariance given the penalty.")
    if model.summary.clustered:
        return tr("Standard errors were sandwich estimates under a cluster process fitted to the residuals.")
    return tr("Standard errors came from the Fisher information, taking the records to be independent.")


def _versions() -> str:
    # The core never imports QGIS, but may be running inside it.
    qgis = getattr(sys.modules.get("qgis.core"), "Qgis", None)
    parts = [f"QGIS {qgis.QGIS_VERSION.split('-')[0]}"] if qgis else []
    parts += [f"GDAL {gdal.__version__}", f"NumPy {np.__version__}", f"SciPy {scipy.__version__}"]
    return tr(
        "The analysis used Point Process Models {version} ({software}).", version=VERSION, software=listing(parts)
    )


def describe_reach(study: Study) -> list[str]:
    """The sentences of a methods paragraph on the reach, if one was chosen."""
    if study.reach is None:
        return []
    sentences = [
        tr(
            "We limited the region to the species' accessible area (Barve et al. 2011): a concave hull of the records "
            "with a margin of {distance} {unit}, in which distances over the sea counted {times} times.",
            distance=margin_of(study),
            unit=study.cells.ground.unit,
            times=SEA_FRICTION,
        )
    ]
    if study.reach.heeds_effort:
        sentences.append(tr("The margin was widened over ground that had hardly been searched."))
    if count := len(study.reach.strays):
        sentences.append(tr("We left out the records that lay far from all others ({count}).", count=count))
    return sentences
