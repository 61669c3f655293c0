"""Whether to add the spatial field unasked.

The field takes up what the covariates miss. Where the search effort is unknown, that is mostly where people looked, so
it is added only where the effort is known.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.terms.specification import Specification
from ..model.variables import Role
from ..runtime.progress import Progress
from ..runtime.text import tr
from ..study.study import Study

_FEWEST_CELLS = 5


def with_chosen_field(specification: Specification, study: Study, progress: Progress) -> Specification:
    """Settle `auto_spatial`: return the specification with `spatial` set where the field is likely to help."""
    if specification.spatial or not specification.auto_spatial:
        return specification
    if Role.EFFORT not in study.stack.roles:
        progress.info(tr("No spatial field was added: without a target group or effort, it would map the observers."))
        return specification
    if len(np.unique(study.records.cells)) < _FEWEST_CELLS:
        progress.info(
            tr("No spatial field was added: the records lie in fewer than {least} cells.", least=_FEWEST_CELLS)
        )
        return specification
    progress.info(tr("A spatial field was added for what the covariates miss, since the search effort is known."))
    return replace(specification, spatial=True)
