"""Smooth curves of single variables: a Matérn 3/2 basis on a scale that blends rank and z-score."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array, slices
from ..variables import Environment, Variable
from .kernels import Prior, kernel_root, matern
from .smooth_constants import BIAS_KNOTS, BIAS_LENGTH, BIAS_RANK_SHARE, STIFF_BIAS_KNOTS


@dataclass
class Curves:
    """A smooth curve for each of some variables.

    A variable x is first put on the scale u = interp(x, nodes, ranks) + (x − centre) / scale, so that neither a long
    tail nor a crowded middle takes all the knots. Knots come from the region, never from the records.
    """

    rows: list[int]
    nodes: Array
    ranks: Array
    centres: Array
    scales: Array
    # Positions in `rows` of the variables that get a curve, and each one's knots on the scale u.
    curved: list[int]
    knots: Array
    rate: float

    @staticmethod
    def over(environment: Environment, rows: list[int], knots: int, rank_share: float, length: float) -> Curves:
        """Set up the scale u of each variable, and spread this many knots evenly along it."""
        variables = [environment.variables[row] for row in rows]
        nodes = environment.quantiles[rows][:, ::4]
        # Tied nodes share their middle rank.
        middles = np.array([np.searchsorted(n, n) + np.searchsorted(n, n, "right") for n in nodes]) / 2
        ranks = rank_share * np.sqrt(12) * (middles / nodes.shape[1] - 0.5)
        centres = np.array([variable.mean for variable in variables])
        scales = np.array([variable.sd for variable in variables]) / (1 - rank_share)
        curved = [position for position, variable in enumerate(variables) if not variable.two_valued]
        ends = ranks[:, [0, -1]] + (nodes[:, [0, -1]] - centres[:, None]) / scales[:, None]
        # A lone outlier must not stretch the knots away from the rest.
        low, high = np.clip(ends[curved], -5, 5).T
        spread = np.linspace(low, high, knots, axis=1)
        return Curves(rows, nodes, ranks, centres, scales, curved, spread, float(np.sqrt(3) / length))

    def centred(self, values: Array) -> Array:
        """Return (x − centre) / scale, with a row for each of our variables."""
        centred = values[self.rows].astype(float, copy=False)
        centred -= self.centres[:, None]
        centred *= 1 / self.scales[:, None]
        return centred

    def warp(self, values: Array, centred: Array | None = None) -> Array:
        """Return our variables on the scale u. `centred` saves work if the caller has it."""
        warped = np.array([np.interp(values[row], *table) for row, *table in zip(self.rows, self.nodes, self.ranks)])
        warped += self.centred(values) if centred is None else centred
        return warped

    def knot_names(self, variables: Sequence[Variable]) -> list[str]:
        knots = range(1, self.knots.shape[1] + 1)
        return [f"s({variables[self.rows[i]].name}).{knot}" for i in self.curved for knot in knots]

    def fill_knots(self, warped: Array, out: Array) -> None:
        """Write a term for each knot k into `out`.

        (1 + d) exp(−d) at d = |u − k|. exp(−d) is the less of eᵘ/eᵏ and eᵏ/eᵘ, so one eᵘ serves all knots.
        """
        # So far out, every term is 0; further, single precision would overflow.
        scaled = np.clip(self.rate * warped[self.curved], -60, 60).astype(out.dtype, copy=False)
        rising, knots = np.exp(scaled), (self.rate * self.knots[:, :, None]).astype(out.dtype)
        scratch = np.empty((knots.shape[1], warped.shape[1]), out.dtype)
        for terms, u, exp_u, k in zip(out.reshape(*self.knots.shape, warped.shape[1]), scaled, rising, knots):
            np.multiply(exp_u, np.exp(-k), out=terms)
            np.multiply(1 / exp_u, np.exp(k), out=scratch)
            np.minimum(terms, scratch, out=terms)
            np.abs(np.subtract(u, k, out=scratch), out=scratch)
            scratch += 1
            terms *= scratch

    def knot_effects(self, beta: Array, warped: Array) -> Array:
        """Return what the knots add to log λ, with a row for each variable. `beta` holds their coefficients alone."""
        effects = np.zeros_like(warped)
        for chunk in slices(warped.shape[1], 4096):
            terms = np.empty((self.knots.size, chunk.stop - chunk.start))
            self.fill_knots(warped[:, chunk], terms)
            by_curve = terms.reshape(*self.knots.shape, terms.shape[1])
            effects[self.curved, chunk] = np.einsum("ik,ikj->ij", beta.reshape(self.knots.shape), by_curve)
        return effects

    def knot_priors(self, group: str, first: int, share: float) -> list[Prior]:
        """Return each curve's prior. The knots' terms start at `first`; a curve has `share` of the group's variance."""
        priors, count = [], self.knots.shape[1]
        for number, (position, knots) in enumerate(zip(self.curved, self.knots)):
            root = kernel_root(matern(self.rate * np.abs(knots[:, None] - knots))) / np.sqrt(share)
            priors.append(Prior(group, root, first + number * count + np.arange(count), self.rows[position]))
        return priors


@dataclass
class BiasCurves(Curves):
    """Smooth curves of the bias covariates. Terms in order: each variable itself, unpenalised, then the knots."""

    penalised: bool

    @classmethod
    def of(cls, environment: Environment, rows: list[int], penalised: bool) -> BiasCurves:
        """Make the curves for a region. Without a penalty they get fewer knots and are stiffer."""
        knots, length = (BIAS_KNOTS, BIAS_LENGTH) if penalised else (STIFF_BIAS_KNOTS, 2 * BIAS_LENGTH)
        return cls(**vars(Curves.over(environment, rows, knots, BIAS_RANK_SHARE, length)), penalised=penalised)

    @property
    def size(self) -> int:
        return len(self.rows) + self.knots.size

    @property
    def unpenalised_size(self) -> int:
        return len(self.rows) if self.penalised else self.size

    def names(self, variables: Sequence[Variable]) -> list[str]:
        return [f"s({variables[row].name}).slope" for row in self.rows] + self.knot_names(variables)

    def fill(self, values: Array, out: Array) -> None:
        out[: len(self.rows)] = self.centred(values)
        self.fill_knots(self.warp(values), out[len(self.rows) :])

    def effects(self, beta: Array, values: Array) -> Array:
        """Return what each variable adds to log λ."""
        slopes, knots = np.split(beta, [len(self.rows)])
        return slopes[:, None] * self.centred(values) + self.knot_effects(knots, self.warp(values))

    def priors(self, record_means: Array) -> list[Prior]:
        return self.knot_priors("bias", len(self.rows), 1.0) if self.penalised else []
