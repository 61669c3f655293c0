"""The smooth terms of model files of format 1. They still predict, but no new fit has them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ..terms.kernels import distances, matern
from ..variables import Variable


@dataclass
class Smooth:
    """Format 1's smooth terms: a slope for each covariate, one shared curvature, the knots, the joint centres.

    A covariate x is first put on a scale u that blends its rank with its z-score, so that neither a long tail
    nor a crowded middle takes all the knots: u = interp(x, nodes, ranks) + (x − centre) / scale.
    """

    rows: list[int]
    nodes: Array
    ranks: Array
    centres: Array
    scales: Array
    # Positions in `rows` of the covariates that get a curve, and each one's knots on the scale u.
    curved: list[int]
    knots: Array
    curve_rate: float
    joint_centres: Array
    joint_rate: float

    @property
    def size(self) -> int:
        return len(self.rows) + 1 + self.knots.size + len(self.joint_centres)

    def names(self, variables: Sequence[Variable]) -> list[str]:
        names = [variables[row].name for row in self.rows]
        curves = [f"s({names[i]}).{knot + 1}" for i in self.curved for knot in range(self.knots.shape[1])]
        joint = [f"s(*).{centre + 1}" for centre in range(len(self.joint_centres))]
        return [f"s({name}).slope" for name in names] + ["s(*).curvature", *curves, *joint]

    def warp(self, values: Array) -> Array:
        chosen = values[self.rows].astype(float)
        ranks = np.array([np.interp(*arguments) for arguments in zip(chosen, self.nodes, self.ranks)])
        return ranks + (chosen - self.centres[:, None]) / self.scales[:, None]

    def fill(self, values: Array, out: Array) -> None:
        count, warped = len(self.rows), self.warp(values)
        out[:count] = warped
        out[count] = -(warped[self.curved] ** 2).sum(axis=0) / count
        first_joint = count + 1 + self.knots.size
        curves = out[count + 1 : first_joint].reshape(*self.knots.shape, values.shape[1])
        np.subtract(self.curve_rate * warped[self.curved, None], self.curve_rate * self.knots[:, :, None], out=curves)
        matern(np.abs(curves, out=curves))
        matern(distances(self.joint_rate * self.joint_centres, self.joint_rate * warped, out[first_joint:]))
