"""Ranking subsets of the covariates, in the paper's forms, on one quadrature and one set of records."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...runtime.errors import FitError
from ...runtime.progress import Progress
from ..choices import Form
from ..equations import akaike
from ..terms.basis import Basis
from ..terms.specification import PAPER_FORMS, Specification
from ..variables import Role
from .problem import Problem
from .refinement import Fit, Refinement, climb

MOST_FOR_ALL_SUBSETS = 12
_WARM_UP_POINTS = 12_000


@dataclass
class Candidate:
    """One subset of the covariates in one form, with its fit or the reason why it has none."""

    form: Form
    rows: tuple[int, ...]
    names: list[str]
    terms: int
    log_likelihood: float = np.nan
    failure: str = ""
    # By term, for neighbours to start from.
    estimates: dict[str, float] | None = None
    criterion: float = np.inf

    @property
    def aic(self) -> float:
        return akaike(self.log_likelihood, self.terms)


class Search:
    """A search over subsets of the covariates: all subsets of a few, and stepwise among many.

    Bias covariates are in every model. Each candidate is fitted once, however many criteria rank it.
    """

    def __init__(self, problem: Problem, specification: Specification, progress: Progress) -> None:
        self.forms = PAPER_FORMS if specification.form == Form.AUTO else (specification.form,)
        self.specification = specification
        self.problem = problem
        self.variables = problem.environment.variables
        rows = problem.usable_rows(progress)
        self.always = [row for row in rows if self.variables[row].role == Role.BIAS]
        self.optional = tuple(row for row in rows if row not in self.always)
        self.stepwise = len(self.optional) > MOST_FOR_ALL_SUBSETS
        self.candidates: dict[tuple, Candidate] = {}
        # The fullest model that can be fitted is the hardest to integrate, so it settles the level for all.
        self.level = len(problem.ladder.sizes) - 1
        self.fullest: Fit | None = None
        for form in sorted(self.forms, reverse=True):
            try:
                refinement = Refinement(self.problem.unpenalised(form, self._basis(form, self.optional)))
            except FitError:
                continue
            level = climb(problem.ladder, [refinement], progress)
            if refinement.fit:
                self.level, self.fullest = level, refinement.fit
                break
        warm_up = int(np.searchsorted(problem.ladder.sizes[: self.level], _WARM_UP_POINTS)) - 1
        self._quadratures = [problem.ladder.level(level) for level in (warm_up, self.level) if level >= 0]

    def _basis(self, form: Form, rows: Sequence[int]) -> Basis:
        return self.problem.supported_basis(sorted([*rows, *self.always]), form, self.specification)

    def in_full(self, candidate: Candidate, progress: Progress) -> Fit:
        """Refit a candidate with its covariance, and its log-likelihood on every level up to the shared one."""
        refinement = Refinement(self.problem.unpenalised(candidate.form, self._basis(candidate.form, candidate.rows)))
        for level in range(self.level + 1):
            refinement.on(self.problem.ladder.level(level), progress)
        return refinement.result()

    def _fit(self, form: Form, rows: tuple[int, ...], progress: Progress) -> Fit:
        basis = self._basis(form, rows)
        nearest = self._nearest(form, rows)
        # A part of a model that has a maximum has one too.
        nested = (
            self.fullest is not None
            and form <= self.fullest.form
            and len(self.fullest.terms) == self.fullest.basis.size
        )
        start = np.array([nearest.get(name, 0.0) for name in basis.names(self.variables)]) if nearest else None
        refinement = Refinement(self.problem.unpenalised(form, basis, start, all_estimable=nested))
        for quadrature in self._quadratures:
            refinement.on(quadrature, progress, rough=nested)
        return refinement.result()

    def _nearest(self, form: Form, rows: tuple[int, ...]) -> dict[str, float] | None:
        """The estimates of the best fitted model that lacks at most one of these covariates."""
        smaller = [self.candidates.get(self._key(form, tuple(r for r in rows if r != row))) for row in (*rows, None)]
        fitted = [candidate for candidate in smaller if candidate and candidate.estimates]
        return max(fitted, key=lambda candidate: candidate.log_likelihood).estimates if fitted else None

    def _key(self, form: Form, rows: tuple[int, ...]) -> tuple:
        """Forms coincide where there is nothing to square or to multiply; such a model is listed once."""
        continuous = [self.variables[row] for row in rows if not self.variables[row].classes]
        return (
            rows,
            form > Form.LINEAR and any(not variable.two_valued for variable in continuous),
            form > Form.QUADRATIC and len(continuous) > 1,
        )

    def consider(self, models: Sequence[tuple[Form, tuple[int, ...]]], progress: Progress) -> None:
        """Fit the models that are new. They start only from models of earlier calls, so threads change nothing."""
        new = {self._key(*model): model for model in reversed(models) if self._key(*model) not in self.candidates}
        inner = progress.quiet(threads=1).unmeasured()

        def evaluate(model: tuple[Form, tuple[int, ...]]) -> Candidate:
            form, rows = model
            names = [self.variables[row].name for row in rows]
            try:
                fit = self._fit(form, rows, inner)
            except FitError as error:
                term_count = self.problem.term_count([*rows, *self.always], form)
                return Candidate(form, rows, names, term_count, failure=str(error))
            terms = fit.basis.names(self.variables)
            estimates = {terms[term]: fit.beta[term] for term in fit.terms}
            return Candidate(form, rows, names, len(estimates), fit.log_likelihood, estimates=estimates)

        self.candidates.update(zip(new, list(progress.map(evaluate, list(new.values())))))

    def run(self, criterion: Callable[[Candidate], float], progress: Progress) -> list[Candidate]:
        """Search, and rank all that was fitted so far, best first."""

        def ranked() -> list[Candidate]:
            for candidate in self.candidates.values():
                candidate.criterion = np.inf if candidate.failure else criterion(candidate)
            return sorted(self.candidates.values(), key=lambda c: (c.criterion, c.terms, c.form, c.rows))

        if not self.stepwise:
            for size in range(len(self.optional) + 1):
                subsets = itertools.combinations(self.optional, size)
                self.consider([(form, rows) for rows in subsets for form in self.forms], progress)
            return ranked()
        self.consider([(form, self.optional) for form in self.forms], progress)
        for form in progress.each(self.forms):
            current: tuple[int, ...] = ()
            while True:
                options = [current] + [tuple(sorted(set(current) ^ {row})) for row in self.optional]
                self.consider([(form, rows) for rows in options], progress)
                ranked()
                best = min(options, key=lambda rows: self.candidates[self._key(form, rows)].criterion)  # noqa: B023
                if best == current:
                    break
                current = best
        return ranked()
