"""Tests of ppm_plugin/runtime/arrays.py."""

import os
import shutil
import subprocess

import pytest
from harness import ROOT
from windows import ON_WINDOWS


@pytest.mark.skipif(ON_WINDOWS, reason="scripts/lint installs no mypy for Windows")
def test_mypy_refuses_an_array_where_a_float_is_wanted(tmp_path):
    mypy = ROOT / ".venv-lint" / "bin" / "mypy"
    if not mypy.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("run scripts/lint first")
    (tmp_path / "wrong.py").write_text(
        "from ppm_plugin.model.equations import akaike\nfrom ppm_plugin.runtime.arrays import Array\n"
        "def f(heights: Array) -> float:\n    return akaike(heights, 2.0)\n"
    )
    shutil.copytree(ROOT / "ppm_plugin", tmp_path / "ppm_plugin")
    words = [mypy, "--config-file", ROOT / "pyproject.toml", "--follow-imports=silent", "wrong.py"]
    output = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True).stdout
    assert 'Argument 1 to "akaike" has incompatible type "ndarray' in output and "Found 1 error" in output
