"""Where the data of a map by name came from, for its methods."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date


@dataclass
class Provenance:
    """What was asked of GBIF and WorldClim, and what they gave. `region` and `doi` are empty where there is none."""

    taxon: str
    years: tuple[int | None, int | None]
    region: str
    count: int
    retrieved: date
    doi: str
    # Of the climate, once that has been fetched.
    cell_degrees: float = 0.0
