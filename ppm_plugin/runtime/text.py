"""Translation, and the way we write numbers and names."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from typing import Any, Callable

_translate: Callable[[str], str] = str
_labels: ContextVar[Mapping[str, str] | None] = ContextVar("labels", default=None)
# CRS is an id, but also a plain word.
_PARAMETER = re.compile(r"(\(?)\b(?!CRS\b)([A-Z][A-Z_0-9]{2,})\b(\)?)")


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Set the function that translates every message, or None for English."""
    global _translate
    _translate = translate or str


def translated(text: str) -> str:
    """Translate text that has no places to fill."""
    return _translate(text)


def tr(template: str, /, **values: Any) -> str:
    """Translate a literal and fill its {places}. Users' text goes in `values`, never in the template."""
    text = _translate(template)
    if labels := _labels.get():
        text = _PARAMETER.sub(lambda found: _labelled(found, labels), text)
    return text.format(**{name: show(value) for name, value in values.items()})


@contextmanager
def naming_parameters(labels: Mapping[str, str]) -> Iterator[None]:
    """Within the block, put the dialog's label before each parameter id in a message. The dialog shows no ids."""
    token = _labels.set({name: re.sub(r" \(.*\)$|[{}]", "", label) for name, label in labels.items()})
    try:
        yield
    finally:
        _labels.reset(token)


def parameter_name(name: str) -> str:
    """A parameter's label and id, for use as one of a message's values."""
    label = (_labels.get() or {}).get(name)
    return f"“{label}” ({name})" if label else name


def _labelled(found: re.Match[str], labels: Mapping[str, str]) -> str:
    opening, name, closing = found.groups()
    if name not in labels:
        return found[0]
    if not (opening and closing):
        return opening + parameter_name(name) + closing
    said = labels[name].casefold() in found.string[: found.start()].casefold()
    return found[0] if said else f"(“{labels[name]}”, {name})"


def show(value: Any, digits: int = 4) -> str:
    """A value as a reader wants it: floats rounded, the rest as it is."""
    if not isinstance(value, float) and getattr(getattr(value, "dtype", None), "kind", "") != "f":
        return "" if value is None else str(value)
    if math.isnan(value):
        return ""
    if 1e-8 <= abs(value) < 1e-4:
        return f"{Decimal(f'{value:.{digits}g}'):f}"
    return f"{value:.0f}" if 10**digits - 0.5 <= abs(value) < 1e12 else f"{value:.{digits}g}"


def grouped(value: float) -> str:
    """Write a whole number. Spaces part the thousands of a long one, as a comma is a decimal mark in some lands."""
    return f"{value:,.0f}".replace(",", "\N{NO-BREAK SPACE}" if abs(value) >= 9999.5 else "")


def percent(share: float) -> str:
    """Write a share as a percentage, with two significant digits below 10%."""
    if 0 < share < 1e-4:
        return "<0.01%"
    return f"{100 * share:.0f}%" if share >= 0.1 or share == 0 else f"{100 * share:.2g}%"


def percent_change(ratio: float) -> str:
    """Write the ratio of a new amount to an old one as a change. -100% is kept for what is gone altogether."""
    change = max(round(100 * (ratio - 1)), -99) if ratio else -100
    return f"{change:+}%" if change else "0%"


def listing(names: Iterable[Any], most: int = 12) -> str:
    """Join names with commas, and end in an ellipsis if there are more than `most`."""
    shown = [show(name) for name in names]
    return ", ".join(shown[:most]) + (", …" if len(shown) > most else "")


def distinct_names(names: Iterable[str], taken: Iterable[str] = (), fold: Callable[[str], str] = str) -> list[str]:
    """Give a repeated or taken name `_2`, `_3`, …, without stealing a name that comes later."""
    names = list(names)
    used = {fold(name) for name in taken}
    spoken_for = {fold(name) for name in names}
    result = []
    for name in names:
        candidate, number = name, 1
        while fold(candidate) in used or (number > 1 and fold(candidate) in spoken_for):
            number += 1
            candidate = f"{name}_{number}"
        used.add(fold(candidate))
        result.append(candidate)
    return result


_LENGTH_UNITS = {"km": 1000.0, "m": 1.0}


def parse_typed_number(text: str, unit: str | None = None) -> float | None:
    """Read `0.5`, `0,5` or, where a length in `unit` is wanted, `500 m`. None when unclear, as `1,000` is."""
    match = re.fullmatch(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?)\s*([a-zA-Z]*)", text.strip())
    if not match or re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", match[1]):
        return None
    value = float(match[1].replace(",", "."))
    typed_unit = match[2].lower()
    if unit is not None and typed_unit in _LENGTH_UNITS:
        return value * _LENGTH_UNITS[typed_unit] / _LENGTH_UNITS[unit]
    return None if typed_unit else value
