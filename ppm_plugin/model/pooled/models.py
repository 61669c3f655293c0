"""From a fitted pool to an ordinary model for each species, whose map is its habitat intensity."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ..choices import Form, Shrinkage
from ..equations import MAX_LOG_INTENSITY
from ..quadrature import Part, Points
from ..saved.contents import Measure, Summary
from ..saved.histograms import make_histograms
from ..saved.model import Model, coefficient_row, raw_errors
from ..saved.searched import searched_environment
from ..terms.basis import Basis
from ..terms.curves import BiasCurves
from ..thresholds import rounded_down, ten_percent_omission
from ..variables import Environment, Role
from .block_information import sandwich
from .community import Species
from .pool import Member
from .region import expected_totals
from .terms import habitat_of
from .uncertainty import Disagreement, Errors


@dataclass
class SpeciesFit:
    """One species' results from a pooled fit."""

    species: Species
    model: Model
    # Coefficients that give the model's map with the habitat terms that all species share.
    common_beta: Array
    # ∫λ over the region, and the standard error of its log.
    total: float
    total_error: float
    # Rows as `coefficient_row` gives them.
    coefficients: list[list]
    disagreement: Disagreement | None
    clumped_records: bool
    clumped_sites: bool


def _clamped_to(searched: Environment, part: Part) -> Points:
    """Beyond the searched conditions a map keeps the value of their edge, as `ppm:predict` does."""
    values, weights = part()
    values = values.astype(float)
    for row in searched.rows(Role.COVARIATE):
        np.clip(values[row], searched.variables[row].minimum, searched.variables[row].maximum, out=values[row])
    return Points(values, weights)


class Assembly:
    """Makes each species' model from a fitted pool.

    `plot_is_known` says whether the plots' area was given, so that a surveyed species' map counts individuals.
    """

    def __init__(
        self, errors: Errors, region: Sequence[Part], in_km: bool, plot_is_known: bool, progress: Progress
    ) -> None:
        self.errors, self._region, self.progress = errors, region, progress
        self.in_km, self.plot_is_known = in_km, plot_is_known
        self.pool = pool = errors.pool
        self._betas = {m: m.habitat.in_common(pool.basis, m.beta[m.habitat.positions]) for m in pool.members}
        self._searched: dict[Member, Environment] = {}
        self._totals: dict[Member, Array] = {}
        alike: dict[tuple[bool, bytes], list[Member]] = {}
        for member in pool.members:
            has_records, sites = bool(member.species.count), member.species.visited.tobytes()
            # With records, it matters little at which of the sites a species was looked for.
            alike.setdefault((has_records, sites[:1] if has_records else sites), []).append(member)
        for members in alike.values():
            searched = self._searched_for(members[0])
            clamped = [partial(_clamped_to, searched, part) for part in region]
            betas = np.array([self._betas[member] for member in members])
            self._searched.update(dict.fromkeys(members, searched))
            self._totals.update(zip(members, expected_totals(habitat_of(pool.basis), betas, clamped, progress)))

    def _searched_for(self, member: Member) -> Environment:
        """The conditions in which the species was looked for. Without records, those are its sites'."""
        pool, species, community = self.pool, member.species, self.pool.community
        environment, sites = community.environment, community.sites[:, species.visited]
        if not species.count:
            if pool.basis.effort_row is not None:
                sites[pool.basis.effort_row] = 1
            region = [partial(Points, sites, np.ones(sites.shape[1]))]
            return searched_environment(environment, region, lambda _: np.ones(1), sites, self.progress)
        if not len(pool.shared) and pool.basis.effort_row is None:
            return environment
        looked_at = [m.species.records for m in pool.members]
        if len(species.visited):
            looked_at.append(community.sites)
        search = partial(pool.basis.search, member.beta)
        return searched_environment(environment, self._region, search, np.hstack(looked_at), self.progress)

    def species_fit(self, member: Member) -> SpeciesFit:
        """Make one species' model, with its total, its coefficients and its tests."""
        species, habitat, totals = member.species, member.habitat, self._totals[member]
        covariance, poisson = self.errors.covariances(member)
        common_beta = self._betas[member].copy()
        means = np.zeros(len(covariance))
        means[: len(totals)] = totals / totals[0]
        # How the model's coefficients move with the pool's.
        slopes = np.eye(len(covariance))[habitat.positions]
        total = float(totals[0])
        if not len(species.visited):
            # Records alone cannot give the level, so the map adds up to their number, as a corrected map does.
            common_beta[0] += np.log(species.count / total)
            slopes[0] += member.visit.of_records[0] / member.visit.of_records[0, 0] - means
            total = species.count
        beta = common_beta[habitat.positions]
        clumping = self.errors.clumping(member)
        presences = self.pool.community.presences(species)
        model_covariance = sandwich(slopes, covariance)
        environment = self._searched[member]
        variables = [
            variable if variable.classes else cut for variable, cut in zip(habitat.variables, environment.variables)
        ]
        summary = Summary(
            form=self.pool.form,
            penalty=Shrinkage.NONE,
            strength=None,
            records=presences.shape[1],
            area=environment.area,
            in_km=self.in_km,
            log_likelihood=member.log_likelihood,
            degrees_of_freedom=self.errors.posterior.freedom(member),
            clustered=clumping.excess is not None,
            # eᴴ p = λ / exp(the mean of log λ under p).
            suitability_scale=float(np.exp(np.minimum(-means[: len(totals)] @ common_beta, MAX_LOG_INTENSITY))),
            threshold=rounded_down(ten_percent_omission(habitat.basis.intensity(beta, presences))),
            measure=Measure.INDIVIDUALS if self.plot_is_known and len(species.visited) else Measure.RELATIVE,
        )
        described = replace(environment, variables=variables)
        described.quantiles = environment.quantiles
        model = Model(
            variables=variables,
            basis=habitat.basis,
            beta=beta,
            covariance=(model_covariance + model_covariance.T) / 2,
            poisson_errors=raw_errors(habitat.basis, sandwich(slopes, poisson)),
            terms=np.flatnonzero(np.isin(habitat.positions, member.own)).tolist(),
            summary=summary,
            histograms=make_histograms(described, presences),
            coordinates=[],
            corrected_slopes=np.zeros(habitat.basis.size),
        )
        return SpeciesFit(
            species=species,
            model=model,
            common_beta=common_beta,
            total=total,
            total_error=float(np.sqrt(sandwich(means[None, habitat.positions], model_covariance)[0, 0])),
            coefficients=self._rows(member, covariance, poisson, shared=False),
            disagreement=self.errors.disagreement(member),
            clumped_records=clumping.in_records is not None,
            clumped_sites=clumping.in_sites is not None,
        )

    def shared_coefficients(self) -> list[list]:
        """Return the shared bias terms' rows, as `coefficient_row` gives them."""
        member = self.pool.members[0]
        return self._rows(member, *self.errors.covariances(member), shared=True)

    def _rows(self, member: Member, covariance: Array, poisson: Array, shared: bool) -> list[list]:
        """In the rasters' own units. The bias covariates' centres belong to the constant that only records have."""
        pool, habitat, common = self.pool, member.habitat, self.pool.basis
        basis = Basis([*habitat.basis.components, common.components[-1]], common.bias)
        recording = habitat.basis.size
        positions = np.r_[habitat.positions, pool.recording : common.size]
        to_raw = basis.to_raw_units()
        if len(member.species.visited):
            to_raw[recording, recording + 1 :] = to_raw[0, recording + 1 :]
            to_raw[0, recording + 1 :] = 0
        estimates, block = to_raw @ member.beta[positions], np.ix_(positions, positions)
        variances = [np.diag(sandwich(to_raw, matrix[block])) for matrix in (covariance, poisson)]
        errors, poisson_errors = np.sqrt(np.maximum(variances, 0))
        tested = not isinstance(common.bias, BiasCurves) if shared else pool.form < Form.SMOOTH
        listed = np.isin(positions, pool.shared if shared else member.own) & to_raw.any(axis=1)
        names = basis.names(habitat.variables)
        return [
            coefficient_row(names[i], estimates[i], errors[i], poisson_errors[i], tested)
            for i in np.flatnonzero(listed)
        ]
