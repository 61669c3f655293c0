"""Which covariates matter, by permutation and by jackknife on held-out records."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..model.variables import Role
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.tables import Table
from .cross_validation import CrossValidation, Variant, habitat_rows, held_out_gains


@dataclass
class Importance:
    """Held-out gains: lost when the covariate is shuffled, with only this covariate, and with all but this one."""

    variable: str
    permutation: float
    only: float
    without: float


def measure_importance(validation: CrossValidation | None, progress: Progress) -> list[Importance]:
    """Rank the covariates by permutation, and jackknife them. Bias and effort stay in every fit."""
    if validation is None:
        return []
    progress.stage(Stage.IMPORTANCE)
    refitter, names = validation.refitter, validation.study.stack.names
    habitat, bias = habitat_rows(refitter), refitter.problem.environment.rows(Role.BIAS)
    subsets = [(row,) for row in habitat] + [tuple(other for other in habitat if other != row) for row in habitat]
    # A model of no covariate is the flat map, which gains nothing.
    gains = {(): 0.0, tuple(habitat): validation.mean("gain")}
    new = [subset for subset in dict.fromkeys(subsets) if subset not in gains]
    gains.update(zip(new, held_out_gains(refitter, [Variant([*subset, *bias]) for subset in new], progress)))
    rows = [
        Importance(names[row], float(loss), gains[subsets[number]], gains[subsets[len(habitat) + number]])
        for number, (row, loss) in enumerate(zip(habitat, validation.losses))
    ]
    return sorted(rows, key=lambda row: -row.permutation)


def importance_table(rows: Sequence[Importance]) -> Table:
    """The output IMPORTANCE."""
    columns = {"variable": str, "permutation": float, "only": float, "without": float}
    return Table.of(columns, [list(vars(row).values()) for row in rows])
