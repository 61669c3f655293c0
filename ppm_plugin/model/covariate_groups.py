"""Groups of covariates that go together over the ground, so that the records cannot tell their effects apart."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from .quadrature import Points
from .variables import Environment, Role

# Two groups join if the mean |r| between their members is at least this. It leaves about five of WorldClim's 19.
LEAST_CORRELATION = 0.6
# Of the kernel that smooths a group's path, as a share of the leader's range.
_BANDWIDTH = 0.12
_BINS = 200


@dataclass(frozen=True)
class Group:
    """The rows of some covariates, and each one's correlation with the first, which leads the group."""

    rows: tuple[int, ...]
    correlations: tuple[float, ...] = (1.0,)

    @property
    def leader(self) -> int:
        return self.rows[0]


def correlations(environment: Environment) -> Array:
    """Return the area-weighted correlation of each pair of variables. A constant one has 0 with all."""
    deviations = np.array([v.sd if v.minimum < v.maximum and v.sd else np.inf for v in environment.variables])
    return environment.covariance / np.outer(deviations, deviations)


def group_covariates(environment: Environment) -> list[Group]:
    """Group the habitat's covariates by average linkage on |r|. One with classes, or with two values, stands alone."""
    correlation = correlations(environment)
    strength = np.abs(correlation)
    measured = [row for row in environment.rows(Role.COVARIATE) if not environment.variables[row].two_valued]
    groups = [Group((row,)) for row in environment.rows(Role.COVARIATE, Role.CATEGORICAL) if row not in measured]
    for members in _clusters(strength[np.ix_(measured, measured)]):
        rows = [measured[member] for member in members]
        # Rounded, so that of two that tie, the first leads.
        leader = rows[int(np.argmax(strength[np.ix_(rows, rows)].sum(axis=1).round(6)))]
        followers = [row for row in rows if row != leader]
        groups.append(Group((leader, *followers), (1.0, *correlation[leader, followers].tolist())))
    return sorted(groups, key=lambda group: group.leader)


def _clusters(strength: Array) -> list[list[int]]:
    """Join the closest two clusters, until none are close enough."""
    clusters = [[member] for member in range(len(strength))]
    while len(clusters) > 1:
        shares = np.zeros((len(clusters), len(strength)))
        for share, members in zip(shares, clusters):
            share[members] = 1 / len(members)
        between = np.triu(shares @ strength @ shares.T, 1)
        if between.max() < LEAST_CORRELATION:
            break
        first, second = divmod(int(np.argmax(between)), len(clusters))
        clusters[first] = sorted(clusters[first] + clusters.pop(second))
    return clusters


def path_of(group: Group, environment: Environment, along: Array) -> dict[int, Array]:
    """Return each member's usual value on the ground where the leader has these values.

    That is an area-weighted local linear regression on the leader, kept within the member's range.
    """
    path = {group.leader: along}
    followers = list(group.rows[1:])
    if not followers:
        return path
    leading, following, areas = _binned(environment.sample, group)
    leader = environment.variables[group.leader]
    bandwidth = _BANDWIDTH * (leader.maximum - leader.minimum)

    def usual_at(value: float) -> Array:
        distances = (leading - value) / bandwidth
        weights = areas * np.exp(-0.5 * distances**2)
        weights /= weights.sum()
        centre = weights @ distances
        deviations = distances - centre
        slopes = following @ (weights * deviations) / (weights @ deviations**2 + 1e-9)
        return following @ weights - slopes * centre

    for row, usual in zip(followers, np.transpose([usual_at(value) for value in along])):
        path[row] = np.clip(usual, environment.variables[row].minimum, environment.variables[row].maximum)
    return path


def _binned(sample: Points, group: Group) -> tuple[Array, Array, Array]:
    """In narrow bins of the leader: its mean, each follower's mean, and the area. Smoothing them is quick."""
    values, weights = sample
    leading = values[group.leader]
    bins = np.digitize(leading, np.linspace(leading.min(), leading.max(), _BINS))
    areas = np.bincount(bins, weights)
    sums = np.array([np.bincount(bins, weights * values[row]) for row in group.rows])
    means = sums[:, areas > 0] / areas[areas > 0]
    return means[0], means[1:], areas[areas > 0]
