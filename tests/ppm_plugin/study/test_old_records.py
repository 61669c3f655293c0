"""Tests of ppm_plugin/study/old_records.py."""

import numpy as np
import pytest
from synthetic import write_records


@pytest.mark.parametrize("old, is_warned_of", [(3, False), (100, True)])
def test_the_page_gives_the_span_and_many_old_records_get_a_word(run, toy, old, is_warned_of):
    years = np.where(np.arange(len(toy.x)) < old, 1850, 2020)
    records = write_records(toy.folder / "museum.csv", toy.x, toy.y, year=years)
    result = run("fit", "REPORT", **{**toy.inputs, "PRESENCES": records})
    assert "in use span the years 1850 to 2020" in result.report and ("before 1950" in result.warnings) == is_warned_of
