"""The area-interaction process: simulation with n fixed, and the variance of its pseudo-likelihood score."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...checks.pairs import tree_of
from ...checks.simulation import Sampler
from ...geo.ground import Ground
from ...runtime.arrays import Array, find_sorted
from ...runtime.progress import Progress
from .discs import covered, sole_cover

_LEAST_CHAINS = 10
_MOVING_SHARE = 0.25
_FIRST_ROUNDS, _MOST_ROUNDS, _MOST_POINT_ROUNDS = 100, 6400, 80_000_000
_POOL = 300_000


def score_variance(
    terms: Array, row: int, strength: float, positions: Array, radius: float, progress: Progress
) -> Array:
    """What neighbouring records add to the variance of the score (Coeurjolly and Rubak 2013, A₂ + A₃).

    `terms` has a column for each record, with the interaction term in `row`.
    """
    i, j, lost = sole_cover(positions, radius, progress)
    order = np.argsort(i * len(positions) + j)
    back, found = find_sorted((i * len(positions) + j)[order], j * len(positions) + i)
    # What i and j share is one area, measured on each one's dots.
    mutual = np.where(found, lost[order][back], 0) if len(i) else lost
    without_j, without_i = terms[:, i], terms[:, j]
    without_j[row] -= lost
    without_i[row] -= mutual
    variance = (without_j * np.expm1(-strength * lost)) @ without_i.T
    variance[row, row] += lost @ lost
    return (variance + variance.T) / 2


@dataclass
class Chains:
    """Final patterns, with each point's cell values. `trace` is the mean cover over time, for both kinds of start."""

    positions: Array
    values: Array
    sweeps: Array
    trace: Array
    mixed: bool


def simulate_gibbs(
    trend: Sampler,
    ground: Ground,
    records: tuple[Array, Array],
    strength: float,
    radius: float,
    count: int,
    seed: int,
    progress: Progress,
) -> Chains:
    """Simulate `count` patterns of the fitted process, each with as many points as the records.

    Metropolis moves to places drawn from the trend. Half the chains start at the records and half from
    independent points; they have mixed when the two halves can no longer be told apart.
    """
    generator = np.random.default_rng(seed)
    chains = max(count, _LEAST_CHAINS)
    size, axes = records[0].shape
    pool = _Pool(trend, ground, generator)
    positions, values = pool.take(chains * size)
    from_records = np.repeat(np.arange(chains) % 2 == 0, size)
    positions[from_records], values[from_records] = (
        np.tile(field, ((chains + 1) // 2, 1)) for field in (records[0], records[1].T)
    )
    # One more coordinate holds the chains apart, so that a single tree serves them all.
    state = np.column_stack([positions, np.repeat(np.arange(chains) * 5.0 * radius, size)])
    movers = max(1, int(_MOVING_SHARE * size))
    tried, sweeps, trace = 0, [], []
    last_round = int(np.clip(_MOST_POINT_ROUNDS / len(state), 2 * _FIRST_ROUNDS, _MOST_ROUNDS))
    stop, mixed, look = last_round, False, 0
    for round_number in range(last_round + 1):
        progress.advance(np.sqrt(round_number / last_round))
        tree = tree_of(state)
        if round_number in (look, stop):
            cover = (
                covered(state, tree, radius, progress, np.arange(len(state)), axes).reshape(chains, size).mean(axis=1)
            )
            sweeps.append(tried / len(state))
            trace.append([cover[::2].mean(), cover[1::2].mean()])
            error = np.sqrt(cover[::2].var(ddof=1) / len(cover[::2]) + cover[1::2].var(ddof=1) / len(cover[1::2]))
            if not mixed and round_number >= _FIRST_ROUNDS and abs(trace[-1][0] - trace[-1][1]) <= 1.5 * error:
                mixed, stop = True, min(last_round, int(1.5 * round_number))
            if round_number == stop:
                break
            look = int(1.15 * round_number) + 5
        chosen = (np.arange(chains)[:, None] * size + generator.permutation(size)[:movers]).ravel()
        new_positions, new_values = pool.take(len(chosen))
        both = np.vstack([state[chosen], np.column_stack([new_positions, state[chosen, -1]])])
        # Moves that touch are not independent, so the later one waits. The rule is the same in reverse.
        touching = np.sort(tree_of(both).query_pairs(2 * radius, output_type="ndarray") % len(chosen), axis=1)
        free = np.setdiff1d(np.arange(len(chosen)), touching[touching[:, 0] != touching[:, 1], 1])
        probes = np.r_[free, free + len(chosen)]
        old, new = covered(both[probes], tree, radius, progress, np.tile(chosen[free], 2), axes).reshape(2, -1)
        moved = free[np.log(1 - generator.random(len(free))) < strength * (new - old)]
        state[chosen[moved], :axes], values[chosen[moved]] = new_positions[moved], new_values[moved]
        tried += len(free)
    patterns = state[:, :axes].reshape(chains, size, axes), values.reshape(chains, size, -1)
    return Chains(patterns[0][:count], patterns[1][:count], np.array(sweeps), np.array(trace), mixed)


class _Pool:
    """Proposals, drawn in bulk because a draw takes a pass over the cells."""

    def __init__(self, sampler: Sampler, ground: Ground, generator: np.random.Generator) -> None:
        self.sampler, self.ground, self.generator = sampler, ground, generator
        self.positions: Array = np.zeros(0)
        self.values: Array = np.zeros(0)

    def take(self, count: int) -> tuple[Array, Array]:
        if len(self.positions) < count:
            column, row, values = self.sampler.draw(max(count, _POOL), self.generator)
            self.positions, self.values = self.ground.positions(column, row), values.T.astype(float)
        taken = self.positions[:count].copy(), self.values[:count].copy()
        self.positions, self.values = self.positions[count:], self.values[count:]
        return taken
