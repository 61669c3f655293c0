"""From a typed name to one taxon of GBIF's checklist, or a refusal with the candidates."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..runtime.errors import PpmError
from ..runtime.text import tr
from .transport import Service, plain_line

# The Catalogue of Life (extended release), which GBIF's website uses. A key means nothing without its checklist.
CHECKLIST = "7ddf754f-d193-4cc9-b351-99906754a03b"
SPECIES_RANKS = ("SPECIES", "SUBSPECIES", "VARIETY", "FORM")
_KINGDOMS = ("Animalia", "Plantae", "Fungi", "Chromista", "Protozoa", "Bacteria", "Archaea")
_MOST_CANDIDATES = 8


@dataclass(frozen=True)
class Taxon:
    """A name without its author, and its rank in capitals. `classification` runs from the top down to the taxon."""

    key: str
    name: str
    rank: str
    classification: list[Taxon] = field(default_factory=list)

    def name_at(self, rank: str) -> str:
        """The name of its family, say, or nothing."""
        return next((higher.name for higher in self.classification if higher.rank == rank), "")

    def described(self) -> str:
        """Its name, with enough of its classification to tell it from a homonym."""
        higher = [self.name_at(rank) for rank in ("FAMILY", "KINGDOM") if rank != self.rank]
        return f"{self.name} ({', '.join([self.rank.lower(), *filter(None, higher)])})"


def match_taxon(service: Service, name: str, kingdom: str = "", ranks: Sequence[str] = SPECIES_RANKS) -> Taxon:
    """The accepted taxon that `name` stands for, which must have one of `ranks`.

    A near match is refused, since a typo can be one letter from another species.
    """
    name, kingdom = " ".join(name.replace("_", " ").split()), kingdom.strip().capitalize()
    query = [("scientificName", name[:1].upper() + name[1:]), ("checklistKey", CHECKLIST), ("verbose", "true")]
    match = service.json("/v2/species/match", [*query, ("kingdom", kingdom)] if kingdom else query)
    with service.reading_reply():
        if not _is_exact(match, name):
            raise _refusal(match, name)
        taxon = _taxon(match, "acceptedUsage" if match.get("acceptedUsage") else "usage")
        matched = _taxon(match, "usage")
    if taxon.rank not in ranks:
        raise PpmError(
            tr(
                "GBIF knows {name} as {taxon}. Give a name of one of these ranks: {ranks}.",
                name=name,
                taxon=taxon.described(),
                ranks=", ".join(ranks).lower(),
            )
        )
    if kingdom in _KINGDOMS and taxon.name_at("KINGDOM") not in ("", kingdom):
        raise PpmError(
            tr(
                "GBIF knows {name} only as {taxon}, not in {kingdom}. Check the name and the kingdom (KINGDOM).",
                name=name,
                taxon=taxon.described(),
                kingdom=kingdom,
            )
        )
    if matched.key == taxon.key:
        service.progress.info(tr("GBIF matched {name} to {taxon}.", name=name, taxon=taxon.described()))
    else:
        service.progress.warn(
            tr("GBIF treats {name} as a synonym of {taxon}, which is used.", name=name, taxon=taxon.described())
        )
    return taxon


def _is_exact(match: Any, name: str) -> bool:
    kind = match["diagnostics"]["matchType"]
    # The Catalogue of Life answers HIGHERRANK even to the exact name of a class.
    return kind == "EXACT" or (kind == "HIGHERRANK" and _taxon(match, "usage").name.casefold() == name.casefold())


def _from_usage(usage: Any, classification: list[Taxon]) -> Taxon:
    key = str(usage["key"])
    if not re.fullmatch(r"[\w.~-]{1,64}", key):
        raise ValueError(key)
    name = plain_line(usage.get("canonicalName") or usage["name"])
    return Taxon(key, name, plain_line(usage.get("rank", "UNRANKED")), classification)


def _taxon(match: Any, usage: str) -> Taxon:
    return _from_usage(match[usage], [_from_usage(higher, []) for higher in match.get("classification", [])])


def _refusal(match: Any, name: str) -> PpmError:
    diagnostics = match["diagnostics"]
    offers = [offer for offer in (match, *diagnostics.get("alternatives", [])) if offer.get("usage")]
    candidates = list(dict.fromkeys(_taxon(offer, "usage").described() for offer in offers))[:_MOST_CANDIDATES]
    if "multiple equal matches" in str(diagnostics.get("note", "")).lower():
        message = tr(
            "More than one taxon is called {name}. Give its kingdom (KINGDOM), or add the author to the name.",
            name=name,
        )
    else:
        message = tr("GBIF has no exact match for {name}. Give the scientific name, and check its spelling.", name=name)
    if candidates:
        message += " " + tr("Candidates: {names}.", names="; ".join(candidates))
    return PpmError(message)
