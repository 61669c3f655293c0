"""Records of many species, grouped as MERGE_NAMES asks."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..species.merging import merge_names, merged_groups, names_above_species, warn_if_names_would_merge
from .source import Records


def with_merged_names(records: Records, merge: bool, progress: Progress) -> tuple[Records, dict[str, list[str]]]:
    """Merge the names of each species if asked. Return the records, and the names behind each merged species."""
    records = _identified_to_species(records, progress)
    if not merge or records.species is None:
        warn_if_names_would_merge(records.species_names, progress)
        return records, {}
    merged = merge_names(records.species_names)
    places = {species: place for place, species in enumerate(sorted(set(merged.values())))}
    codes = np.array([places[merged[name]] for name in records.species_names], int)[records.species]
    groups = merged_groups(merged)
    for species, names in groups.items():
        progress.info(tr("Merged into {species}: {names}.", species=species, names="; ".join(names)))
    return replace(records, species=codes, species_names=list(places)), groups


def _identified_to_species(records: Records, progress: Progress) -> Records:
    """A bare genus beside its own species would count twice in the richness."""
    vague = names_above_species(records.species_names)
    if not vague:
        return records
    progress.warn(
        tr(
            "These names give only a genus or family, so their records were left out: {names}. To use them, write the "
            "species' name, or a number as in Poa sp. 1.",
            names=listing(vague),
        )
    )
    return records.without_names(vague, tr("not identified to species"))
