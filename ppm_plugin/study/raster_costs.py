"""How much of the region each raster's gaps cost, and what the user is told of it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model.variables import Role
from ..read.rasters.bands import Band
from ..runtime.arrays import Array
from ..runtime.findings import Finding, Kind, logged
from ..runtime.progress import Progress
from ..runtime.text import listing, percent, tr

# The shares of the ground whose loss gets a warning, and lowers the verdict.
_NOTABLE, _GRAVE = 0.15, 0.5


class Costs(NamedTuple):
    """Areas of the ground that the habitat rasters describe: what is in the region, and what is lost to gaps."""

    kept: float
    lost: float
    # For each band, the lost ground on which it has no value.
    by_band: Array

    @classmethod
    def none(cls, bands: int) -> Costs:
        return cls(0.0, 0.0, np.zeros(bands))

    @classmethod
    def of(cls, missing: Array, areas: Array, is_habitat: Array, kept: float) -> Costs:
        """Tally cells that lack some value. `missing` has a row for each band, and a column for each cell."""
        # One raster among many that runs on over the sea does not make the sea lost ground.
        enough = 2 if is_habitat.sum() > 2 else 1
        lost = areas * (np.sum(~missing[is_habitat], axis=0) >= enough)
        return cls(kept, float(lost.sum()), np.array([lost[gap].sum() for gap in missing]))

    def plus(self, other: Costs) -> Costs:
        return Costs(self.kept + other.kept, self.lost + other.lost, self.by_band + other.by_band)


def check_costs(bands: Sequence[Band], costs: Costs, progress: Progress) -> list[Finding]:
    """Warn if gaps take much of the ground. It is a finding if they take most, and few of the rasters are to blame."""
    share = costs.lost / (costs.kept + costs.lost) if costs.lost else 0.0
    if share < _NOTABLE:
        return []
    costliest = np.argsort(-costs.by_band, kind="stable")
    blamed = [bands[row] for row in costliest if costs.by_band[row] >= costs.by_band.max() / 3]
    fault = tr(
        "The map leaves out {share} of the ground that the other rasters cover, because of NoData in {names}.",
        share=percent(share),
        names=listing(band.label for band in blamed),
    )
    if any(band.role == Role.EFFORT for band in blamed):
        mend = tr("Where nobody searched, the effort should be 0, not NoData: use Fill NoData cells.")
    else:
        mend = tr(
            "Fill the gaps (with 0, if NoData means none), or leave that raster out. If the cut is meant, give an "
            "outline as the region (REGION)."
        )
    habitat = [band for band in bands if band.role in (Role.COVARIATE, Role.CATEGORICAL)]
    # Where most rasters end together, theirs is probably the border that the user means.
    most_agree = 2 * sum(band in blamed for band in habitat) > len(habitat)
    if share < _GRAVE or most_agree:
        progress.warn(f"{fault} {mend}")
        return []
    return logged([Finding(Kind.RASTERS, f"{fault} {mend}", brief=tr("gaps in a raster"))], progress)
