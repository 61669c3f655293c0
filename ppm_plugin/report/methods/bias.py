"""The methods on sampling bias."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.saved.model import Model
from ...model.terms.curves import BiasCurves
from ...model.variables import Role, Variable
from ...runtime.progress import Progress
from ...runtime.text import tr
from ...study.study import Landscape
from .model import names_in, variables_of
from .statements import Topic, about


def describe_target_group(landscape: Landscape) -> list[str]:
    """Say how a target group gave the effort, if there was one."""
    if not landscape.stack.group_name:
        return []
    return about(
        Topic.BIAS,
        tr(
            "Sampling effort was the number of places in each cell at which any species of a target group was "
            "recorded (Phillips et al. 2009): {count} places in the region, from {name} and the species' own records.",
            count=round(landscape.environment(Progress()).total_effort),
            name=landscape.stack.group_source,
        ),
    )


def describe_bias(variables: Sequence[Variable], curved: bool, binomial: bool) -> list[str]:
    """Say how the effort and the bias covariates among these variables entered the fit.

    `curved` is for smooth terms of bias, and `binomial` for a comparison with a target group.
    """
    effort, bias = names_in(variables, Role.EFFORT), names_in(variables, Role.BIAS)
    if not (effort or bias):
        return about(Topic.BIAS, tr("No correction was made for sampling bias."))
    sentences = []
    if binomial:
        sentences.append(
            tr(
                "We fitted the species' distinct places among those of the target group, cell by cell, by the binomial "
                "likelihood, in which a shared effort cancels (Diggle & Rowlingson 1994). The odds are the species' "
                "intensity relative to the rest of the group's."
            )
        )
    elif effort:
        sentences.append(tr("The log of sampling effort ({name}) entered as an offset.", name=effort))
    if bias and curved:
        sentences.append(
            tr("Observer bias was modelled by smooth functions of {names} (Warton et al. 2013).", names=bias)
        )
    elif bias:
        sentences.append(tr("Observer bias was modelled as log-linear in {names} (Warton et al. 2013).", names=bias))
    sentences.append(tr("The corrected intensity has one constant in place of the terms for sampling."))
    return about(Topic.BIAS, *sentences)


def describe_bias_of(model: Model) -> list[str]:
    """As `describe_bias`, for one model."""
    return describe_bias(variables_of(model), isinstance(model.basis.bias, BiasCurves), model.basis.is_binomial)


def intensity_name(corrected: bool) -> str:
    """What to call the intensity that suitability and the range come from."""
    return tr("corrected intensity") if corrected else tr("fitted intensity")
