"""Reading a coordinate as people write it: decimal commas, grouped digits, degrees, minutes and seconds."""

from __future__ import annotations

import math
import re
import unicodedata

from ...runtime.text import parse_typed_number

MISSING_WORDS = frozenset(
    ["", "na", "n/a", "#n/a", "nan", "null", "none", "nd", "n.d.", "n.a.", "-", "--", "?", ".", "\\n"]
)
_TIDY = str.maketrans(
    {"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u200b": "", "\ufeff": ""}
)
# Accountants' formats: (65.4) and 65.4-.
_NEGATIVE = re.compile(r"\( ?([\d.,][\d., ]*?) ?\)|([\d.,][\d., ]*?) ?-")
_DECIMAL_COMMA = re.compile(r"[-+]?\d*,\d+(?:[eE][-+]?\d+)?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ .,'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
# 294,604 is 294604 to some and 294.604 to others.
AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_WHOLE = re.compile(r"[-+]?(\d{1,20}|\d{1,3}([., ]\d{3}){1,6}|\d[.,]\d{1,15}E\+\d\d)")
_TOO_LARGE = re.compile(r"[-+]?(\d{4}|[4-9]\d\d|3[7-9]\d|\d+([., ]\d{3}){2}|.*E\+(0[3-9]|1))")
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([NSEWOL])?\s*([-+])?\s*{_PART}\s*(?:[°º˚:]|(?i:deg|d)|\s|(?=[NSEWOLnsewol]$)|$)\s*"
    rf"(?:{_PART}\s*(?:['′’´`:m]|(?i:min)|\s|(?=[NSEWOLnsewol]$)|$)\s*)?"
    rf"(?:{_PART}\s*(?:[\"″”]|['′’´]{{2}}|(?i:sec)|s(?=\s*[NSEWOL]))?\s*)?([NSEWOLnsewol])?"
)


class Unreadable(ValueError):
    """The text is no number or coordinate."""


def read_number(text: str) -> float:
    """Read a number, or NaN for a missing value, or raise `Unreadable`. A lone comma is a decimal comma."""
    text = unicodedata.normalize("NFKC", text.translate(_TIDY)).strip().lstrip("'")
    if text.casefold() in MISSING_WORDS:
        return math.nan
    if negative := _NEGATIVE.fullmatch(text):
        text = f"-{negative[1] or negative[2]}"
    if _DECIMAL_COMMA.fullmatch(text):
        text = text.replace(",", ".")
    elif (grouped := _GROUPED.fullmatch(text)) and not re.fullmatch(r"[-+]?\d+\.\d+", text):
        text = text.replace(grouped[1], "").replace(",", ".")
    try:
        value = float(text)
    except ValueError:
        raise Unreadable from None
    if math.isinf(value) or "_" in text:
        raise Unreadable
    return value


def read_metres(text: str, scale: float = 1) -> float:
    """An uncertainty, or NaN if none is stated. Where it could be two numbers, it is the larger.

    `scale` is the metres in one unit of a number that comes without its own.
    """
    if re.match(r"\s*>(?!=)", text):
        return math.nextafter(read_metres(text.strip()[1:60].lstrip("> "), scale), math.inf)
    text = re.sub(r"^[\d.,]+ ?k?m? ?[-–] ?(?=\d)", "", text[:60].strip().lstrip("<>~±= "))
    try:
        return scale * (float(text.replace(",", "")) if AMBIGUOUS.fullmatch(text) and scale == 1 else read_number(text))
    except Unreadable:
        metres = parse_typed_number(text, "m")
        return math.nan if metres is None else metres


def without_decimal_point(texts: list[str]) -> str:
    """One of a column's degrees, if many are whole numbers that are far too large; otherwise "".

    Metres would all be such, and of much the same length. A spreadsheet spares numbers with one or two decimals.
    """
    digits = {text: re.sub(r"\D", "", text) for text in texts if _WHOLE.fullmatch(text)}
    # Nines are a code for a missing value.
    large = [text for text in texts if digits.get(text, "").strip("9") and _TOO_LARGE.match(text)]
    lengths = [len(digits[text]) for text in large]
    like_metres = len(large) == len(texts) > 0 and max(lengths) - min(lengths) < 2 and "E" not in large[0]
    if len(large) <= len(texts) / 4 or like_metres:
        return ""
    return max(large, key=len)


def grouping_mark(texts: list[str]) -> str:
    """The point or comma that some of these numbers clearly use between thousands; 300,000 alone would not tell."""
    several_marks = [text for text in texts if len(re.findall("[.,]", text)) > 1]
    marks = {grouped[1] for grouped in map(_GROUPED.fullmatch, several_marks) if grouped and grouped[1] in ".,"}
    return marks.pop() if len(marks) == 1 else ""


def is_angle(text: str) -> bool:
    """Whether the text can only be degrees."""
    return bool(re.search(r"[°º˚]|\d\s*['\"]?\s*[NSW]$|^[NSW]\s*\d", text.strip()))


def read_coordinate(text: str, is_x: bool, o_is_east: bool | None = None) -> float:
    """Read a number, or an angle in degrees, minutes and seconds, or raise `Unreadable`.

    O is west in Spanish, Portuguese and French, but east in German; with None it is not read.
    """
    if len(text) > 60:
        text = text.strip()
        if len(text) > 60:
            raise Unreadable
    try:
        return read_number(text)
    except Unreadable:
        # In 45d30m15s the s is seconds, not south.
        match = _ANGLE.fullmatch(re.sub(r"(m\s*[\d.,]+)s$", r'\1"', text.translate(_TIDY).strip()))
    if not match or (match[1] and match[6]):
        raise Unreadable
    parts = [float(part.replace(",", ".")) for part in match.group(3, 4, 5) if part]
    side = (match[1] or match[6] or "").upper()
    if side == "O" and o_is_east is not None:
        side = "E" if o_is_east else "W"
    wrong_side = side and (side not in ("EWL" if is_x else "NS") or (match[2] == "-" and side not in "WS"))
    if wrong_side or any(part > 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]) or parts[0] > 360:
        raise Unreadable
    value = sum(part / 60**place for place, part in enumerate(parts))
    return -value if match[2] == "-" or side in ("W", "S") else value
