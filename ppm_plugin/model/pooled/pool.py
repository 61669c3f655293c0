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
    """A species' likelihood where it was last worked out, with the records' own part of the information."""

    beta: Array
    at: Evaluation
    of_records: Array

    def expanded(self, beta: Array) -> Evaluation:
        """Nearby, to second order."""
        step = beta - self.beta
        fall = product(step, self.at.information)
        height = self.at.log_likelihood + step @ (self.at.score - fall / 2)
        return Evaluation(float(height), self.at.score - fall, self.at.information)


@dataclass(eq=False)
class Member:
    """One species. Its vectors cover the whole common basis, so all members repeat the shared coefficients."""

    species: Species
    habitat: Habitat
    # The terms that it estimates by itself.
    own: Array
    tally: Tally
    # The constant map that fits best.
    flat: Array
    beta: Array
    penalty: Penalty
    # The penalty's quadratic part without the smooth forms' caution, where there are smooth terms.
    prior: Array | None = None
    clumping: Clumping | None = None
    visit: Visit = field(init=False)

    @property
    def at(self) -> Evaluation:
        return self.visit.expanded(self.beta)

    @property
    def log_likelihood(self) -> float:
        """With each record counted once."""
        return float(self.at.log_likelihood + (self.tally.unweighted - self.tally.totals) @ self.beta)


class Pool:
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
        """The bias terms, while some species has records."""
        recorded = any(member.species.count for member in self.members)
        return np.arange(self.recording + 1, self.basis.size if recorded else 0)

    @property
    def log_likelihood(self) -> float:
        return sum(member.log_likelihood for member in self.members)

    def dismiss(self, member: Member, reason: FitError) -> None:
        self.members = [other for other in self.members if other is not member]
        self.failures[member.species.name] = str(reason)

    def terms_at_sites(self, species: Species) -> Array:
        everywhere = len(species.visited) == self.site_terms.shape[1]
        return self.site_terms if everywhere else self.site_terms[:, species.visited]

    def plots(self, species: Species, beta: Array) -> Plots:
        log_counts = product(beta[: self.recording], self.terms_at_sites(species)) + np.log(self.community.plot_area)
        return plots_at(log_counts, species.found[species.visited] > 0)

    def site_sums(self, species: Species, residuals: Array, curvatures: Array) -> tuple[Array, Array]:
        """The survey's score Σ rx and information Σ wxxᵀ, in the common basis."""
        terms, size, habitat = self.terms_at_sites(species), self.basis.size, slice(self.recording)
        gradient, curvature = np.zeros(size), np.zeros((size, size))
        gradient[habitat], curvature[habitat, habitat] = product(residuals, terms.T), information(terms, curvatures)
        return gradient, curvature

    def evaluate(self, member: Member, beta: Array, of_records: Array) -> Visit:
        """`of_records` is Σ wλxxᵀ over the region."""
        totals = member.tally.totals
        height = log_likelihood(beta, totals, of_records[0, 0]) + member.tally.offsets
        at = Evaluation(height, score(totals, of_records[0]), of_records)
        if len(member.species.visited):
            plots = self.plots(member.species, beta)
            gradient, curvature = self.site_sums(member.species, plots.residuals, plots.observed)
            at = Evaluation(height + plots.log_likelihood, at.score + gradient, of_records + curvature)
        return Visit(beta, at, of_records)

    def of_survey(self, member: Member) -> tuple[Array, Array]:
        """The survey's score, and its expected information."""
        plots = self.plots(member.species, member.beta)
        return self.site_sums(member.species, plots.residuals, plots.expected)

    def shared_covariance(self, blocks: Sequence[Block]) -> Array:
        try:
            return shared_covariance(blocks, self.shared_penalty.subset(self.shared).quadratic)
        except FitError as error:
            raise no_shared_maximum() from error
