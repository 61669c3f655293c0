"""The information of a pooled fit is an arrow: a block for each species, joined only by the shared terms.

Eliminating each block leaves a small system in the shared terms, so time and memory grow linearly with the species.
Matrices here are one species' own, over all the basis's terms; those that it does not estimate get zeros.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.products import product
from ...runtime.text import tr
from ..fitting.solver import invert_positive


def sandwich(bread: Array, filling: Array) -> Array:
    """B F Bᵀ"""
    return product(product(bread, filling), bread.T)


class Block:
    """One species' curvature [[H, B], [Bᵀ, D]], in its own terms and the shared ones."""

    def __init__(self, curvature: Array, own: Array, shared: Array) -> None:
        self.own, self.inverse = own, invert_positive(curvature[np.ix_(own, own)])
        # P = [−BᵀH⁻¹, I]. Pg is what its own terms leave of a score g, and Pᵀd is how all its terms follow a change d
        # in the shared ones.
        self.carry = np.zeros((len(shared), len(curvature)))
        self.carry[:, shared] = np.eye(len(shared))
        self.carry[:, own] = -product(curvature[np.ix_(shared, own)], self.inverse)
        # The Schur complement D − BᵀH⁻¹B.
        self.profile = product(self.carry, curvature[:, shared])

    def own_step(self, gradient: Array) -> Array:
        """H⁻¹g: Newton's step with the shared terms held."""
        step = np.zeros(len(gradient))
        step[self.own] = product(gradient[self.own], self.inverse)
        return step


def shared_covariance(blocks: Sequence[Block], penalty: Array) -> Array:
    """V = (S + Σ Schur complements)⁻¹"""
    return invert_positive(sum((block.profile for block in blocks), penalty)) if len(penalty) else penalty


def no_shared_maximum() -> FitError:
    return FitError(
        tr(
            "The shared bias cannot be estimated, because the records all lie at the very edge of one of the rasters "
            "of access (BIAS), or because it only repeats the covariates. Remove that raster."
        )
    )


def marginal_covariance(block: Block, shared: Array) -> Array:
    """C = H⁻¹ + PᵀVP: this species' part of the whole inverse."""
    covariance = sandwich(block.carry.T, shared)
    covariance[np.ix_(block.own, block.own)] += block.inverse
    return covariance


def widening(block: Block, shared: Array, own_excess: Array | None, shared_excess: Array) -> Array:
    """What clustering adds to that: CEC + PᵀV (U − PEPᵀ) VP.

    E is the excess variance of this species' score, and U that of all species' Pg together.
    """
    through_shared = product(block.carry.T, shared)
    if own_excess is None:
        return sandwich(through_shared, shared_excess)
    of_others = shared_excess - sandwich(block.carry, own_excess)
    return sandwich(marginal_covariance(block, shared), own_excess) + sandwich(through_shared, of_others)
