"""One basis for all species, and the part of it that each can estimate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ..choices import Form
from ..terms.basis import Basis
from ..terms.polynomial import Classes
from ..terms.specification import Specification, build_basis
from ..variables import Environment, Role, Variable, usable_rows
from .community import Community

# The effect of a class that does not hold the species: its intensity is 0 in any map, and no sum underflows.
ABSENT = -200.0


class Recording:
    """γ: a constant that records have and survey sites lack."""

    size = 1

    def names(self, variables: Sequence[Variable]) -> list[str]:
        return ["Recording"]

    def fill(self, values: Array, out: Array) -> None:
        out[:] = 1


def rows_to_use(community: Community, progress: Progress) -> list[int]:
    """Return the variables that can enter the model.

    A survey tells habitat from bias even where one raster serves for both, so then neither rules the other out.
    """
    environment = community.environment
    if not any(species.in_both for species in community.species):
        return usable_rows(environment, progress)

    def among(*roles: Role) -> Environment:
        variables = [v if v.role in roles else replace(v, role=Role.EFFORT) for v in environment.variables]
        return replace(environment, variables=variables)

    return usable_rows(among(Role.COVARIATE, Role.CATEGORICAL), progress) + usable_rows(among(Role.BIAS), progress)


def common_basis(environment: Environment, rows: Sequence[int], form: Form, specification: Specification) -> Basis:
    """Build the basis that all species share.

    In order, it has the habitat's terms, with one for every class; `Recording`; and the shared bias.
    """
    no_records = np.zeros((len(environment.variables), 0))
    variables = environment.variables
    continuous = [r for r in rows if not environment.variables[r].classes]
    basis = build_basis(environment, continuous, no_records, form, specification)
    classes = [Classes.of(variables[row], row, no_records, True, False) for row in rows if row not in continuous]
    return Basis([*basis.components, *classes, Recording()], basis.bias, basis.effort_row)


def habitat_of(basis: Basis) -> Basis:
    """Return the habitat's part of the common basis. Its terms come first there, and `Recording` is the next."""
    return Basis(basis.components[:-1])


@dataclass
class Habitat:
    """One species' habitat as an ordinary model has it, with its own reference, empty and unseen classes."""

    variables: list[Variable]
    basis: Basis
    # Where its terms stand in the common basis, and where those of its empty classes do.
    positions: Array
    empty: Array

    @classmethod
    def of(cls, common: Basis, variables: list[Variable], presences: Array, seen: Array, shrunk: bool) -> Habitat:
        """Pick one species' terms out of the common basis.

        `seen` says for each common term whether the species was looked for anywhere that has it.
        """
        variables = list(variables)
        components, positions, empty = [], [0], []
        for component, span in habitat_of(common).spans:
            terms: Array = np.arange(span.start, span.stop)
            if isinstance(component, Classes):
                row, known = component.row, component.known
                areas = np.array(variables[row].class_areas)[seen[span]].tolist()
                variables[row] = replace(variables[row], classes=known[seen[span]].tolist(), class_areas=areas)
                component = Classes.of(variables[row], row, presences, shrunk, not shrunk)
                empty += terms[np.isin(known, component.empty)].tolist()
                terms = terms[np.isin(known, component.estimated)]
            components.append(component)
            positions += terms.tolist()
        return cls(variables, Basis(components), np.array(positions), np.array(empty, int))

    def in_common(self, common: Basis, beta: Array) -> Array:
        """Return coefficients of the common habitat terms that give the same map as `beta` does with ours."""
        result = np.zeros(habitat_of(common).size)
        for (ours, span), (every, place) in zip(self.basis.of_kind(Classes), common.of_kind(Classes)):
            result[place] = np.where(np.isin(every.known, ours.known), 0, ours.average @ beta[span])
        result[self.positions] = beta
        result[self.empty] = ABSENT
        return result
