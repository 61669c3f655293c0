"""Where a run's outputs go. Files are staged, and replace older ones only when the whole run has succeeded."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ...ppm_plugin.geo.netcdf_paths import check_netcdf_output
from ...ppm_plugin.model.choices import MapKind
from ...ppm_plugin.read.records.files import TABLE_EXTENSIONS
from ...ppm_plugin.runtime.errors import PpmError
from ...ppm_plugin.runtime.file_names import file_identity
from ...ppm_plugin.runtime.progress import Progress
from ...ppm_plugin.runtime.staging import Staging, cannot_write, two_outputs, write_text
from ...ppm_plugin.runtime.tables import Table
from ...ppm_plugin.runtime.text import tr
from ...ppm_plugin.write.database import NewTable, check_database, put_tables
from ...ppm_plugin.write.formats import (
    DATABASE_DRIVERS,
    MAP_DRIVERS,
    PLACES_ONLY,
    TABLE_DRIVERS,
    WITHOUT_GEOMETRY,
    WITHOUT_STYLE,
    check_bands,
    driver_for,
    needs_places,
)
from ...ppm_plugin.write.table_files import write_table
from . import compat
from .destinations import OGR_PREFIX, InputGuard, OgrDestination, layer_names
from .values import Values

_TEMPORARY = "TEMPORARY_OUTPUT"
_NOT_A_FILE = re.compile(rf"\w{{3,}}:|{_TEMPORARY}$")
# A temporary table with more goes to a temporary file.
MOST_VALUES_IN_MEMORY = 1_000_000
_LAYER_EXTENSIONS = {*MAP_DRIVERS, *TABLE_DRIVERS, *TABLE_EXTENSIONS} - {*WITHOUT_GEOMETRY}


def _geometry(wkt: str) -> QgsGeometry:
    """GDAL reads long WKT many times faster than QGIS does."""
    geometry = QgsGeometry()
    geometry.fromWkb(bytes(ogr.CreateGeometryFromWkt(wkt).ExportToWkb()))
    return geometry


@dataclass
class _Database:
    """A file that gets some of the run's tables, each under its output's name."""

    file: Path
    room: Path
    tables: dict[str, NewTable] = field(default_factory=dict)

    def write(self) -> None:
        if written := [table for table in self.tables.values() if table.source.exists()]:
            put_tables(self.file, written)


class Outputs:
    """Checks and stages a run's destinations before the work, and collects its `results`."""

    def __init__(self, values: Values, staging: Staging) -> None:
        self.values = values
        self._staging = staging
        self._guard = InputGuard(values)
        self.results: dict[str, Any] = {}
        # What to call an output's layer, where its label in the dialog does not say what this run made.
        self.titles: dict[str, str] = {}
        # For points and polygons, the text of a .qml file.
        self.styles: dict[str, str] = {}
        self._staged: dict[str, Path] = {}
        self._databases: dict[str, _Database] = {}
        self._deferred: dict[str, Table] = {}
        for definition in values.algorithm.destinationParameterDefinitions():
            name, kind = definition.name(), definition.type()
            if not (target := self._target(name)):
                continue
            if kind == "folderDestination":
                staging.check_folder(self.folder(name))
            elif kind == "sink" and target.startswith(OGR_PREFIX):
                self._stage_for_ogr(name, OgrDestination.parse(target))
            elif not (kind == "sink" and _NOT_A_FILE.match(target)):
                self._stage_file(name, kind, self._file_name(name, kind))

    def _file_name(self, name: str, kind: str) -> str:
        algorithm = self.values.algorithm
        read = algorithm.parameterAsFileOutput if kind == "fileDestination" else algorithm.parameterAsOutputLayer
        return read(self.values.parameters, name, self.values.context)

    def _stage_file(self, name: str, kind: str, file: str) -> None:
        if kind != "fileDestination":
            if not Path(file).suffix:
                file += ".gpkg" if kind == "sink" else ".tif"
            driver_for(Path(file), TABLE_DRIVERS if kind == "sink" else MAP_DRIVERS)
        if file.lower().endswith(PLACES_ONLY) and kind == "sink" and not self._has_places(name):
            raise needs_places(Path(file))
        self._guard.check(name, Path(file))
        self._staged[name] = self._staging.path(file)
        if kind == "rasterDestination":
            check_netcdf_output(self._staged[name], Path(file))
        self.results[name] = file

    def _has_places(self, name: str) -> bool:
        return self.values.algorithm.parameterDefinition(name).dataType() != compat.TABLE

    def _stage_for_ogr(self, name: str, destination: OgrDestination) -> None:
        file, table = destination.file, destination.table
        if table and file.suffix.lower() in DATABASE_DRIVERS:
            self._stage_in_database(name, destination)
        elif table and file.is_file() and set(layer_names(file)) - {table.casefold(), file.stem.casefold()}:
            raise PpmError(
                tr(
                    "{path} holds other tables, which would be lost. Choose a new file, or a GeoPackage.",
                    path=file,
                )
            )
        else:
            self._stage_file(name, "sink", str(file))
        self._load_if_asked(name, table or file.stem)

    def _load_if_asked(self, name: str, layer_name: str) -> None:
        value = self.values.raw(name)
        if project := getattr(value, "destinationProject", None):
            details = QgsProcessingContext.LayerDetails(value.destinationName or layer_name, project, name)
            self.values.context.addLayerToLoadOnCompletion(self.results[name], details)

    def _stage_in_database(self, name: str, destination: OgrDestination) -> None:
        file, table, geometry_column = destination
        self._guard.check(name, file, table)
        identity = file_identity(file)
        if identity not in self._databases:
            self._databases[identity] = _Database(file, self._staging.room_beside(file))
            check_database(file)
        database = self._databases[identity]
        self.results[name] = f"{file}|layername={table}"
        if any(other.name.casefold() == table.casefold() for other in database.tables.values()):
            raise two_outputs(self.results[name])
        self._staged[name] = database.room / f"{name}.gpkg"
        database.tables[name] = NewTable(table, geometry_column, self._staged[name])

    def _target(self, name: str) -> str:
        value = self.values.raw(name)
        target = self.values.resolved(value.sink) if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        return str(target or "")

    def wanted(self, name: str) -> bool:
        """Whether the user gave the output a destination."""
        return bool(self._target(name))

    def tell_if_none(self, progress: Progress) -> None:
        """Say so if no output was chosen.

        A batch row gives every output, blank. A script that wants only numbers gives none, and needs no warning.
        """
        algorithm = self.values.algorithm
        names = [definition.name() for definition in algorithm.destinationParameterDefinitions()]
        if not names or any(map(self.wanted, names)):
            return
        message = tr(
            "No output was chosen, so no map, table or report is written. Give a file name for each that you want."
        )
        numbers_only = len(algorithm.outputDefinitions()) > len(names) and not set(names) & set(self.values.parameters)
        (progress.info if numbers_only else progress.warn)(message)

    def skip(self, *names: str) -> None:
        """Drop outputs that this run has nothing for. A file that is already there stays as it is."""
        for name in names:
            self.leave_unloaded(name)
            self.results.pop(name, None)

    def leave_unloaded(self, name: str) -> None:
        """Keep the window from loading an output when the run ends."""
        context = self.values.context
        layers = context.layersToLoadOnCompletion()
        if layers.pop(self.results.get(name), None) is not None:
            context.setLayersToLoadOnCompletion(layers)

    def path(self, name: str) -> Path | None:
        """Where to write a map or a file, or None if it is skipped."""
        return self._staged.get(name)

    def check_bands(self, name: str, count: int) -> None:
        """Fail before the work if a map's file type cannot hold that many bands."""
        if path := self.path(name):
            check_bands(path, count)

    def paths(self, kinds: dict[str, MapKind]) -> dict[MapKind, Path]:
        """From output names and the core's kinds of map, to those kinds and their paths."""
        return {kind: self._staged[name] for name, kind in kinds.items() if name in self._staged}

    def folder(self, name: str) -> Path:
        """The path of a folder output."""
        # Read once, because a temporary folder would get a new name each time.
        if name not in self.results:
            self.results[name] = self._file_name(name, "fileDestination")
        return Path(self.results[name]).absolute()

    def path_in_folder(self, name: str, file_name: str) -> Path:
        """Where to write one file of a folder output that is wanted. The folder's other files stay."""
        final = self.folder(name) / file_name
        self._guard.check(name, final)
        return self._staging.path(final)

    def table(self, name: str, table: Table, progress: Progress) -> None:
        """Write a table to its destination, if it has one."""
        is_temporary = self._target(name) == _TEMPORARY or self._target(name).startswith("memory:")
        if is_temporary and table.length * len(table.columns) > MOST_VALUES_IN_MEMORY:
            self._stage_file(name, "sink", QgsProcessingUtils.generateTempFilename(f"{name}.gpkg"))
            self._load_if_asked(name, self.values.algorithm.parameterDefinition(name).description())
        if name in self._staged:
            write_table(self._staged[name], table, progress)
        elif is_temporary:
            self._to_sink(name, table, progress)
        elif self.wanted(name):
            # A server's table is overwritten as soon as it is opened, so it waits until nothing else can fail.
            rows = list(table.rows())
            self._deferred[name] = replace(table, rows=lambda: rows)

    def style(self, name: str, qml: str) -> None:
        """Give points or polygons a style: in the window, and beside a file of their own for whoever opens it later."""
        self.styles[name] = qml
        if name not in self._staged or any(name in database.tables for database in self._databases.values()):
            return
        file = Path(self.results[name])
        # Files with one stem share a style file, which is then left to the other: range.tif beside range.gpkg.
        namesakes = [Path(self.results[other]) for other in self._staged if other in self.results]
        namesakes += filter(Path.exists, map(file.with_suffix, _LAYER_EXTENSIONS))
        style_file = file_identity(file.with_suffix(".qml"))
        is_shared = any(other != file and file_identity(other.with_suffix(".qml")) == style_file for other in namesakes)
        if file.suffix.lower() not in WITHOUT_STYLE and not is_shared:
            write_text(self._staged[name].with_suffix(".qml"), qml)

    def write_deferred(self) -> None:
        """Have databases changed last, when the files are in place and can still be taken back."""
        for database in self._databases.values():
            self._staging.add_last_step(database.write)
        for name, table in self._deferred.items():
            self._staging.add_last_step(partial(self._to_sink, name, table, Progress()))

    def _to_sink(self, name: str, table: Table, progress: Progress) -> None:
        values = self.values
        fields = QgsFields()
        for column, kind in table.columns.items():
            fields.append(compat.make_field(column, kind))
        shape = compat.NO_GEOMETRY if table.crs is None else compat.POLYGON if table.polygons else compat.POINT
        crs = QgsCoordinateReferenceSystem.fromWkt(table.crs or "")
        sink, self.results[name] = values.algorithm.parameterAsSink(
            values.parameters, name, values.context, fields, shape, crs
        )
        if table.crs == "" and (layer := values.context.getMapLayer(self.results[name])):
            # QGIS 3.22 takes a temporary layer without a CRS to be in degrees.
            layer.setCrs(crs)
        x, y = fields.indexOf("x"), fields.indexOf("y")
        for row in table.rows():
            progress.check()
            feature = QgsFeature(fields)
            feature.setAttributes(list(row[: len(fields)]))
            if table.polygons:
                feature.setGeometry(_geometry(row[-1]))
            elif table.crs is not None and row[x] is not None:
                feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(row[x], row[y])))
            if not sink.addFeature(feature):
                raise cannot_write(self.results[name], sink.lastError())
        if not sink.flushBuffer():
            raise cannot_write(self.results[name], sink.lastError())

    def offer_layers(self, paths: list[Path]) -> None:
        """Have the window load files of an output folder."""
        context = self.values.context
        for path in paths if context.project() else ():
            details = QgsProcessingContext.LayerDetails(path.stem, context.project(), path.stem)
            context.addLayerToLoadOnCompletion(str(path), details)
