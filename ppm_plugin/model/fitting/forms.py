"""Which forms to fit for a specification, and fitting them."""

from __future__ import annotations

from dataclasses import replace

from ...runtime.errors import FitError
from ...runtime.limits import MAX_TERMS
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..choices import Form, Shrinkage, form_names
from ..terms.polynomial import Classes, Polynomial
from ..terms.specification import PAPER_FORMS, RECORDS_PER_TERM, Specification
from ..variables import warn_of_collinearity
from .problem import Problem
from .refinement import Fit, Refinement, climb
from .tuning import needs_tuning, tuned_plans

_FEW_RECORDS = 10


def fit_forms(
    problem: Problem,
    specification: Specification,
    progress: Progress,
    rows: list[int] | None = None,
    near: Fit | None = None,
) -> tuple[list[Fit], int]:
    """Fit the forms that the specification allows. Returns the fits, simplest first, and the level that they share.

    `rows` are the variables to use, by default all that can be. `near` is a fit to start from, if its terms are ours.
    """
    usable = problem.usable_rows(progress)
    rows = usable if rows is None else [row for row in usable if row in rows]
    if specification.form >= Form.SMOOTH and specification.penalty != Shrinkage.NONE:
        progress.warn(tr("The smooth and flexible forms carry their own penalty, so PENALTY was not used."))
    if specification.strength is not None and specification.penalty == Shrinkage.NONE:
        progress.warn(tr("STRENGTH has no effect without a penalty, so it was not used."))
    forms = _forms_to_try(problem, rows, specification, progress)
    bases = {form: problem.supported_basis(rows, form, specification) for form in forms}
    fullest, variables = bases[forms[-1]], problem.environment.variables
    if needs_tuning(fullest, forms[-1], specification):
        start = near.beta if near and near.basis.names(variables) == fullest.names(variables) else None
        try:
            plans = tuned_plans(problem, bases, specification, progress, start)
        except FitError:
            if not _may_fall_back(specification, forms):
                raise
            plans = []
    else:
        plans = [problem.unpenalised(form, basis) for form, basis in bases.items()]
    refinements = [Refinement(plan) for plan in plans]
    level = climb(problem.ladder, refinements, progress, rough=near is not None) if plans else 0
    fitted = [refinement.fit for refinement in refinements if refinement.fit]
    if not fitted and _may_fall_back(specification, forms):
        progress.warn(tr("None of the paper's forms has a maximum for these records, so the flexible form was used."))
        return fit_forms(problem, replace(specification, form=Form.FLEXIBLE), progress, rows)
    if not fitted:
        raise refinements[0].failure
    for failed in refinements:
        if not failed.fit:
            name = form_names()[failed.plan.form]
            progress.warn(tr("The form '{form}' was not compared. {reason}", form=name, reason=failed.failure))
    return fitted, level


def _may_fall_back(specification: Specification, forms: list[Form]) -> bool:
    return specification.form == Form.AUTO and forms != [Form.FLEXIBLE] and not specification.paper_forms_only


def _forms_to_try(problem: Problem, rows: list[int], specification: Specification, progress: Progress) -> list[Form]:
    if specification.form != Form.AUTO:
        return [specification.form]
    supported = [form for form in PAPER_FORMS if problem.places >= RECORDS_PER_TERM * problem.term_count(rows, form)]
    if Form.INTERACTIONS in supported:
        return supported
    if specification.penalty != Shrinkage.NONE:
        return [form for form in PAPER_FORMS if form == Form.LINEAR or problem.term_count(rows, form) <= MAX_TERMS]
    if specification.paper_forms_only:
        return supported or [Form.LINEAR]
    progress.info(
        tr(
            "Records at {count} places are too few for the paper's {terms} terms, so the flexible form is used.",
            count=problem.places,
            terms=problem.term_count(rows, Form.INTERACTIONS),
        )
    )
    return [Form.FLEXIBLE]


def least(fits: list[Fit], criteria: list[float]) -> Fit:
    """Return the fit with the least criterion. Forms can coincide, and then the simplest names the model."""
    return next(fit for fit, criterion in zip(fits, criteria) if criterion <= min(criteria) + 1e-6)


def warn_of_weak_points(problem: Problem, fit: Fit, progress: Progress) -> None:
    """Warn of few records, of terms that repeat others, and of classes without records."""
    variables = problem.environment.variables
    free = int(fit.plan.penalty.free[fit.terms].sum())
    if problem.count < _FEW_RECORDS:
        progress.warn(tr("With only {count} records the map is very uncertain.", count=problem.count))
    elif problem.places < _FEW_RECORDS:
        progress.warn(tr("The records lie at only {count} places, so the map is very uncertain.", count=problem.places))
    elif problem.places < RECORDS_PER_TERM * (free - 1):
        progress.warn(
            tr(
                "Records at {count} places are few for {terms} terms (ten for each is advised), so the map may follow "
                "chance. The flexible form guards against this.",
                count=problem.places,
                terms=free,
            )
        )
    if fit.form < Form.SMOOTH and fit.plan.strength is None:
        rows = [row for terms, _ in fit.basis.of_kind(Polynomial) for row in terms.rows]
        warn_of_collinearity(problem.environment, rows, progress)
    names, estimated = fit.basis.names(variables), set(fit.terms.tolist())
    if repeated := [name for term, name in enumerate(names) if term not in estimated]:
        progress.warn(tr("These terms repeat others and were left out: {names}.", names=listing(repeated)))
    for classes, _ in fit.basis.of_kind(Classes):
        if len(classes.empty):
            variable = variables[classes.row]
            progress.warn(
                tr(
                    "These classes of {name} hold no records, so their intensity is 0: {classes}.",
                    name=variable.name,
                    classes=listing(map(variable.class_name, classes.empty), 30),
                )
            )
