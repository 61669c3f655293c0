"""A pooled fit while it is under way: each species' coefficients, its penalty and its likelihood."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.products import product
from ..choices import Form
from ..equations import information, log_likelihood, score
from ..fitting.likelihood import Evaluation
from ..fitting.solver import Penalty
from ..terms.basis import Basis
from .block_information import Block, no_shared_maximum, shared_covariance
from .community import Clumping, Community, Species
from .plots import Plots, plots_at
from .terms import Habitat, habitat_of


class Tally(NamedTuple):
    """All that the likelihood needs of a species' records: Σx with and without their weights, and Σ log effort."""

    totals: Array
    unweighted: Array
    offsets: float
    weights: Array | None


class Visit(NamedTuple):
    """A species' likelihood at the coefficients where it was last computed.

    `of_records` is the records' part of the information.
    """

    beta: Array
    evaluation: Evaluation
    of_records: Array

    def expanded(self, beta: Array) -> Evaluation:
        """Approximate the likelihood at nearby coefficients, by its second-order expansion."""
        step = beta - self.beta
        fall = product(step, self.evaluation.information)
        value = self.evaluation.log_likelihood + step @ (self.evaluation.score - fall / 2)
        return Evaluation(float(value), self.evaluation.score - fall, self.evaluation.information)


@dataclass(eq=False)
class Member:
    """One species. Its vectors cover all the common basis, so all members repeat the shared coefficients."""

    species: Species
    habitat: Habitat
    # The species-specific terms that it estimates, as opposed to the shared ones.
    own: Array
    tally: Tally
    # The constant map that fits best.
    flat: Array
    beta: Array
    penalty: Penalty
    # The penalty's quadratic part without the extra shrinkage, where there are smooth terms.
    prior: Array | None = None
    clumping: Clumping | None = None
    visit: Visit = field(init=False)

    @property
    def evaluation(self) -> Evaluation:
        """The likelihood at the present coefficients."""
        return self.visit.expanded(self.beta)

    @property
    def log_likelihood(self) -> float:
        """The log-likelihood at the present coefficients, with each record counted once."""
        return float(self.evaluation.log_likelihood + (self.tally.unweighted - self.tally.totals) @ self.beta)


class Pool:
    """The species of a pooled fit, with their common basis and the penalty on the shared terms.

    `recording` is the position of γ in the basis. The habitat's terms come before it, and the bias terms after.
    """

    def __init__(self, community: Community, form: Form, basis: Basis) -> None:
        self.community, self.form, self.basis = community, form, basis
        self.recording = habitat_of(basis).size
        self.site_terms = habitat_of(basis).matrix(community.sites)
        self.members: list[Member] = []
        # Why each species that has left could not be fitted.
        self.failures: dict[str, str] = {}
        self.shared_penalty = Penalty.none(basis.size)

    @property
    def shared(self) -> Array:
        """The positions of the bias terms, or none if no species has records."""
        recorded = any(member.species.count for member in self.members)
        return np.arange(self.recording + 1, self.basis.size if recorded else 0)

    @property
    def log_likelihood(self) -> float:
        return sum(member.log_likelihood for member in self.members)

    def dismiss(self, member: Member, reason: FitError) -> None:
        """Take a species out of the fit, and note why."""
        self.members = [other for other in self.members if other is not member]
        self.failures[member.species.name] = str(reason)

    def terms_at_sites(self, species: Species) -> Array:
        """Return the habitat's design matrix at the sites where a species was looked for."""
        everywhere = len(species.visited) == self.site_terms.shape[1]
        return self.site_terms if everywhere else self.site_terms[:, species.visited]

    def plots(self, species: Species, beta: Array) -> Plots:
        """Evaluate the likelihood of a species' survey plots at `beta`."""
        log_intensities = product(beta[: self.recording], self.terms_at_sites(species))
        log_counts = log_intensities + np.log(self.community.plot_areas(species))
        return plots_at(log_counts, species.found[species.visited] > 0)

    def site_sums(self, species: Species, residuals: Array, curvatures: Array) -> tuple[Array, Array]:
        """Return the survey's score Σ rx and information Σ wxxᵀ, in the common basis."""
        terms = self.terms_at_sites(species)
        size = self.basis.size
        habitat = slice(self.recording)
        gradient, curvature = np.zeros(size), np.zeros((size, size))
        gradient[habitat] = product(residuals, terms.T)
        curvature[habitat, habitat] = information(terms, curvatures)
        return gradient, curvature

    def evaluate(self, member: Member, beta: Array, of_records: Array) -> Visit:
        """Evaluate a species' likelihood from both sources. `of_records` is Σ wλxxᵀ over the region at `beta`."""
        totals = member.tally.totals
        value = log_likelihood(beta, totals, of_records[0, 0]) + member.tally.offsets
        evaluation = Evaluation(value, score(totals, of_records[0]), of_records)
        if len(member.species.visited):
            plots = self.plots(member.species, beta)
            gradient, curvature = self.site_sums(member.species, plots.residuals, plots.observed)
            evaluation = Evaluation(value + plots.log_likelihood, evaluation.score + gradient, of_records + curvature)
        return Visit(beta, evaluation, of_records)

    def of_survey(self, member: Member) -> tuple[Array, Array]:
        """Return the survey's score and its expected information, at the present coefficients."""
        plots = self.plots(member.species, member.beta)
        return self.site_sums(member.species, plots.residuals, plots.expected)

    def shared_covariance(self, blocks: Sequence[Block]) -> Array:
        """Return the covariance of the shared terms. Raises `FitError` if they cannot be estimated."""
        try:
            return shared_covariance(blocks, self.shared_penalty.subset(self.shared).quadratic)
        except FitError as error:
            raise no_shared_maximum() from error
