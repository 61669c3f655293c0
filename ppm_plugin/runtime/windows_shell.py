"""Writing a command for Windows, where the shell reads the line first and the program then splits it."""

from __future__ import annotations

import re
from collections.abc import Iterable


def windows_command(words: Iterable[str]) -> str:
    """The line that, typed in cmd.exe, gives a program these words."""
    stretches = " ".join(map(_quoted, words)).split('"')
    # To cmd.exe even an escaped quote ends the quoting, so the signs that follow it need its own escape.
    stretches[::2] = [re.sub(r"[&|<>^]", r"^\g<0>", unquoted) for unquoted in stretches[::2]]
    return '"'.join(stretches)


def _quoted(word: str) -> str:
    if re.fullmatch(r"[\w:-]+", word):
        return word
    # Backslashes are escapes only before a quote, the closing one included.
    doubled = re.sub(r'\\+(?="|\Z)', r"\g<0>\g<0>", word)
    return '"' + doubled.replace('"', r"\"") + '"'
