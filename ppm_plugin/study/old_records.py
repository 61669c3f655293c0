"""Records that are much older than the conditions that rasters usually describe."""

from __future__ import annotations

import numpy as np

from ..read.records.source import Records
from ..read.records.years import UNDATED
from ..runtime.arrays import Array
from ..runtime.findings import Finding, Kind, logged
from ..runtime.progress import Progress
from ..runtime.text import percent, tr

# The usual climate rasters are means over periods that start in this year or later.
_OLD_BEFORE = 1950
# Of the records in use: the share that is worth a warning, and the share that lowers the verdict.
_NOTABLE_SHARE, _HARMFUL_SHARE = 0.1, 0.25


def check_years(records: Records, used: Array, progress: Progress) -> list[Finding]:
    """Warn if many of the records in use are old, and return a finding if they may bend the map."""
    span = records.year_span(used)
    if span is None or records.years is None:
        return []
    years = records.years[used]
    share = float(np.mean((years != UNDATED) & (years < _OLD_BEFORE)))
    if share < _NOTABLE_SHARE:
        return []
    text = tr(
        "The records span the years {first} to {last}, and {share} are from before {year}. The species may have gone "
        "from those places, and their climate and land cover have changed. Unless the rasters describe that time, "
        "remove the old records and compare the maps.",
        first=str(span.first),
        last=str(span.last),
        share=percent(share),
        year=str(_OLD_BEFORE),
    )
    findings = logged([Finding(Kind.RECORDS, text, brief=tr("old records"))], progress)
    return findings if share >= _HARMFUL_SHARE else []
