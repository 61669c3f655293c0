"""The methods on data that the run fetched from GBIF and WorldClim."""

from __future__ import annotations

from ...jobs.map_by_name.provenance import Provenance
from ...runtime.text import tr
from .statements import Topic, about


def describe_retrieval(fetched: Provenance) -> list[str]:
    """Say what was asked of GBIF, and cite its answer."""
    first, last = fetched.years
    return [
        *about(
            Topic.RECORD_SOURCE,
            tr(
                "We retrieved {count} records of {name} from GBIF.org on {date}: the presences with coordinates and "
                "without geospatial issues.",
                date=fetched.retrieved.isoformat(),
                count=fetched.count,
                name=fetched.taxon,
            ),
            tr("They were limited to the polygons of {name}.", name=fetched.region) if fetched.region else "",
            tr("Only records from {year} or later were asked for.", year=first) if first else "",
            tr("Only records from {year} or earlier were asked for.", year=last) if last else "",
            tr("The download is https://doi.org/{doi}.", doi=fetched.doi)
            if fetched.doi
            else tr("They came from a search, which has no DOI."),
        ),
        *about(
            Topic.TAXONOMY,
            tr("The name followed the Catalogue of Life (extended release), and took in its synonyms and lower ranks."),
        ),
    ]


def describe_climate(fetched: Provenance) -> list[str]:
    """Cite today's climate."""
    return about(
        Topic.CLIMATE_SOURCE,
        tr(
            "The climate was that of 1970 to 2000, as the 19 bioclimatic variables of WorldClim 2.1 (Fick & Hijmans "
            "2017) at a resolution of {minutes} arc-minutes.",
            minutes=60 * fetched.cell_degrees,
        ),
    )


def describe_futures() -> list[str]:
    """Cite the futures' climate."""
    return about(Topic.FUTURE_SOURCE, tr("The scenarios were WorldClim 2.1's downscaled projections of CMIP6."))
