"""The methods on cross-validation and on the covariates' importance."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.choices import BiasForm, Form, Shrinkage
from ...model.covariate_groups import LEAST_CORRELATION
from ...model.terms.specification import Specification
from ...model.variables import Role, Variable
from ...pipeline.species import TestedFit
from ...runtime.text import listing, tr
from ...validation.importance import Importance
from ..page.document import fixed
from .model import variables_of
from .statements import Topic, about


def describe_validation(tested: TestedFit) -> list[str]:
    """Say how one fit was tested and what it scored, or that it was not."""
    validation, fitted = tested.validation, tested.fitted
    if validation is None:
        if tested.method.folds:
            return about(Topic.UNTESTED, tr("Spatial cross-validation was tried but failed, so the model is untested."))
        return about(Topic.UNTESTED, tr("The model was not cross-validated."))
    unit, gap = fitted.study.cells.ground.unit, validation.refitter.gap
    variables = variables_of(fitted.model)
    blocks = tr(
        "We assessed prediction by {count}-fold cross-validation on square spatial blocks {size} {unit} wide (Roberts "
        "et al. 2017).",
        count=validation.folds.count,
        size=validation.folds.size,
        unit=unit,
    )
    gaps = tr("Training left out a gap of {distance} {unit} around each held-out block.", distance=gap, unit=unit)
    scores = tr(
        "Over the folds, the mean AUC was {auc}, and the mean continuous Boyce index (Hirzel et al. 2006), in moving "
        "windows of suitability, {boyce}. The mean gain in log-likelihood of a held-out record, over a map of uniform "
        "habitat, was {gain}.",
        auc=fixed(tested.score("auc")),
        boyce=fixed(tested.score("boyce_moving")),
        gain=fixed(tested.score("gain")),
    )
    return [
        *about(Topic.FOLDS, blocks, gaps if gap else ""),
        *describe_refits(fitted.specification, variables, fitted.fit.form),
        *describe_background(variables, fitted.model.basis.is_binomial),
        *about(Topic.SCORES, scores),
    ]


def describe_refits(specification: Specification, variables: Sequence[Variable], form: Form) -> list[str]:
    """Say what each fold estimated again, and what it took from the full fit. `form` is the full fit's."""
    roles = {variable.role for variable in variables}
    curved_bias = Role.BIAS in roles and specification.bias_form == BiasForm.SMOOTH
    chose_form = specification.form == Form.AUTO
    chose_smoothness = form >= Form.SMOOTH or specification.spatial or curved_bias
    chose_strength = form < Form.SMOOTH and specification.penalty != Shrinkage.NONE and specification.strength is None
    anew = [
        tr("the coefficients"),
        tr("the form") if chose_form else "",
        tr("the smoothness") if chose_smoothness else "",
        tr("the penalty's strength") if chose_strength else "",
    ]
    reused = [
        tr("the region"),
        tr("the sampling effort") if Role.EFFORT in roles else "",
        tr("the allowance for repeated and clumped records")
        if chose_form or chose_smoothness or chose_strength
        else "",
    ]
    return about(
        Topic.FOLDS,
        tr(
            "Each fold estimated {anew} from its training records alone, but took {reused} from the full fit.",
            anew=_joined(anew),
            reused=_joined(reused),
        ),
    )


def _joined(phrases: Sequence[str]) -> str:
    *others, last = filter(None, phrases)
    return tr("{others} and {last}", others=listing(others), last=last) if others else last


def describe_background(variables: Sequence[Variable], binomial: bool) -> list[str]:
    """Say what the held-out records were compared with. `binomial` is for a fit among a target group's places."""
    roles = {variable.role for variable in variables}
    weights = [
        tr("sampling effort") if Role.EFFORT in roles else tr("area"),
        tr("the fitted observer bias") if Role.BIAS in roles else "",
    ]
    return about(
        Topic.SCORES,
        tr("Only habitat was scored, without the terms for sampling.") if roles & {Role.EFFORT, Role.BIAS} else "",
        tr("The background of the scores was the held-out ground, weighted by {weights}.", weights=_joined(weights)),
        tr("For the AUC, that effort counted only the places of the target group's other species.") if binomial else "",
    )


def describe_importance(importance: Sequence[Importance]) -> list[str]:
    """Say how the covariates' importance was measured, if it was."""
    if not importance:
        return []
    grouping = tr(
        "For that, but not for the fit, correlated covariates were grouped by average linkage at |r| ≥ {least}.",
        least=LEAST_CORRELATION,
    )
    return about(
        Topic.IMPORTANCE,
        tr("The covariates' importance was measured by the held-out gain, under permutation and in a jackknife."),
        grouping if any(len(one.group.rows) > 1 for one in importance) else "",
    )
