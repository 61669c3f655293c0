"""Making one species of the names that differ only in their author or in a rank below species."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from .taxon_names import binomial, split_name


def merge_names(names: Iterable[str]) -> dict[str, str]:
    """Each name as given, and its species. Hybrids, open names such as "Poa sp. 1", codes and common names stay.

    >>> merge_names(["Poa annua L.", "Poa annua subsp. exilis", "Poa sp. 1"])
    {'Poa annua L.': 'Poa annua', 'Poa annua subsp. exilis': 'Poa annua', 'Poa sp. 1': 'Poa sp. 1'}
    """
    keys = {name: binomial(name) for name in names}
    # "Poa Annua" could be a common name, unless "Poa annua" is there too.
    species = {key: parts.species for name, key in keys.items() if (parts := split_name(name))}
    return {name: species.get(key, name) for name, key in keys.items()}


def merged_groups(merged: Mapping[str, str]) -> dict[str, list[str]]:
    """From `merge_names`, the species that go by several names, with those names."""
    groups: dict[str, list[str]] = {}
    for name, species in sorted(merged.items()):
        groups.setdefault(species, []).append(name)
    return {species: names for species, names in groups.items() if len(names) > 1}


def warn_if_names_would_merge(names: Iterable[str], progress: Progress) -> None:
    """Warn a run that keeps the names apart if several of them are one species."""
    groups = merged_groups(merge_names(names))
    if groups:
        progress.warn(
            tr(
                "{names} names belong to only {count} species, and each name is fitted apart: {examples}. They differ "
                "in their author, subspecies or spelling. To fit each species once, turn on MERGE_NAMES.",
                names=sum(map(len, groups.values())),
                count=len(groups),
                examples=listing((" = ".join(group[:3]) for group in groups.values()), 3),
            )
        )
