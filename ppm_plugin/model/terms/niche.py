"""The terms of the smooth and flexible forms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ..quadrature import Points
from ..variables import Environment, Variable
from .curves import Curves
from .kernels import Prior, cauchy, kernel_root, spread_centres
from .smooth_constants import CURVE_LENGTH, JOINT_CENTRES, JOINT_LENGTH, KNOTS_IN_ALL, MOST_KNOTS, PEAK, RANK_SHARE


@dataclass
class Niche(Curves):
    """The habitat's terms in the smooth and flexible forms.

    Terms in order: each u; one shared peak −Σu²; for each curved covariate a parabola z, −z² in its own units, whose
    tails fall on beyond the records; each curve's knots; and a surface over all covariates together.
    """

    joint_centres: Array
    joint_rate: float

    @classmethod
    def of(cls, environment: Environment, rows: list[int], joint: bool, seed: int) -> Niche:
        """Make the terms for a region, with the surface if `joint`. They are cached, as all folds and species share
        them.
        """
        key = (tuple(rows), joint, seed)
        if key not in environment.term_cache:
            knots = int(np.clip(KNOTS_IN_ALL // len(rows), 4, MOST_KNOTS))
            curves = Curves.over(environment, rows, knots, RANK_SHARE, CURVE_LENGTH)
            centres = np.zeros((0, len(rows)))
            if joint and len(rows) > 1:
                values, weights = environment.sample
                centres = spread_centres(Points(curves.warp(values), weights), JOINT_CENTRES, seed)
            rate = float(1 / (JOINT_LENGTH * np.sqrt(len(rows))))
            environment.term_cache[key] = cls(**vars(curves), joint_centres=centres, joint_rate=rate)
        return environment.term_cache[key]

    @property
    def first_knot(self) -> int:
        return len(self.rows) + 1 + 2 * len(self.curved)

    @property
    def first_joint(self) -> int:
        return self.first_knot + self.knots.size

    @property
    def size(self) -> int:
        return self.first_joint + len(self.joint_centres)

    def names(self, variables: Sequence[Variable]) -> list[str]:
        names = [variables[row].name for row in self.rows]
        parabolas = [f"s({names[i]}).{part}" for part in ("line", "square") for i in self.curved]
        joint = [f"s(*).{centre + 1}" for centre in range(len(self.joint_centres))]
        return [f"s({name}).slope" for name in names] + ["s(*).peak", *parabolas, *self.knot_names(variables), *joint]

    def fill(self, values: Array, out: Array) -> None:
        count = len(self.rows)
        centred = self.centred(values)
        warped = out[: len(self.rows)]
        warped[:] = self.warp(values, centred)
        lines, squares = out[count + 1 : self.first_knot].reshape(2, len(self.curved), values.shape[1])
        np.square(warped[self.curved], out=squares)
        np.multiply(squares.sum(axis=0), -1 / count, out=out[count])
        lines[:] = centred[self.curved]
        np.negative(np.square(lines, out=squares), out=squares)
        self.fill_knots(warped, out[self.first_knot : self.first_joint])
        self.fill_joint(warped, out[self.first_joint :])

    def fill_joint(self, warped: Array, out: Array) -> None:
        """Write the terms of the surface over all covariates, from their values on the scale u."""
        cauchy(self.joint_rate * self.joint_centres, self.joint_rate * warped, out)

    def effects(self, beta: Array, values: Array) -> Array:
        """Return what each covariate adds to log λ by itself: all terms but the joint surface."""
        count, warped, z = len(self.rows), self.warp(values), self.centred(values)[self.curved]
        lines, squares = beta[count + 1 : self.first_knot].reshape(2, -1, 1)
        effects = beta[:count, None] * warped + self.knot_effects(beta[self.first_knot : self.first_joint], warped)
        effects[self.curved] += lines * z - squares * z**2 - beta[count] / count * warped[self.curved] ** 2
        return effects

    def priors(self, record_means: Array) -> list[Prior]:
        """Return the priors on the terms, given each term's mean over the records.

        Niches are mostly single-peaked, so little data should leave a broad peak where the records are, not a plane
        that rises for ever: the prior mean is −PEAK Σ(u − ū)² / count. A parabola bends around ū too.
        """
        count = len(self.rows)
        root = np.sqrt(count)
        priors = [Prior("peak", np.eye(1), np.array([count]), centre=PEAK)]
        for position, row in enumerate(self.rows):
            # A covariate with two values has no peak, so its slope is centred on 0.
            slope = 2 * PEAK * record_means[position] / count if position in self.curved else 0.0
            priors.append(Prior("slopes", root * np.eye(1), np.array([position]), row, slope))
        for line, position in enumerate(self.curved, count + 1):
            both, row = np.array([line, line + len(self.curved)]), self.rows[position]
            priors.append(Prior("lines", root * np.array([[1, -2 * record_means[line]]]), both, row))
            priors.append(Prior("squares", root * np.eye(1), both[1:], row))
        priors += self.knot_priors("curves", self.first_knot, 1 / count)
        if len(self.joint_centres):
            centres = self.joint_rate * self.joint_centres
            joint_terms = np.arange(self.first_joint, self.size)
            priors.append(Prior("joint", kernel_root(cauchy(centres, centres.T)), joint_terms))
        return priors
