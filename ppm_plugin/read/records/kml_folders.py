"""The folders of a KML file as one table. GDAL makes a layer of each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...runtime.progress import Progress
from ...runtime.text import distinct_names, listing, tr
from .faults import Record
from .gdal_tables import VectorLayer
from .source import RecordSource


def all_folders(folders: Sequence[VectorLayer], progress: Progress) -> RecordSource:
    """Join the points of all folders into one source.

    Each row starts with its folder's name, which may be a species or a word for absence.
    """
    sources = [folder.points(progress) for folder in folders]
    kinds: dict[str, type] = {}
    for name, kind in (column for source in sources for column in source.columns):
        kinds[name] = kind if kinds.get(name, kind) is kind else str
    progress.warn(
        tr(
            "{name} has points in several folders ({folders}), and all were read. For one alone, add |layername= and "
            "its name to the path.",
            name=sources[0].name,
            folders=listing(folder.title for folder in folders),
        )
    )

    def rows(progress: Progress) -> Iterator[Record]:
        for folder, source in zip(folders, sources):
            for record in source.rows(progress):
                cells = {name: kinds[name](v) for name, v in zip(source.header, record.attributes) if v is not None}
                yield record._replace(attributes=[folder.title, *map(cells.get, kinds)])

    columns = [(distinct_names(["folder"], kinds)[0], str), *kinds.items()]
    return replace(sources[0], columns=columns, rows=rows)
