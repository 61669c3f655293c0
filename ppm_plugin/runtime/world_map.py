"""Where the outlines of the world's countries are. QGIS ships them; without it, maps have no coasts."""

from __future__ import annotations

from pathlib import Path

_path: Path | None = None


def set_world_map(path: Path | None) -> None:
    """Name a GeoPackage with a layer `countries` in longitude and latitude."""
    global _path
    _path = path


def world_map() -> Path | None:
    """The file, if one was named and is there."""
    return _path if _path and _path.is_file() else None
