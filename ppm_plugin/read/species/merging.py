"""Making one species of the names that differ only in their author or in a rank below species."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from .taxon_names import bare_name, binomial, hybrid_name, split_name


def merge_names(names: Iterable[str]) -> dict[str, str]:
    """Each name as given, and its species. Open names such as "Poa sp. 1", codes and common names stay.

    >>> merge_names(["Poa annua L.", "Poa annua subsp. exilis", "Poa sp. 1"])
    {'Poa annua L.': 'Poa annua', 'Poa annua subsp. exilis': 'Poa annua', 'Poa sp. 1': 'Poa sp. 1'}
    """
    keys = {name: binomial(name) for name in names}
    # "Poa Annua" could be a common name, unless "Poa annua" is there too.
    species = {key: parts.species for name, key in keys.items() if (parts := split_name(name))}
    hybrids = {key: hybrid for name, key in keys.items() if (hybrid := hybrid_name(name))}
    # "Mentha xpiperita" could be a species, unless the hybrid is there too.
    joined = {key.replace(" ", " x", 1): hybrid for key, hybrid in hybrids.items()}
    species = {**species, **joined, **hybrids}
    merged = {name: species.get(key, name) for name, key in keys.items()}
    spellings = Counter(merged.values())
    # A hybrid with one spelling keeps it.
    return {name: name if "×" in one and spellings[one] == 1 else one for name, one in merged.items()}


def names_above_species(names: Collection[str]) -> list[str]:
    """The names that give only a family, or only a genus whose species are among the others."""
    genera = {parts.species.split()[0] for parts in map(split_name, names) if parts}
    bare = {name: bare_name(name) for name in names} if genera else {}
    return [name for name, word in bare.items() if word in genera or word.endswith(("aceae", "idae"))]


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
