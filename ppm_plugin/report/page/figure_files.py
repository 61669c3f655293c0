"""A report's figures as files for a paper: SVG, PNG at 300 dots an inch, and their numbers as CSV."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from ...runtime.progress import Progress
from ...runtime.staging import cannot_write
from ...runtime.text import listing, tr
from ...write.table_files import write_table
from .document import Report

_FORMATS = ("png", "svg")
_OUR_NAMES = re.compile(r"importance|folds|reach|consensus|range_change|range_areas|(curves|access)(_\d+)?")


def write_figures(report: Report, path_of: Callable[[str], Path], progress: Progress) -> None:
    """Write each figure of a report, and its numbers.

    `path_of` takes a file's name.
    """
    for drawing in progress.each(report.drawings):
        for kind, image in zip(_FORMATS, progress.wait_for(partial(drawing.render, 300, _FORMATS))):
            path = path_of(f"{drawing.name}.{kind}")
            try:
                path.write_bytes(image)
            except OSError as error:
                raise cannot_write(path.name, error) from error
        if drawing.numbers:
            write_table(path_of(f"{drawing.name}.csv"), drawing.numbers(), progress)


def warn_of_older_figures(report: Report, folder: Path, progress: Progress) -> None:
    """Warn of an earlier run's figures in the folder.

    They are never removed, but they could pass for this model's.
    """
    ours = {drawing.name for drawing in report.drawings}
    older = [path.stem for path in sorted(folder.glob("*.svg")) if _OUR_NAMES.fullmatch(path.stem)]
    if others := [name for name in older if name not in ours]:
        progress.warn(
            tr(
                "The folder for the figures (FIGURES) also holds those of an earlier run: {names}. They do not show "
                "this model, so move or delete them.",
                names=listing(others),
            )
        )
