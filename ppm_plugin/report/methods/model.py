"""The methods on the model's terms: its covariates, their form and the spatial field."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...model.choices import Form
from ...model.saved.model import Model
from ...model.variables import Role, Variable
from ...read.rasters.labels import BIOCLIM_VARIABLES
from ...read.rasters.matching import shown
from ...read.rasters.meanings import bioclimatic_meanings, meanings_of
from ...runtime.text import listing, tr
from .statements import Topic, about


def variables_of(model: Model) -> list[Variable]:
    """The variables that a model uses."""
    return [model.variables[row] for row in model.needed_rows()]


def names_in(variables: Iterable[Variable], role: Role) -> str:
    """List the variables that have this role. A bioclimatic one is named by its meaning, unless all 19 are there."""
    chosen = [variable for variable in variables if variable.role == role]
    bioclimatic = _bioclimatic(chosen)
    others = [shown(variable) for variable in chosen if variable.name not in bioclimatic]
    if len(bioclimatic) == len(set(bioclimatic.values())) == BIOCLIM_VARIABLES:
        return listing([tr("the 19 bioclimatic variables (bio1 to bio19)"), *others], 250)
    return listing([*(f"{name} ({label})" for name, label in bioclimatic.items()), *others], 250)


def _bioclimatic(variables: Sequence[Variable]) -> dict[str, str]:
    """The bioclimatic variables' meanings, by their names."""
    known = bioclimatic_meanings()
    # The bands that we fetch describe themselves by their meaning and a unit in brackets.
    labels = {name: meaning.label.split(" (")[0] for name, meaning in meanings_of(variables).items()}
    return {name: label for name, label in labels.items() if label in known}


def is_climate_alone(variables: Sequence[Variable]) -> bool:
    """Whether the habitat is described by bioclimatic variables, and by nothing else."""
    habitat = [variable for variable in variables if variable.role in (Role.COVARIATE, Role.CATEGORICAL)]
    return 0 < len(_bioclimatic(habitat)) == len(habitat)


def describe_process() -> list[str]:
    """Name the kind of model."""
    return about(
        Topic.TECHNIQUE,
        tr("We modelled the records as an inhomogeneous Poisson point process (Warton & Shepherd 2010)."),
    )


def describe_form(form: Form, variables: Sequence[Variable]) -> list[str]:
    """Say how log intensity depended on the covariates among these variables. `form` is not the automatic one."""
    if sum(variable.role == Role.COVARIATE for variable in variables) == 1:
        # It has no other to interact with.
        form = {Form.INTERACTIONS: Form.QUADRATIC, Form.FLEXIBLE: Form.SMOOTH}.get(form, form)
    shape = {
        Form.LINEAR: tr("a linear function"),
        Form.QUADRATIC: tr("a quadratic function"),
        Form.INTERACTIONS: tr("a quadratic function, with pairwise interactions,"),
        Form.SMOOTH: tr("a sum of smooth functions"),
        Form.FLEXIBLE: tr("a smooth function, with interactions,"),
    }[form]
    measured, classes = names_in(variables, Role.COVARIATE), names_in(variables, Role.CATEGORICAL)
    return about(
        Topic.COVARIATES,
        tr("Log intensity was {shape} of {names}.", shape=shape, names=measured) if measured else "",
        tr("Each class of these categorical covariates had its own effect: {names}.", names=classes) if classes else "",
        "" if measured or classes else tr("No environmental covariate was used."),
    )


def describe_field() -> list[str]:
    """Say that the model has a spatial field."""
    return about(
        Topic.AUTOCORRELATION,
        tr("A smooth spatial field (Matérn 3/2) took up what the covariates missed, and is part of the maps."),
    )
