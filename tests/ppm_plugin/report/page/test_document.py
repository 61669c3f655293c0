"""How a page folds its tables."""

import re

import pytest

from ppm_plugin.report.page.document import Report
from ppm_plugin.runtime.progress import Progress


@pytest.mark.parametrize("count, ranked, open_rows", [(12, False, 12), (13, False, 0), (12, True, 12), (40, True, 10)])
def test_a_long_table_is_folded_and_loses_no_row(count, ranked, open_rows):
    report = Report("Title", Progress())
    report.table(["n"], [[number] for number in range(count)], ranked)
    page = report.html("", [])
    assert re.findall(r">(\d+)</td>", page) == [str(number) for number in range(count)]
    assert page.split("<details>")[0].count("</td>") == open_rows
