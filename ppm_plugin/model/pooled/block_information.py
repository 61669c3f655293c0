"""The information of a pooled fit has a block for each species, and only the shared terms join the blocks.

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
    """Return B F Bᵀ, for the bread B and the filling F."""
    return product(product(bread, filling), bread.T)


class Block:
    """Eliminates a species' own terms from its penalised information [[H, B], [Bᵀ, D]].

    H is for its own terms and D for the shared ones. `own` and `shared` are their positions in `curvature`.
    """

    def __init__(self, curvature: Array, own: Array, shared: Array) -> None:
        self.own = own
        self.inverse = invert_positive(curvature[np.ix_(own, own)])
        # P = [−BᵀH⁻¹, I]. Pg is what its own terms leave of a score g, and Pᵀd is how all its terms follow a change d
        # in the shared ones.
        self.carry = np.zeros((len(shared), len(curvature)))
        self.carry[:, shared] = np.eye(len(shared))
        self.carry[:, own] = -product(curvature[np.ix_(shared, own)], self.inverse)
        # The Schur complement D − BᵀH⁻¹B.
        self.profile = product(self.carry, curvature[:, shared])

    def own_step(self, gradient: Array) -> Array:
        """Return H⁻¹g, which is Newton's step with the shared terms fixed."""
        step = np.zeros(len(gradient))
        step[self.own] = product(gradient[self.own], self.inverse)
        return step


def shared_covariance(blocks: Sequence[Block], penalty: Array) -> Array:
    """Return the shared terms' covariance V = (S + Σ Schur complements)⁻¹, where S is their penalty."""
    return invert_positive(sum((block.profile for block in blocks), penalty)) if len(penalty) else penalty


def no_shared_maximum() -> FitError:
    """Make the error for shared terms that cannot be estimated."""
    return FitError(
        tr(
            "The shared bias cannot be estimated, because the records all lie at the very edge of one of the rasters "
            "of access (BIAS), or because it only repeats the covariates. Remove that raster."
        )
    )


def marginal_covariance(block: Block, shared: Array) -> Array:
    """Return C = H⁻¹ + PᵀVP, this species' part of the joint covariance. `shared` is V."""
    covariance = sandwich(block.carry.T, shared)
    covariance[np.ix_(block.own, block.own)] += block.inverse
    return covariance


def widening(block: Block, shared: Array, own_excess: Array | None, shared_excess: Array) -> Array:
    """Return what clustering adds to the marginal covariance: CEC + PᵀV (U − PEPᵀ) VP.

    E (`own_excess`) is the excess variance of this species' score, and U (`shared_excess`) that of all species' Pg
    together.
    """
    through_shared = product(block.carry.T, shared)
    if own_excess is None:
        return sandwich(through_shared, shared_excess)
    of_others = shared_excess - sandwich(block.carry, own_excess)
    return sandwich(marginal_covariance(block, shared), own_excess) + sandwich(through_shared, of_others)
