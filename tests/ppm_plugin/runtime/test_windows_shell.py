"""Tests of ppm_plugin/runtime/windows_shell.py."""

import json
import subprocess
import sys

import pytest
from windows import ON_WINDOWS

from ppm_plugin.runtime.windows_shell import windows_command

# By Microsoft's "Parsing C command-line arguments", and cmd.exe's caret.
TYPED = {
    "ppm:fit": "ppm:fit",
    "OUTPUT=C:\\maps\\": r'"OUTPUT=C:\maps\\"',
    "OUTPUT=D:\\\\": r'"OUTPUT=D:\\\\"',
    r"INPUT=\\server\R&D\a b.gpkg|layername=c": r'"INPUT=\\server\R&D\a b.gpkg|layername=c"',
    'table="my terms" (geom)': r'"table=\"my terms\" (geom)"',
    'table="R&D" & more': r'"table=\"R^&D\" & more"',
    r"NAMES=a\"b": r'"NAMES=a\\\"b"',
    "": '""',
}


@pytest.mark.parametrize("word", TYPED)
def test_word_is_quoted_by_the_published_rules(word):
    assert windows_command([word, "next"]) == f"{TYPED[word]} next"


def test_lone_quote_does_not_expose_later_words_to_the_shell():
    assert windows_command(['5" of rain', "R&D"]) == r'"5\" of rain" "R^&D"'


@pytest.mark.skipif(not ON_WINDOWS, reason="needs cmd.exe")
def test_program_receives_the_words(tmp_path):
    """Both as C's library splits them, and as the call that Qt uses does."""
    (script := tmp_path / "words.py").write_text(
        "import ctypes as c, json, sys\n"
        "line, split, count = c.windll.kernel32.GetCommandLineW, c.windll.shell32.CommandLineToArgvW, c.c_int()\n"
        "line.restype, split.restype = c.c_wchar_p, c.POINTER(c.c_wchar_p)\n"
        "print(json.dumps([sys.argv[1:], split(line(), c.byref(count))[2 : count.value]]))\n"
    )
    words = [*TYPED, "last"]
    line = windows_command([sys.executable, str(script), *words])
    assert json.loads(subprocess.run(line, shell=True, capture_output=True, check=True).stdout) == [words, words]
