"""What WorldClim offers, in its own words and in the order of the dialogs' choices."""

from ..runtime.text import tr

CITATION = (
    "Fick, S.E. and Hijmans, R.J. (2017). WorldClim 2: new 1-km spatial resolution climate surfaces for global land "
    "areas. International Journal of Climatology 37, 4302–4315. https://doi.org/10.1002/joc.5086"
)
CELLS = ("10m", "5m", "2.5m", "30s")
CLIMATE_MODELS = (
    "ACCESS-CM2",
    "BCC-CSM2-MR",
    "CMCC-ESM2",
    "EC-Earth3-Veg",
    "FIO-ESM-2-0",
    "GFDL-ESM4",
    "GISS-E2-1-G",
    "HadGEM3-GC31-LL",
    "INM-CM5-0",
    "IPSL-CM6A-LR",
    "MIROC6",
    "MPI-ESM1-2-HR",
    "MRI-ESM2-0",
    "UKESM1-0-LL",
)
PATHWAYS = ("ssp126", "ssp245", "ssp370", "ssp585")
PERIODS = ("2021-2040", "2041-2060", "2061-2080", "2081-2100")


def terms() -> str:
    """WorldClim's terms of use."""
    return tr(
        "WorldClim's data are free for academic and other non-commercial use. Commercial use and redistribution are "
        "not allowed without its permission: see https://www.worldclim.org/about.html."
    )
