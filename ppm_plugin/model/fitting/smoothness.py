"""Choosing how smooth the smooth terms are, by the Laplace approximation to the marginal likelihood.

A contrast's variance is its group's expected one, times factors that the data choose: one for all the habitat's terms,
one for the group, and one for the covariate. So a covariate that matters gets room, and a useless one is shrunk flat.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ...runtime.arrays import Array, add_up
from ...runtime.products import gram, product
from ..terms.basis import Basis
from ..terms.curves import BiasCurves
from ..terms.field import Field
from ..terms.kernels import Prior
from ..terms.niche import Niche
from ..terms.polynomial import Classes
from ..terms.smooth_constants import COVARIATE_WEIGHT, EXPECTED_VARIANCE, GROUP_WEIGHT, LEVEL_WEIGHT, SQUARE_WEIGHT
from .likelihood import Likelihood
from .solver import Penalty, invert_positive, line_search, newton_step

_MOST_ROUNDS = 30
# In squared standard errors: a step this small ends the search.
_SETTLED = 0.2
# Records at the very edge of the conditions ask for ever more variance, and a penalty must remain to hold the fit.
_MOST_LOG_FACTOR = 6.0


def priors_of(basis: Basis, record_means: Array, shrink_classes: bool) -> list[Prior]:
    """Collect the priors of a basis's components, with their terms numbered as in the basis."""
    priors = []
    covariates = len(basis.of_kind(Classes)) + sum(len(niche.rows) for niche, _ in basis.of_kind(Niche))
    for component, span in basis.spans:
        local_priors = component.priors(record_means[span]) if isinstance(component, (Niche, BiasCurves, Field)) else []
        if shrink_classes and isinstance(component, Classes):
            root = np.sqrt(covariates) * np.eye(component.size)
            local_priors = [Prior("classes", root, np.arange(component.size), component.row)]
        priors += [prior._replace(terms=prior.terms + span.start) for prior in local_priors]
    return priors


class Variances:
    """The variance components of the penalised terms: estimates them, and gives the penalty that follows.

    Each row of `root` is a contrast of the coefficients. `penalised` is a mask of the terms that have a prior.
    """

    def __init__(self, basis: Basis, priors: list[Prior]) -> None:
        counts = [len(prior.root) for prior in priors]
        self.root, self.centre = np.zeros((sum(counts), basis.size)), np.zeros(basis.size)
        for prior, end in zip(priors, np.cumsum(counts)):
            self.root[end - len(prior.root) : end, prior.terms] = prior.root / np.sqrt(EXPECTED_VARIANCE[prior.group])
            self.centre[prior.terms] += prior.centre
        self.penalised = self.root.any(axis=0)

        def numbered(label: Callable[[Prior], object]) -> Array:
            """Number each contrast by its prior's label. Number 0 is for contrasts without such a factor."""
            labels = [None, *map(label, priors)]
            return np.repeat([labels.index(name) for name in labels[1:]], counts).astype(np.intp)

        self._of_squares = numbered(lambda p: "square" if p.group == "squares" else None)
        self.of_habitat = numbered(lambda p: None if p.group == "bias" else "habitat")
        # Each layer of factors: which one a contrast has, and how many degrees of freedom hold it near 1.
        self._layers = [
            (self.of_habitat, LEVEL_WEIGHT),
            (numbered(lambda p: None if p.group == "bias" else p.group), GROUP_WEIGHT),
            (numbered(lambda p: p.covariate if p.group == "squares" else None), SQUARE_WEIGHT),
            (numbered(lambda p: None if p.covariate < 0 else p.covariate), COVARIATE_WEIGHT),
        ]
        self._logs = np.zeros((len(self._layers), len(priors) + 1))

    def _precisions(self) -> Array:
        return np.exp(-add_up(logs[which] for logs, (which, _) in zip(self._logs, self._layers)))

    def penalty(self, extra_shrinkage: float = 1.0, dispersion: float = 1.0, square_factor: float = 1.0) -> Penalty:
        """Return the quadratic penalty for the present variances, multiplied by `dispersion`.

        `extra_shrinkage` multiplies it for the habitat alone: bias that is smoothed away would pass for habitat.
        `square_factor` multiplies the variance of the parabolas' squares.
        """
        weights = dispersion * self._precisions() * np.where(self.of_habitat, extra_shrinkage, 1)
        weights /= np.where(self._of_squares, square_factor, 1)
        return Penalty(gram(self.root.T * np.sqrt(weights)), self.centre, np.zeros(len(self.centre)))

    def estimate(self, likelihood: Likelihood, dispersion: float, other: Penalty, terms: Array, start: Array) -> Array:
        """Choose the factors on the likelihood ÷ `dispersion`, and return coefficients near the maximum.

        Newton steps and updates of the factors take turns. `other` is a further penalty that applies meanwhile.
        """

        def combined_penalty() -> Penalty:
            smoothing = self.penalty(1.0, dispersion)
            return replace(smoothing, quadratic=smoothing.quadratic + other.quadratic).subset(terms)

        beta = start[terms]
        evaluate = partial(likelihood.evaluate, terms=terms)
        root = self.root[:, terms]
        evaluation = evaluate(beta)
        combined = combined_penalty()
        for round_number in range(_MOST_ROUNDS):
            for _ in range(2 if round_number else 0):
                covariance = invert_positive(evaluation.information + combined.quadratic)
                best = beta + covariance @ (evaluation.score - combined.pull(beta))
                errors = dispersion * np.einsum("ij,ij->i", product(root, covariance), root)
                self._update(root @ (best - combined.centre), errors)
                combined = combined_penalty()
            step = newton_step(beta, evaluation, combined)
            decrement = step @ (evaluation.information + combined.quadratic) @ step
            if round_number > 1 and decrement < _SETTLED * dispersion:
                break
            beta, evaluation = line_search(evaluate, beta, evaluation, step, combined)
        result = np.zeros(len(start))
        result[terms] = beta
        return result

    def _update(self, contrasts: Array, errors: Array) -> None:
        """MacKay's rule: a factor is its contrasts' squared size over their effective degrees of freedom."""
        precisions = self._precisions()
        squares = precisions * contrasts**2
        freedom = np.maximum(1 - precisions * errors, 0)
        for logs, (which, weight) in zip(self._logs, self._layers):
            size = np.bincount(which, squares, len(logs)) + weight * np.exp(-logs)
            rise = np.clip(np.log(size / (np.bincount(which, freedom, len(logs)) + weight)), -1, 1)
            rise = np.minimum(rise, _MOST_LOG_FACTOR - logs)
            rise[0] = 0
            logs += rise
            squares = squares * np.exp(-rise[which])
