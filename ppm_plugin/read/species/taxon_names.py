"""Reading scientific names: what is the species, and what only its author or a lower rank."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..tables.columns import terms

_GENUS = r"[^\W\d_]{2,}"
_EPITHET = r"(?:[a-z]-)?[a-zë]{2,}(?:-[a-zë]+)?"
# With any of these a name is not that of one known species.
_OPEN_NAME = re.compile(
    r"×|/|\?|(?:^|\s)(?:x|(?i:spp?|spec|cf|cfr|aff|nr|near|indet|agg|aggr|complex|group|gr|hybrid|hybr"
    r"|s\.? ?l|s\.? ?lat|sensu lato))(?:[\s.\d]|$)|\sX\s"
)
# Lower-case words that start an author's name or a rank, where a genus has no epithet.
_NOT_EPITHETS = terms("""de del della den der des di du da dos van von la le ex et in auct sect subg subgen ser var""")
_RANKED = re.compile(r"(?:^| )(?:subsp|ssp|var|subvar|f|fo|forma)(?:\. ?| )(?!ex )([a-z-]{3,})(?: |$)")
# Words that start common names, and no genus.
_EVERYDAY_STARTS = terms(
    """great greater lesser little large small giant dwarf pygmy common wild northern southern eastern western north
    south american african asian european eurasian australian indian mountain black white grey gray red blue green
    yellow brown golden silver long short sea water tree rock mono oso pato perezoso petit petite grand grande"""
)
_LATIN_EPITHET = r"[a-z-]+(?:us|[aeix]|um|is|[ae]ns|o[nrs]?|er|es|ps|as|ys)"
_LATIN = re.compile(rf"[A-Z][a-z]*(?:us|[aeox]|um|[aeioyp]s|on|er|or|en|ur)[ _.]{_LATIN_EPITHET}(?:$|[ _.])")
# Everyday words of a survey's table that end like Latin.
_ENGLISH = frozenset(
    terms(
        """site tree trees water fire cover code number distance area size type name slope index value date time
        species sample litter stone stones temperature moisture elevation altitude open river zone class score age"""
    )
)
_HYBRID_SIGN = re.compile(r"\s*[×✕]\s*|(?:^|\s)[xX]\s")
# One word, alone or before "sp." or an author.
_BARE = re.compile(r"([A-Z][a-z]{2,})(?: (?:spp?|spec|indet)\.?| L\.| \(?[A-Z][^\d]*(?:\.|,? \d{4})\)?)?")


class NameParts(NamedTuple):
    """A scientific name without its author."""

    species: str
    # The epithet of a subspecies, variety or form, or "".
    lower_rank: str


def tidy_name(name: str) -> str:
    """Put single spaces between a name's words, also where a database wrote Poa_annua, or R Poa.annua."""
    if re.fullmatch(r"[^\W\d_]{3,}\.[a-z]{3,}(\.\S*)?", name):
        name = name.replace(".", " ")
    return " ".join(name.replace("_", " ").split())


def split_name(name: str) -> NameParts | None:
    """Split a scientific name into its species and its lower rank.

    None for a hybrid, an open name, a code, or a common name that its third word could change.
    """
    tidy = tidy_name(name[:500])
    # A subgenus stands in brackets between the two.
    match = re.fullmatch(
        rf"({_GENUS})(?: \([A-Z][a-z]+\))? ({_EPITHET})(?:[ ,](.*))?", tidy.capitalize() if tidy.isupper() else tidy
    )
    if not match or match[2] in _NOT_EPITHETS or _OPEN_NAME.search(tidy):
        return None
    rest = re.sub(r"\b[12]\d{3}[a-z]?\b", "", match[3] or "").strip()
    if any(map(str.isdigit, rest)) or re.fullmatch("[A-Z]", rest) and rest != "L":
        return None
    if rest and (match[1].casefold() in _EVERYDAY_STARTS or re.search("(ed|ing|ish)$", match[2])):
        return None
    ranked = _RANKED.search(rest)
    if not ranked and re.fullmatch(r"[a-z' -]+", rest) and not _ends_like_latin(match[2], rest.split()[-1]):
        # A third word makes a subspecies of a Latin name, but another bird of "great spotted".
        return None
    third = ranked or re.match(r"([a-z-]{3,})(?: |$)", rest)
    return NameParts(f"{match[1].capitalize()} {match[2]}", third[1] if third and third[1] not in _NOT_EPITHETS else "")


def _ends_like_latin(epithet: str, third: str) -> bool:
    """Many English and Spanish words end in e, er, o or or too, so those endings prove nothing."""
    return epithet == third or any(
        re.fullmatch(_LATIN_EPITHET, word) and not re.search("(?<!a)e$|er$|o$|(?<!col)or$", word)
        for word in (epithet, third)
    )


def hybrid_name(name: str) -> str:
    """One spelling for a hybrid, without authors, or "" for any other name. Parents are put in alphabetical order.

    >>> hybrid_name("Mentha x piperita L."), hybrid_name("Poa supina × P. annua")
    ('Mentha × piperita', 'Poa annua × Poa supina')
    """
    tidy = tidy_name(name[:500])
    sides = _HYBRID_SIGN.split(tidy.capitalize() if tidy.isupper() else tidy)
    if len(sides) != 2:
        return ""
    left, right = sides
    if " " not in left:
        parts = split_name(f"{left} {right}")
        if not parts:
            return ""
        return parts.species.replace(" ", " × ") if left else f"× {parts.species}"
    first = split_name(left)
    if not first:
        return ""
    genus = first.species.split()[0]
    right = re.sub(rf"^{genus[0]}\. ?|^(?=[a-z])", f"{genus} ", right)
    second = split_name(right)
    return " × ".join(sorted([first.species, second.species])) if second and second.species != first.species else ""


def bare_name(name: str) -> str:
    """The genus or family, if a name gives no more than that; otherwise ""."""
    match = _BARE.fullmatch(tidy_name(name[:500]))
    return match[1] if match else ""


def species_of(name: str) -> str:
    """Genus and epithet, without the author or a lower rank. Hybrids, codes and open names come back as they are."""
    parts = split_name(name)
    return parts.species if parts else " ".join(name.split())


def binomial(name: str) -> str:
    """A key that the names of one species share. The sign in a hybrid's own name is no part of it."""
    if hybrid := hybrid_name(name):
        is_formula = len(hybrid.split()) > 3
        return (hybrid if is_formula else hybrid.replace("× ", "")).casefold()
    return tidy_name(species_of(name)).casefold()


def looks_like_species(text: str) -> bool:
    """Whether it starts with two words that are written and end like a Latin name."""
    return bool(_LATIN.match(text)) and not set(re.split("[ _.]", text[:100].lower())[:2]) & _ENGLISH
