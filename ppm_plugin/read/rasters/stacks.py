"""A stack that is given both as measurements and as classes: which of its bands are which."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...model.variables import Role
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from .bands import Band, RasterSource, list_bands
from .classes import could_be_classes, count_if_classes
from .preview import profiles_of


def join_stacks(sources: Sequence[RasterSource], progress: Progress) -> list[RasterSource]:
    """Make one source of a stack that is among the covariates and the classes too. Its bands keep their order."""
    joined = list(sources)
    for classes in (source for source in sources if source.role == Role.CATEGORICAL):
        for place, stack in enumerate(joined):
            if stack.role != Role.COVARIATE or stack.path != classes.path:
                continue
            bands = list_bands([stack], (), progress)
            numbers = {band.number for band in bands}
            if len(bands) > 1 and (not stack.only_bands or numbers.intersection(classes.only_bands)):
                chosen = classes.only_bands or _bands_of_classes(bands, progress)
                joined[place] = replace(stack, class_bands=stack.class_bands + chosen)
                joined.remove(classes)
                labels = listing(band.label for band in bands if band.number in chosen)
                progress.info(
                    tr("Of {path}, these bands are taken as classes: {names}.", path=stack.path, names=labels)
                )
                break
    return joined


def _bands_of_classes(bands: list[Band], progress: Progress) -> list[int]:
    profiles = profiles_of(bands, progress)
    if evident := [profile.band.number for profile in profiles if count_if_classes(profile)]:
        return evident
    possible = [profile.band.number for profile in profiles if could_be_classes(profile)]
    if len(possible) == 1:
        return possible
    raise PpmError(
        tr(
            "{path} is among both the covariates and the classes, but its values do not show which bands hold classes. "
            "Among the categorical covariates (CATEGORICAL), add the band's number to the path, as in |band=2. Or "
            "split the stack with Rearrange bands.",
            path=bands[0].source.path,
        )
    )
