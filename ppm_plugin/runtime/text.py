"""Translation, and the way we write numbers and names."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from itertools import groupby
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


def round_length(most: float) -> float:
    """The longest length for a scale bar that is 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(most))
    return max(step for step in (1, 2, 5) if step == 1 or step * power <= most) * power


def percent(share: float) -> str:
    """Write a share as a percentage, with two significant digits below 10%."""
    if 0 < share < 1e-4:
        return "<0.01%"
    return f"{100 * share:.0f}%" if share >= 0.1 or share == 0 else f"{100 * share:.2g}%"


def percent_change(ratio: float) -> str:
    """Write the ratio of a new amount to an old one as a change. -100% is kept for what is gone altogether."""
    change = max(round(100 * (ratio - 1)), -99) if ratio else -100
    return f"{change:+}%" if change else "0%"


def listing(names: Iterable[Any], most: int = 6) -> str:
    """Join names with commas, in at most `most` entries.

    In a list that is too long, numbered names become "bio1 to bio19". What is still too much is only counted.
    """
    shown = [show(name) for name in names]
    runs = _numbered_runs(shown) if len(shown) > most else [[name] for name in shown]
    entries = [tr("{low} to {high}", low=run[0], high=run[-1]) if len(run) > 1 else run[0] for run in runs[:most]]
    if left_over := sum(map(len, runs[most:])):
        return tr("{names} and {count} more", names=", ".join(entries), count=left_over)
    return ", ".join(entries)


def _numbered_runs(names: list[str]) -> list[list[str]]:
    """Gather three or more names that differ only in a number that counts up. Any other name is a run of its own."""
    families: dict[tuple[str, ...], dict[int, str]] = {}
    for name in names:
        for found in re.finditer(r"(?<=\D)(?<!\d\.)\d{1,3}(?!\d)", name) if re.match(r"[^\W\d]", name) else ():
            families.setdefault((name[: found.start()], name[found.end() :]), {})[int(found[0])] = name
    run_of: dict[str, list[str]] = {}
    for family in sorted(families.values(), key=len, reverse=True):
        numbers = sorted(number for number, name in family.items() if name not in run_of)
        for _, steps in groupby(enumerate(numbers), lambda step: step[1] - step[0]):
            if len(run := [family[number] for _, number in steps]) > 2:
                run_of.update(dict.fromkeys(run, run))
    return [run_of.get(name, [name]) for name in names if run_of.get(name, [name])[0] == name]


def likewise(message: str, others: Sequence[str]) -> str:
    """Extend a message about one name to others, so that it need be said only once."""
    return message + " " + tr("The same goes for {names}.", names=listing(others)) if others else message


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
