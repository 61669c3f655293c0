"""Zones, such as countries or reserves: a layer's polygons, grouped by name."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..geo.carrying import Piece
from ..geo.crs import facts, is_geographic
from ..geo.gdal_calls import gdal_failures
from ..geo.rings import parse_polygons
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import distinct_names, listing, tr

_NAME_FIELD = re.compile(r"name|nombre|nome?|naam", re.IGNORECASE)


class ZoneFeature(NamedTuple):
    """A feature as its layer has it. `wkb` is empty where it has no geometry."""

    id: int
    name: Any
    wkb: bytes


@dataclass
class Zones:
    """The zones of a layer. Each polygon comes after the number of its zone; they may overlap or be invalid."""

    layer: str
    names: list[str]
    pieces: list[Piece]
    crs: str
    # The numbers of the zones that are made of several features.
    joined: Sequence[int] = ()


def unusable_zones(layer: str, cause: str) -> PpmError:
    """The error for zones that cannot be read or measured."""
    return PpmError(tr("The zones {name} cannot be used ({cause}). Give a layer of polygons.", name=layer, cause=cause))


def name_field(layer: str, fields: Sequence[str], chosen: str, progress: Progress) -> str:
    """The field that names the zones: the chosen one in any letter case, else one called "name", else none."""
    if not chosen:
        found = next(filter(_NAME_FIELD.fullmatch, fields), "")
        progress.info(
            tr(
                "ZONE_NAME is empty, so each feature is a zone, called by its {field}.",
                field=found or tr("feature ID"),
            )
        )
        return found
    matches = [field for field in fields if field.strip().casefold() == chosen.casefold()]
    if not matches:
        raise PpmError(
            tr(
                "{layer} has no field {field}. Set ZONE_NAME to one of its fields ({fields}), or leave it empty.",
                layer=layer,
                field=chosen,
                fields=listing(fields, 20),
            )
        )
    return chosen if chosen in matches else matches[0]


def _as_name(value: Any) -> str:
    """A code reads the same whether its field holds whole numbers or real ones."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip()


def gather_zones(layer: str, features: Iterable[ZoneFeature], crs: str, by_name: bool, progress: Progress) -> Zones:
    """Group features into zones, in the layer's order. Without `by_name`, or without a name, each stands alone."""
    # By each zone's name, and its feature's id if it stands alone.
    numbers: dict[tuple[str, int | None], int] = {}
    pieces: list[Piece] = []
    feature_counts: Counter[int] = Counter()
    with gdal_failures(lambda cause: unusable_zones(layer, cause)):
        # QGIS gives selected features in no fixed order.
        for feature in sorted(features, key=lambda feature: feature.id):
            progress.check()
            name = _as_name(feature.name)
            number = numbers.setdefault((name, None if by_name and name else feature.id), len(numbers))
            feature_counts[number] += 1
            pieces += [(number, polygon) for polygon in (parse_polygons(feature.wkb) if feature.wkb else ())]
    if not pieces:
        raise unusable_zones(
            layer, tr("it holds no polygon") if numbers else tr("it has no feature, or none is selected")
        )
    uses = Counter(name for name, _ in numbers)

    def label(name: str, feature: int | None) -> str:
        if not name:
            return tr("Feature {id}", id=feature)
        return name if uses[name] == 1 else f"{name} ({feature})"

    names = distinct_names(label(*key) for key in numbers)
    if by_name and uses[""]:
        progress.info(tr("Features without a name: {count}. Each is a zone, called by its feature ID.", count=uses[""]))
    zones = Zones(layer, names, pieces, crs, [number for number, count in feature_counts.items() if count > 1])
    _check_shapes(zones, progress)
    return zones


def _check_shapes(zones: Zones, progress: Progress) -> None:
    if shapeless := sorted(set(range(len(zones.names))) - {number for number, _ in zones.pieces}):
        listed = listing(zones.names[number] for number in shapeless)
        progress.warn(tr("These zones have no polygon, so their areas are 0: {names}.", names=listed))
    if not is_geographic(zones.crs):
        return
    unit = facts(zones.crs).unit
    longest = ((number, unit * np.abs(shell[1:, 0] - shell[:-1, 0]).max()) for number, (shell, *_) in zones.pieces)
    # An edge of the full 360° is a true one, such as Antarctica's at the pole.
    if torn := dict.fromkeys(zones.names[number] for number, degrees in longest if 180 < degrees < 360 - 1e-3):
        progress.warn(
            tr(
                "These zones have an edge that spans more than half the globe, and are measured as QGIS draws them: "
                "{names}. If one is meant to cross the antimeridian, split it there.",
                names=listing(torn),
            )
        )
