"""Sentences that know their topic, so that the page's paragraphs and the ODMAP table say the same."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto

# In a list of sentences, this starts a new paragraph.
BREAK = "\n"


class Topic(Enum):
    """What a sentence of the methods is about."""

    NAMES = auto()
    TAXONOMY = auto()
    RECORD_SOURCE = auto()
    SAMPLE = auto()
    YEARS = auto()
    CLEANING = auto()
    BOUNDARY = auto()
    GRID = auto()
    CRS = auto()
    CLIMATE_SOURCE = auto()
    TECHNIQUE = auto()
    COVARIATES = auto()
    COLLINEARITY = auto()
    COMPLEXITY = auto()
    BACKGROUND = auto()
    BIAS = auto()
    AUTOCORRELATION = auto()
    ERRORS = auto()
    FOLDS = auto()
    SCORES = auto()
    UNTESTED = auto()
    IMPORTANCE = auto()
    SUITABILITY = auto()
    THRESHOLD = auto()
    FUTURE_SOURCE = auto()
    SCENARIOS = auto()
    EXTRAPOLATION = auto()
    NOVELTY = auto()
    INTERVALS = auto()
    SOFTWARE = auto()
    # Only the ODMAP table speaks of these.
    OBJECTIVE = auto()
    OUTPUT = auto()
    TAXON = auto()
    EXTENT = auto()
    RASTER_EXTENT = auto()
    RESPONSE = auto()
    ABSENCES = auto()
    COVARIATE_KINDS = auto()
    ASSUMPTIONS = auto()
    AVERAGING = auto()
    TRAINING = auto()
    ESTIMATES = auto()
    LIKELIHOOD = auto()
    FUTURE_EXTENT = auto()
    FUTURE_GRID = auto()
    FUTURE_YEARS = auto()
    SCENARIO_COUNT = auto()


class Statement(str):
    """A sentence with its topic."""

    topic: Topic


def about(topic: Topic, *sentences: str) -> list[str]:
    """Give the sentences a topic, and leave out the empty ones."""
    statements = [Statement(sentence) for sentence in sentences if sentence]
    for statement in statements:
        statement.topic = topic
    return [*statements]


def paragraphs(*groups: Sequence[str]) -> list[str]:
    """Join groups of sentences into one list, with a `BREAK` between those that are not empty."""
    return [sentence for group in groups if any(group) for sentence in (BREAK, *group) if sentence][1:]


def said_about(topics: Sequence[Topic], sentences: Sequence[str]) -> str:
    """The sentences on these topics, in their own order."""
    return " ".join(one for one in sentences if isinstance(one, Statement) and one.topic in topics)
