"""Every page fits a narrow window, a wide one and a sheet of paper, with names as long as users have them."""

import re

import numpy as np
import pytest
from browser import cut_figures, layout_faults, needs_browser
from harness import Runner
from synthetic import Toy, write_records

from ppm_plugin.report.page.document import Number, Report
from ppm_plugin.runtime.progress import Progress

pytestmark = needs_browser
SPECIES = (
    "Chrysocyon brachyurus subsp. longissimipedatus Illiger 1815",
    "Parastratiosphecomyia stratiosphecomyioides",
)
RASTERS = ("CHELSA_bio10_1981-2010_V.2.1_clipped_to_the_study_region", "soilgrids_phh2o_0-5cm_mean_resampled_bilinear")
MODELS = ("wc2.1_2.5m_bioc_MPI-ESM1-2-HR", "CHELSA_GFDL_ESM4_r1i1p1f1_w5e5_bias_adjusted")


@pytest.fixture(scope="module")
def pages(plugin, tmp_path_factory):
    folder = tmp_path_factory.mktemp("a_folder_whose_name_has_no_space_at_which_a_line_could_be_broken_" * 2)
    # Cells of a degree, so that areas have seven digits.
    toy, run = Toy(folder, "EPSG:4326", (-90, 1, 0, 15, 0, -1)), Runner(folder)
    rasters = [toy.raster(name, values) for name, values in zip(RASTERS, (toy.a, toy.b))]
    for number, model in enumerate(MODELS):
        for pathway in (1, 2):
            toy.raster(f"futures/{model}_ssp{pathway}45_2081-2100/{RASTERS[0]}", toy.a + 0.3 * pathway + 0.1 * number)
    names = np.resize(SPECIES, len(toy.x))
    records = write_records(
        folder / f"{'0012345-241126133413365_' * 3}.csv", toy.x, toy.y, "longitude,latitude", species=names
    )
    study, futures = {"PRESENCES": records, "COVARIATES": rasters, "FORM": 2, "CLUSTERING": 1}, folder / "futures"
    zones = toy.polygons(f"MULTIPOLYGON(({toy.ring((0, 0), (50, 0), (50, 40))}))")
    one = run(
        "mapspecies",
        "REPORT",
        "MODEL",
        "SUITABILITY",
        **study,
        SPECIES_NAME=SPECIES[0],
        SCENARIOS=futures,
        REACH=1,
        ZONES=zones,
    )
    saved = {"MODEL": one["MODEL"], "COVARIATES": rasters}
    others = {
        "fit": study,
        "crossvalidate": study,
        "redlist": {"PRESENCES": records, "SPECIES_NAME": SPECIES[0]},
        "predict": saved,
        "rangechange": {**saved, "SCENARIOS": futures},
        "evaluate": {"INTENSITY": one["SUITABILITY"], "POINTS": records},
        "fitspecies": {**study, "SPECIES": "species", "SCENARIOS": futures, "FOLDS": 5, "OUTPUT": folder / "batch"},
        "fitpooled": {**study, "SPECIES": "species", "OUTPUT": folder / "pooled"},
    }
    return {"mapspecies": one.report, **{name: run(name, "REPORT", **given).report for name, given in others.items()}}


def test_nothing_overflows(pages, tmp_path):
    assert layout_faults(pages, tmp_path) == []


def test_no_label_runs_off_its_figure(pages):
    assert {name: cut for name, page in pages.items() if (cut := cut_figures(page))} == {}


def test_the_browser_sees_a_table_that_is_too_wide_and_one_that_stays_folded_on_paper(tmp_path):
    wide, long = Report("Wide", Progress()), Report("Long", Progress())
    wide.table(["a"] * 13, [[Number("1 000 000")] * 13])
    long.table(["a"], [[number] for number in range(20)])
    pages = {"wide": wide.html("", []), "long": long.html("", [])}
    pages["shut"] = pages["long"].replace("details::details-content", "nothing")
    faults = {fault.split(":")[0] for fault in layout_faults(pages, tmp_path)}
    assert faults == {"wide, screen, 800 px", "wide, screen, 1400 px", "wide, paper, 672 px", "shut, paper, 672 px"}


def test_areas_have_three_digits_at_most(pages):
    # The Red List's areas come from the records' own positions, not from cells.
    for name, page in pages.items() - {("redlist", pages["redlist"])}:
        text = re.sub(r"<img[^>]*>|<(pre|svg|style)\b.*?</\1>", "", page, flags=re.S)
        numbers = [re.sub(r"\D", "", number) for number in re.findall(r"(?<![\w.-])\d[\d\xa0]{4,}(?![\w.-])", text)]
        assert [number for number in numbers if len(number.strip("0")) > 3] == [], name
