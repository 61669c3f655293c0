"""What the solver sees of a study: the records' values, and weighted points that stand for the region."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Callable, NamedTuple, Protocol

import numpy as np

from ..runtime.arrays import Array, slices

_PARTS, _LEAST_PART = 8, 8192


class Points(NamedTuple):
    """Weighted quadrature points.

    `values` has a row for each variable and a column for each point, as everywhere in the core.
    """

    values: Array
    weights: Array


Part = Callable[[], Points]


@dataclass
class Quadrature:
    """The records, and weighted points for which ∫λ ≈ Σ wλ.

    The `size` points come in `parts`, which load on demand. Records that carry weight are among them.
    """

    records: Array
    parts: Sequence[Part]
    size: int
    resolution: float = 0.0
    _cache: tuple[Any, dict] = field(default=(None, {}), init=False, repr=False)

    def design_cache(self, basis: Any) -> dict[int, list[tuple[Array, Array]]]:
        """Return the cache of design matrices by part. It is emptied when another basis is fitted."""
        # Read once, because threads may be fitting other bases here.
        cache = self._cache
        if cache[0] is not basis:
            self._cache = cache = (basis, {})
        return cache[1]


class Ladder(Protocol):
    """Ever finer quadratures of one region; level 0 is the coarsest."""

    @property
    def sizes(self) -> list[int]:
        """About how many points each level has."""

    @property
    def may_stop_early(self) -> bool:
        """Whether a converged log-likelihood ends the climb before the last level."""

    def level(self, index: int) -> Quadrature: ...


@dataclass
class Levels:
    """A ladder of quadratures that are at hand."""

    quadratures: list[Quadrature]
    may_stop_early: bool = False

    @property
    def sizes(self) -> list[int]:
        """How many points each level has."""
        return [quadrature.size for quadrature in self.quadratures]

    def level(self, index: int) -> Quadrature:
        return self.quadratures[index]


def joined(pieces: Iterable[Points]) -> Points:
    """Concatenate sets of points."""
    return Points(*(np.concatenate(field, axis=-1) for field in zip(*pieces)))


def in_memory(records: Array, points: Points) -> Quadrature:
    """Make a quadrature of points that are at hand, in a few parts so that threads can share them."""
    count = len(points.weights)
    cuts = slices(count, max(_LEAST_PART, -(-count // _PARTS)))
    return Quadrature(records, [partial(Points, points.values[:, cut], points.weights[cut]) for cut in cuts], count)
