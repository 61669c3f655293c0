"""What a raster's name or a band's description says: its words, and the climate variable that it numbers."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

# What programs write when they have nothing to say.
_EMPTY = re.compile(
    r"((band|banda|bande|kanal|layer|lyr|raster|var|variable|values?|data|z|gr[ae]y|output|result|constant|unnamed"
    r"|untitled|undefined|unknown|none|mean|median|sum|min|max|last|first)[\W_]*)*[\d\W_]*|[xv][\W_]*\d+"
)
_PERIOD = re.compile(r"(19|20|21)\d\ds?|current|present|today|now|baseline|historic(al)?|hist|future")
_VERSION = re.compile(r"(?<![a-z0-9])(v\.?|wc)\d+(\.\d+)*(?![a-z0-9])")
_STATISTICS = re.compile(
    r"min(imum)?|max(imum)?|sd|std(ev)?|se|cv|var(iance)?|range|seasonality|anom(aly)?|change|delta|diff(erence)?"
    r"|error|uncertainty|log|sq(rt|uared)?|dist(ance)?|mask"
)
_KIND = r"(?<![a-z0-9])(bio|tmin|tmax|tavg|prec)(?:c|clim)?"
_NUMBER = r"(\d\d?)(?![a-z0-9])"
_CLIMATE_NUMBERS = [
    # CHELSA 1.2, whose 10 says that the values are tenths: CHELSA_bio10_01.
    re.compile(rf"chelsa_{_KIND}10_{_NUMBER}"),
    # WorldClim's futures: wc2.1_10m_bioc_ACCESS-CM2_ssp245_2041-2060_1.
    re.compile(rf"{_KIND}_.+_ssp\d+_\d{{4}}[-._]\d{{4}}[_.]{_NUMBER}$"),
    re.compile(rf"{_KIND}[ _.-]?{_NUMBER}"),
]
# WorldClim 1.4: the model, the pathway or past age, the kind, the year and the number run together, as in cc85bi701.
_WORLDCLIM_1 = re.compile(
    r"(?<![a-z0-9])([a-z]{2}(?:(?:26|45|60|85)(bi|tn|tx|pr)[57]0|(?:lgm|mid)(bi|tn|tx|pr)))_?(\d\d?)(?![a-z0-9])"
)
_WORLDCLIM_1_KINDS = {"bi": "bio", "tn": "tmin", "tx": "tmax", "pr": "prec"}
_PATHWAY = re.compile(r"(ssp|rcp)[-_ ]?\d([-._p]?\d){0,2}(?!\d)")
BIOCLIM_VARIABLES = 19


def _folded(label: str) -> str:
    return unicodedata.normalize("NFKC", label).casefold().strip()


def words(label: str) -> list[str]:
    """Split a label into words, in lower case and without the leading zeros of numbers."""
    return [re.sub(r"(?<!\d)0+(?=\d)", "", word) for word in re.findall(r"[^\W_]+", _folded(label))]


@functools.lru_cache(4096)
def spelling(label: str) -> str:
    """A key for comparing labels: the same for `bio1`, `BIO_01` and `Bio 1`, but not for `a_1_2` and `a_12`."""
    return _spelled(words(label))


def _spelled(some: Sequence[str]) -> str:
    return " ".join(part for word in some for part in re.findall(r"\d+|\D+", word))


def holds(label: str, part: str) -> bool:
    """Whether `part` stands in the label as whole words: `bio1_2070` holds `bio1`, and `bio12` does not."""
    sought = spelling(part)
    if not sought or sought not in spelling(label):
        return False
    own = words(label)
    lengths = range(1, sought.count(" ") + 2)
    return any(_spelled(own[start : start + length]) == sought for start in range(len(own)) for length in lengths)


def timeless_words(label: str) -> set[str]:
    """The words that stay the same from today to a future: all but years, `current` and the like, and versions."""
    return {word for word in words(_VERSION.sub(" ", _folded(label))) if not _PERIOD.fullmatch(word)}


def names_a_period(label: str) -> bool:
    """Whether the label holds a year, or a word such as `current` or `future`."""
    return any(_PERIOD.fullmatch(word) for word in words(label))


def names_a_scenario(label: str) -> bool:
    """Whether the label holds a period, a pathway such as `ssp585`, or one of WorldClim 1.4's codes for both."""
    return names_a_period(label) or any(pattern.search(_folded(label)) for pattern in (_PATHWAY, _WORLDCLIM_1))


def scenario_parts(stem: str) -> list[str]:
    """The parts of a file's name that may tell its scenario from others."""
    coded = _WORLDCLIM_1.search(_folded(stem))
    return [coded[1]] if coded else re.split(r"[_ ]+", stem)


def variable_words(label: str) -> frozenset[str]:
    """The words that are the same in every scenario's raster of one variable."""
    return frozenset(timeless_words(_PATHWAY.sub(" ", _folded(label))))


def statistics_in(label: str) -> set[str]:
    """The label's words such as `max` or `anomaly`, which make another variable of the one that they follow."""
    return {word for word in words(label) if _STATISTICS.fullmatch(word)}


@functools.lru_cache(4096)
def climate_number(label: str) -> tuple[str, int] | None:
    """The kind and number of the climate variable that a label names, as WorldClim, CHELSA and others write it.

    The first bioclimatic variable is ("bio", 1), and March's rain ("prec", 3). None unless it names exactly one.
    """
    if coded := _WORLDCLIM_1.search(_folded(label)):
        return _WORLDCLIM_1_KINDS[coded[2] or coded[3]], int(coded[4])
    for pattern in _CLIMATE_NUMBERS:
        found = {(kind, int(number)) for kind, number in pattern.findall(_folded(label))}
        if found:
            return found.pop() if len(found) == 1 else None
    return None


def meaningful(description: str | None) -> str:
    """The band description, or "" if it is only a default such as "Band 1"."""
    return description if description and not _EMPTY.fullmatch(_folded(description)) else ""


def band_descriptions(written: Sequence[str]) -> list[str]:
    """The descriptions of one file's bands, without those that say nothing or are repeated.

    A stack's band that has none becomes "Band 2", from which a saved model knows that its name is only a position.
    """
    uses = Counter(map(spelling, written))
    counted = all(spelling(text) == f"b {number}" for number, text in enumerate(written, 1))
    kept = [text.strip() if meaningful(text) and uses[spelling(text)] == 1 and not counted else "" for text in written]
    return [text or f"Band {number}" for number, text in enumerate(kept, 1)] if len(written) > 1 else kept
