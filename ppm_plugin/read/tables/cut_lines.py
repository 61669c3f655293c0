"""A last line that stops inside a coordinate, as an interrupted download or copy leaves it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum

_NUMBER = re.compile(r"[-+]?(\d+)(?:[.,](\d*))?")
_LEAST_ROWS = 5
# With more decimals than this left, a cut hardly moves the record.
_MOST_DECIMALS = 3
_UNUSUAL_SHARE = 0.25


class Cut(Enum):
    """Whether a line was cut."""

    NO = 0
    PERHAPS = 1
    YES = 2


def judge_last_cell(row: Sequence[str], above: Sequence[Sequence[str]]) -> Cut:
    """Judge whether the coordinate that ends a file is whole, by the rows above it."""
    column = len(row) - 1
    own = _NUMBER.fullmatch(row[column].lstrip())
    if not own or len(above) < _LEAST_ROWS:
        return Cut.NO
    if all("".join(other[column + 1 :]).strip() for other in above):
        return Cut.YES
    others = [number for other in above if (number := _NUMBER.fullmatch(other[column].strip()))]
    if len(others) < _LEAST_ROWS:
        return Cut.NO
    decimals, usual = len(own[2] or ""), [len(number[2] or "") for number in others]
    lacks_whole_digits = own[2] is None and len(own[1]) < min(len(number[1]) for number in others)
    # One decimal fewer may be a nought that was not written.
    if (lacks_whole_digits and not max(usual)) or decimals <= min(usual) - 2 or (own[2] == "" and min(usual)):
        return Cut.YES
    as_short = sum(count <= decimals for count in usual) / len(usual)
    is_unusual = decimals <= _MOST_DECIMALS and as_short < _UNUSUAL_SHARE
    return Cut.PERHAPS if is_unusual or lacks_whole_digits else Cut.NO
