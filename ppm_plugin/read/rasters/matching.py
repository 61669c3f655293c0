"""Which band is which variable of a model: by description, then by name, then by whole words of the name."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from .bands import Band
from .labels import meaningful, spelling, statistics_in
from .name_similarity import (
    Clue,
    Identity,
    Named,
    Similarity,
    identify_band,
    identify_variables,
    name_similarity,
    stem_of,
)

_BY_POSITION = (Clue.SAME_POSITION, Clue.SIMILAR_POSITION)


@dataclass
class Matches:
    """The outcome of pairing bands with a model's variables."""

    # The band of each variable that has one, by the variable's row, in the order of the bands.
    bands: dict[int, Band]
    unmatched: list[Band]
    # For the log: each pair in words, and what the user should check.
    pairs: list[str]
    doubts: list[str]


def shown(raster: Named) -> str:
    """A name, with the description if that adds anything."""
    adds = meaningful(raster.description) and raster.description != raster.name
    return f"{raster.name} ({raster.description})" if adds else raster.name


def match_bands(
    bands: Sequence[Band], variables: Sequence[Named], rows: Collection[int], progress: Progress
) -> Matches:
    """Pair bands with variables. It is an error if the band of one of `rows` is in doubt; the caller adds the mend."""
    typed = [band.name for band in bands if band.named_by_user]
    for variable in variables:
        if typed.count(variable.name) > 1:
            raise PpmError(tr("Two rasters are named {name}.", name=variable.name))
    modelled = identify_variables(variables)
    given = [identify_band(band) for band in bands]
    table: dict[tuple[int, int], Similarity] = {}
    for row, variable in enumerate(modelled):
        progress.check()
        for index, band in enumerate(bands):
            if any(found := name_similarity(variable, given[index], band.named_by_user, modelled)):
                table[row, index] = found
    chosen = _choose(table, bands, variables, rows)
    needed = {modelled[row].name for row in rows}
    by_description = {modelled[row].name for row, index in chosen.items() if table[row, index].same_description}
    doubts: list[str] = []
    for row, index in chosen.items():
        if row in rows:
            pair = _Pair(variables[row], modelled[row], bands[index], given[index], table[row, index])
            doubts += pair.doubts_of_position(modelled, given, needed)
            doubts += pair.doubts_of_labels(modelled, by_description)
    return Matches(
        bands={row: bands[index] for row, index in chosen.items()},
        unmatched=[band for index, band in enumerate(bands) if index not in chosen.values()],
        pairs=[f"{shown(variables[row])} = {shown(bands[chosen[row]])}" for row in sorted(chosen) if row in rows],
        doubts=list(dict.fromkeys(doubts)),
    )


def _choose(
    table: dict[tuple[int, int], Similarity], bands: Sequence[Band], variables: Sequence[Named], rows: Collection[int]
) -> dict[int, int]:
    """The band of each variable, taking the most similar pairs first. A tie is never broken by order."""
    chosen = {}
    free = dict(table)
    while free:
        best = max(free.values())
        tied = [pair for pair, found in free.items() if found == best]
        for row, index in tied:
            same_variable = [bands[other] for own, other in tied if own == row]
            same_band = [variables[other] for other, own in tied if own == index]
            if len(same_variable) == len(same_band) == 1:
                chosen[row] = index
            elif row in rows and len(same_variable) > 1:
                raise PpmError(
                    tr(
                        "Several rasters could be the covariate {name}: {rasters}.",
                        name=shown(variables[row]),
                        rasters=listing(map(shown, same_variable)),
                    )
                )
            elif row in rows:
                raise PpmError(
                    tr(
                        "The raster {raster} could be any of the covariates {names}.",
                        raster=shown(bands[index]),
                        names=listing(map(shown, same_band)),
                    )
                )
        done_rows, done_bands = map(set, zip(*tied))
        free = {pair: found for pair, found in free.items() if pair[0] not in done_rows and pair[1] not in done_bands}
    return dict(sorted(chosen.items(), key=lambda pair: pair[1]))


@dataclass
class _Pair:
    """A variable and the band that was chosen for it, each with its `Identity`."""

    variable: Named
    modelled: Identity
    band: Band
    given: Identity
    similarity: Similarity

    def doubts_of_position(
        self, variables: Sequence[Identity], bands: Sequence[Identity], needed: Collection[str]
    ) -> Iterator[str]:
        """Warn of a pair that rests on the order of a stack's bands, and refuse it if their number has changed."""
        modelled, given = self.modelled, self.given
        if self.similarity.same_description or self.similarity.clue not in _BY_POSITION:
            return
        fitted = [other.name for other in variables if modelled.stack and other.stack == modelled.stack]
        count = sum(stem_of(other.name) == stem_of(given.name) for other in bands)
        undescribed_stack = bool(self.variable.description) and not modelled.description
        if fitted and (given.stack or undescribed_stack) and (count > len(fitted) or {*fitted[count:]} & {*needed}):
            raise PpmError(
                tr(
                    "The model's {stack} had {fitted} bands and {raster} has {count}, and no band descriptions say "
                    "which is which.",
                    stack=modelled.stack,
                    fitted=len(fitted),
                    raster=stem_of(given.name),
                    count=count,
                )
            )
        same_position = modelled.stack and self.similarity.clue == Clue.SAME_POSITION
        if given.stack and (modelled.description or given.description or not same_position):
            yield tr(
                "The bands of {raster} were taken in the order in which they come, because the raster or the model "
                "lacks their descriptions. Check the pairs in the log.",
                raster=given.stack,
            )

    def doubts_of_labels(self, variables: Sequence[Identity], by_description: Collection[str]) -> Iterator[str]:
        """Warn of a band whose name or description suggests another variable, and refuse it if the two conflict."""
        modelled, given = self.modelled, self.given
        others = [other for other in variables if other is not modelled]
        namesake = next((other for other in others if other.name == given.name and not given.stack), None)
        if namesake and not namesake.stack and namesake.name not in by_description:
            raise PpmError(
                tr(
                    "The raster {raster} has the name of one covariate and the band description of another, {name}.",
                    raster=shown(self.band),
                    name=shown(self.variable),
                )
            )
        described = spelling(given.description)
        described_as_another = (
            described
            and described != spelling(modelled.description)
            and any(described == spelling(other.description) and not other.shares_description for other in others)
        )
        ours, theirs = (set().union(*map(statistics_in, side.labels)) for side in (modelled, given))
        named_by_user, same_description, clue = self.similarity
        loosely = not (named_by_user or same_description) and Clue.OTHER_PERIOD <= clue <= Clue.WHOLE_WORDS
        numbers = modelled.climate_numbers, given.climate_numbers
        other_number = all(numbers) and numbers[0] != numbers[1]
        if (namesake and not namesake.stack) or described_as_another or other_number or (loosely and ours != theirs):
            yield tr(
                "{raster} was taken as the covariate {name}, but its name or description suggests something else. "
                "Check that it is the right raster.",
                raster=shown(self.band),
                name=shown(self.variable),
            )
