"""What a run's group in the layer panel remembers of the run. It is saved with the project."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from ...ppm_plugin.read.records.source import RecordSource
from ...ppm_plugin.read.tables.gbif_downloads import download_named
from ...ppm_plugin.runtime.text import listing, tr
from ...ppm_plugin.runtime.version import VERSION

_PROPERTY = "ppm/run"
_WORLDCLIM = re.compile(r"wc(2\.\d)_")


@dataclass
class RunNotes:
    """What tells a run from others, and what its print layout says."""

    algorithm: str = ""
    subject: str = ""
    # Among the project's runs, from 1; and among those with this algorithm and subject.
    order: int = 0
    repeat: int = 1
    version: str = VERSION
    grade: int = 0
    verdict: str = ""
    doubts_futures: bool = False
    # A sentence for each source of data.
    credits: list[str] = field(default_factory=list)
    # Points that span today's range, and the ground gained in any scenario, in the layers' CRS.
    range_points: list[list[float]] = field(default_factory=list)
    gain_points: list[list[float]] = field(default_factory=list)

    @property
    def numbered_subject(self) -> str:
        return f"{self.subject} ({self.repeat})".strip() if self.repeat > 1 else self.subject

    def credit_records(self, source: RecordSource) -> None:
        """Credit GBIF for one of its downloads, and otherwise name the file."""
        if download := source.download or download_named(source.name):
            self.credit_gbif(download.doi, download.day or download.key)
        else:
            self.credits.append(tr("Records: {source}.", source=source.name))

    def credit_gbif(self, doi: str, day_or_key: str) -> None:
        parts = ["GBIF.org", day_or_key and f"({day_or_key})", doi and f"https://doi.org/{doi}"]
        self.credits.append(tr("Records: {source}.", source=" ".join(filter(None, parts))))

    def credit_rasters(self, names: Sequence[str]) -> None:
        """Credit WorldClim for the files that still have its names, and list the others."""
        found = [_WORLDCLIM.match(name) for name in names]
        for version in sorted({match[1] for match in found if match}):
            self.credit_worldclim(version)
        if others := [name for name, match in zip(names, found) if not match]:
            self.credits.append(tr("Rasters: {names}.", names=listing(others, 4)))

    def credit_worldclim(self, version: str) -> None:
        self.credits.append(tr("Climate: WorldClim {version} (Fick & Hijmans 2017).", version=version))

    def number_among(self, root: Any) -> None:
        """Take the numbers that follow those of the runs in a layer tree."""
        earlier = [notes for _, notes in runs_in(root)]
        alike = [notes for notes in earlier if (notes.algorithm, notes.subject) == (self.algorithm, self.subject)]
        self.order = 1 + max((notes.order for notes in earlier), default=0)
        self.repeat = 1 + max((notes.repeat for notes in alike), default=0)

    def keep_in(self, group: Any) -> None:
        group.setCustomProperty(_PROPERTY, json.dumps(asdict(self)))


def notes_of(node: Any) -> RunNotes | None:
    """The notes of a node of the layer tree, if it is a run's group."""
    try:
        stored = json.loads(node.customProperty(_PROPERTY, ""))
        # A later version may keep more.
        return RunNotes(**{name: stored[name] for name in vars(RunNotes()) if name in stored})
    except (TypeError, ValueError):
        return None


def runs_in(node: Any) -> Iterator[tuple[Any, RunNotes]]:
    """The groups of runs below a node of the layer tree, at any depth, with their notes."""
    for child in node.children():
        if notes := notes_of(child):
            yield child, notes
        yield from runs_in(child)
