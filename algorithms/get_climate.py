"""`ppm:getclimate`, and `ppm:climatecache` for what it keeps."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFolderDestination,
)

from ..ppm_plugin.fetch.climate_choices import terms
from ..ppm_plugin.runtime.text import listing, tr
from .adapters.algorithm import PREPARE, Algorithm
from .adapters.extents import bounds_in_degrees
from .adapters.parameters import climate, declare
from .adapters.settings import cache_folder

if TYPE_CHECKING:
    from .adapters.run import Run


class GetClimate(Algorithm):
    ID, GROUP = "getclimate", PREPARE

    def displayName(self) -> str:
        return tr("Get climate from WorldClim")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Fetches WorldClim's 19 bioclimatic variables for 1970–2000, and for the futures that you choose, "
                "cropped to an extent."
            ),
            tr(
                "The log states the size before the fetch starts. What arrives is checked, and kept in a cache, so a "
                "cancelled fetch resumes and a repeated one needs no network."
            ),
            terms(),
            tr("This has been tested only against a stand-in for WorldClim. The live service has not been tried."),
        ]

    def keywords(self) -> str:
        return tr("download,WorldClim,bioclim,CMIP6,climate change,scenarios")

    def declare(self) -> list[Any]:
        return [
            declare.helped(
                QgsProcessingParameterExtent("EXTENT", tr("Extent")),
                tr("In any CRS. To cross the antimeridian in degrees, give west and east as 170,190 or 170,-170."),
            ),
            climate.cell(),
            climate.pathways(),
            climate.periods(),
            climate.climate_models(),
            declare.helped(
                QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the climate")),
                tr("Gets today/bio1.tif to bio19.tif, for the covariates, and the folder futures, for the scenarios."),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.fetch.climate import fetch_climate
        from .adapters.network import worldclim

        fetched = fetch_climate(
            worldclim(run),
            cache_folder(),
            lambda name: run.outputs.path_in_folder("OUTPUT", name),
            bounds_in_degrees(run, "EXTENT"),
            run.positions("CELL")[0],
            *(climate.chosen(run, name) for name in ("CLIMATE_MODELS", "PATHWAYS", "PERIODS")),
        )
        run.progress.info(tr("Please cite: {citation}", citation=fetched.citation))
        folder = run.outputs.folder("OUTPUT")
        in_folder = {file.parent.name for file in (folder / "futures").glob("[!.]*/bio1.tif")}
        if older := in_folder - {name for name, _ in fetched.futures}:
            run.progress.warn(
                tr(
                    "The folder also holds futures from an earlier run: {names}. Remove them if their extent or cell "
                    "size was different.",
                    names=listing(sorted(older)),
                )
            )
        run.outputs.offer_layers([folder / "today" / path.name for path in fetched.today])
        return {}


class ClimateCache(Algorithm):
    ID, GROUP = "climatecache", PREPARE

    def displayName(self) -> str:
        return tr("Show or clear the cache of climate")

    def paragraphs(self) -> list[str]:
        return [
            tr("Says where fetched climate is kept and how much room it takes, and can delete it."),
            tr("The rasters in your own folders stay. It needs no network."),
        ]

    def keywords(self) -> str:
        return tr("WorldClim,disk space,delete,downloads")

    def declare(self) -> list[Any]:
        return [
            declare.helped(
                QgsProcessingParameterBoolean("CLEAR", tr("Clear the cache"), False),
                tr("Later runs then fetch what they need again."),
            ),
            declare.result("CACHE_MB", tr("Size of the cache (MB)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.fetch.cache import cache_bytes, clear_cache, describe_cache

        if run.switch("CLEAR"):
            clear_cache(cache_folder(), run.progress)
        run.progress.info(describe_cache(cache_folder()))
        return {"CACHE_MB": cache_bytes(cache_folder()) / 1e6}
