"""What the user asked for, and the terms that follow from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.limits import MAX_TERMS
from ...runtime.text import tr
from ..choices import BiasForm, Form, Shrinkage, form_names
from ..variables import Environment, Role
from .basis import Basis
from .curves import BiasCurves
from .field import Field
from .niche import Niche
from .polynomial import Classes, Polynomial

FORM_KEYS = ("auto", "linear", "quadratic", "interactions", "smooth", "flexible")
PAPER_FORMS = (Form.LINEAR, Form.QUADRATIC, Form.INTERACTIONS)
PENALTY_KEYS = (None, "lasso", "ridge")
RECORDS_PER_TERM = 10


@dataclass(frozen=True)
class Specification:
    """The model that the user asked for."""

    form: Form = Form.AUTO
    penalty: Shrinkage = Shrinkage.NONE
    strength: float | None = None
    spatial: bool = False
    seed: int = 1
    # Where forms 4 and 5 are not on offer.
    paper_forms_only: bool = False
    bias_form: BiasForm = BiasForm.LINEAR
    # Add the spatial field where it is likely to help. `spatial` forces it.
    auto_spatial: bool = False
    # For methods that are defined on the Poisson process: a target group's places are then an offset.
    poisson_only: bool = False

    @property
    def penalises(self) -> bool:
        """Whether a lasso or ridge penalty is in effect."""
        return self.penalty != Shrinkage.NONE and self.strength != 0


def build_basis(
    environment: Environment, rows: Sequence[int], records: Array, form: Form, specification: Specification
) -> Basis:
    """Build the terms of a form.

    `rows` are the variables to use; an effort raster is always used.
    """
    variables, smooth = environment.variables, form >= Form.SMOOTH
    continuous, categorical, bias = (
        [r for r in rows if variables[r].role == role] for role in (Role.COVARIATE, Role.CATEGORICAL, Role.BIAS)
    )
    components: list[Any] = []
    if continuous and smooth:
        components.append(Niche.of(environment, continuous, form == Form.FLEXIBLE, specification.seed))
    elif continuous:
        components.append(Polynomial.of(variables, continuous, form))
    shrunk = smooth or specification.penalises
    components += [Classes.of(variables[row], row, records, shrunk, not smooth) for row in categorical]
    if specification.spatial:
        components.append(Field.of(environment, specification.seed))
    effort = environment.rows(Role.EFFORT)
    return Basis(components, bias_terms(environment, bias, specification), effort[0] if effort else None)


def bias_terms(
    environment: Environment, rows: list[int], specification: Specification
) -> Polynomial | BiasCurves | None:
    """Build the terms of the bias covariates in `rows`, or return None if there are none.

    The algorithms that offer only the paper's forms have no penalty, so their curves get few knots instead.
    """
    if not rows:
        return None
    if specification.bias_form == BiasForm.LINEAR:
        return Polynomial.of(environment.variables, rows, Form.LINEAR)
    return BiasCurves.of(environment, rows, penalised=not specification.paper_forms_only)


def check_support(basis: Basis, free_terms: int, form: Form, places: int) -> None:
    """Raise `FitError` if a basis has too many terms, or too many unpenalised ones for the records.

    `places` counts the distinct cells that hold records.
    """
    name = form_names()[form]
    if basis.size > MAX_TERMS:
        raise FitError(
            tr(
                "The form '{form}' would have {terms} terms, and the limit is {most}; choose a simpler form or fewer "
                "covariates.",
                form=name,
                terms=basis.size,
                most=MAX_TERMS,
            )
        )
    if free_terms > 1 and places <= free_terms:
        raise FitError(
            tr(
                "The form '{form}' has {terms} terms, more than records in {places} different cells can support; "
                "choose a simpler form, fewer covariates, a penalty or the flexible form.",
                form=name,
                terms=free_terms,
                places=places,
            )
        )
