"""Sections that every report on a study shares: its records, its rasters and its maps."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable, NamedTuple, Union

from ...geo.crs import facts
from ...geo.ground import area_unit
from ...model.variables import Role
from ...read.records.years import YearSpan
from ...runtime.arrays import Array
from ...runtime.text import listing, show, tr
from ...study.region.blocks import Block
from ...study.region.cells import Cells
from ...study.scan import describe_resampling
from ...study.study import Study
from ...write.styles import Style
from ..page.document import Report
from ..page.formats import rounded_area
from ..page.map_plots import draw_coordinates, draw_hatching, draw_key, draw_map, draw_records, draw_scale_bar, map_size
from ..page.plots import panels
from ..page.sketch import Sketch, sketch

_MOST_SMALL_MAPS = 24

# A title, a unit, a style, and perhaps the value that gets the last colour.
Layer = Union[tuple[str, str, Style], tuple[str, str, Style, float]]


class Hatching(NamedTuple):
    """What is hatched on the first `maps` of a figure. The sketch ends in a layer for each, which is 1 there."""

    name: str
    maps: int


def maps_figure(
    report: Report,
    caption: str,
    cells: Cells,
    layers: Sequence[Layer],
    compute: Callable[[Block], Array] | Sketch,
    dots: Sequence[tuple[Array, Array, str]] = (),
    name: str = "map",
    hatching: Hatching | None = None,
) -> None:
    """Add a figure with a map for each layer.

    `dots` (columns, rows, colour) go on the first map.
    """
    picture = compute if isinstance(compute, Sketch) else sketch(cells, compute, report.progress)
    titles = [title for title, *_ in layers]

    def draw(figure: Any) -> None:
        for number, (axes, layer) in enumerate(zip(panels(figure, len(layers), 2), layers)):
            draw_map(axes, picture, number, *layer)
            if hatching and number < hatching.maps and (marked := picture.layers[len(layers) + number] == 1).any():
                draw_hatching(axes, picture, marked, hatching.name)
            draw_key(axes)
            if not number:
                draw_scale_bar(axes, picture, cells.ground)
                if len(layers) == 1:
                    draw_coordinates(axes, picture)
                for column, row, colour in dots:
                    if len(column):
                        draw_records(axes, picture, column, row, colour)

    marks = [f"{title}: {hatching.name}" for title in titles[: hatching.maps]] if hatching else []
    report.figure(caption, map_size(picture, len(layers)), draw, name, lambda: picture.table(titles + marks))


def record_dots(study: Study, colour: str = "white") -> list[tuple[Array, Array, str]]:
    """A study's records, as `maps_figure` takes dots."""
    return [(study.records.column, study.records.row, colour)]


def covariates_figure(report: Report, study: Study) -> None:
    """Add a small map of each raster."""
    stack = study.stack
    names = stack.labels[:_MOST_SMALL_MAPS]
    picture = sketch(study.cells, lambda block: block.values[: len(names)], report.progress)

    def draw(figure: Any) -> None:
        for number, axes in enumerate(panels(figure, len(names), 3)):
            unit = tr("class") if stack.roles[number] == Role.CATEGORICAL else ""
            draw_map(axes, picture, number, names[number], unit, None)

    size = map_size(picture, max(len(names), 2), 3)
    report.figure(tr("The covariates over the region: {names}.", names=listing(names, len(names))), size, draw)


def records_section(report: Report, study: Study) -> None:
    """Add the account of the records and the rasters."""
    ledger, stack, ground = study.ledger, study.stack, study.cells.ground
    report.section(tr("Records and rasters"))
    report.text(
        tr(
            "Of the {total} records of {name}, {used} were used and {dropped} left out.",
            total=len(ledger.codes),
            name=study.source.name,
            used=study.records.count,
            dropped=ledger.dropped,
        ),
        tr("Records moved to the nearest cell with values: {count}.", count=ledger.snapped) if ledger.snapped else "",
        _describe_years(study.source.year_span(study.records.which)),
    )
    if ledger.dropped:
        report.table([tr("Why left out"), tr("Records")], ledger.tally())
    grid = study.cells.grid
    report.text(
        tr(
            "The grid has {count} cells in the region, about {size} {unit} wide.",
            count=study.cells.count,
            size=show(study.cells.size, 2),
            unit=ground.unit,
        ),
        tr("Its CRS is {crs}.", crs=facts(grid.crs).name) if grid.crs else "",
        tr("Areas are planar.") if ground.planar_area else tr("Areas are measured on the ellipsoid."),
        tr("Distances are planar.") if ground.planar_distance else tr("Distances are measured on the ellipsoid."),
        describe_resampling(stack.resampled),
        tr("A cell counts only where every raster has a value; the table gives what each one's NoData costs."),
    )
    header = [
        tr("Raster"),
        tr("Read"),
        tr("Area lost ({unit})", unit=area_unit(ground.in_km)),
        tr("Records on its NoData"),
    ]
    how = [
        tr("resampled (value at each cell's centre)") if name in stack.resampled else tr("as it is")
        for name in stack.names
    ]
    lost = [rounded_area(area, study.cells.size**2) for area in stack.area_lacking.tolist()]
    report.table(header, zip(stack.labels, how, lost, ledger.lacking.tolist()))


def _describe_years(span: YearSpan | None) -> str:
    if span is None:
        return ""
    if span.first == span.last:
        years = tr("The records in use are from the year {year}.", year=str(span.first))
    else:
        years = tr("The records in use span the years {first} to {last}.", first=str(span.first), last=str(span.last))
    return f"{years} {tr('Records without a year: {count}.', count=span.undated)}" if span.undated else years


def merged_names_section(report: Report, merged: Mapping[str, Sequence[str]]) -> None:
    """Add the species that stand for several names, if any do."""
    if merged:
        report.section(tr("Merged names"))
        report.table([tr("Species"), tr("Names")], [(species, "; ".join(names)) for species, names in merged.items()])
