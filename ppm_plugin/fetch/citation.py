"""What to cite for records from GBIF, and under which licences they came."""

from __future__ import annotations

import re
from collections import Counter
from datetime import date

from ..runtime.text import tr
from .transport import plain_line

# Searches give an address, and downloads a code. The first that fits is taken.
_LICENCES = {"CC BY-NC": r"by[-_]nc", "CC BY": r"licenses/by/|cc_by_\d", "CC0": r"publicdomain/zero|cc0"}


def licence_name(stated: str) -> str:
    """The short name of a record's licence."""
    known = (name for name, pattern in _LICENCES.items() if re.search(pattern, stated, re.IGNORECASE))
    return next(known, plain_line(stated) or tr("not stated"))


def citation_text(name: str, doi: str, retrieved: date, sources: Counter[tuple[str, str]]) -> str:
    """The reference on its first line, then the licences and data sets. `sources` counts by data set and licence."""
    day = retrieved.isoformat()
    if doi:
        lines = [f"GBIF.org ({day}) GBIF Occurrence Download https://doi.org/{doi}"]
    else:
        lines = [
            tr("GBIF.org ({day}) Occurrence search for {name}. https://www.gbif.org", day=day, name=name),
            "",
            tr(
                "GBIF asks you to cite a DOI, and a search has none. Fetch the records again with a GBIF account, or "
                "register the data sets and counts below at https://www.gbif.org/derived-dataset/register."
            ),
        ]
    by_licence: Counter[str] = Counter()
    for (_, licence), count in sources.items():
        by_licence[licence] += count
    lines += ["", tr("Records by licence:"), *(f"{licence}: {count}" for licence, count in by_licence.most_common())]
    if by_licence["CC BY-NC"]:
        lines.append(tr("Records under CC BY-NC may not be used commercially."))
    lines += ["", tr("Records by data set, each described at https://www.gbif.org/dataset/ followed by its key:")]
    lines.append("datasetKey,records,license")
    lines += [f"{dataset},{count},{licence}" for (dataset, licence), count in sources.most_common()]
    return "\n".join(lines) + "\n"
