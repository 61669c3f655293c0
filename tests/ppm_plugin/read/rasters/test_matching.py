"""Tests of ppm_plugin/read/rasters/matching.py, with labels.py and name_similarity.py."""

import json
from dataclasses import replace

import numpy as np
import pytest
from harness import assert_same_map, read_raster
from raster_files import described

from ppm_plugin import fit_rasters, predict_rasters
from ppm_plugin.model.variables import Role, Variable
from ppm_plugin.read.rasters.bands import RasterSource, list_bands, open_bands
from ppm_plugin.read.rasters.matching import match_bands
from ppm_plugin.runtime.errors import PpmError
from ppm_plugin.runtime.progress import Progress

FUTURE = "wc2.1_10m_bioc_ACCESS-CM2_ssp245_2041-2060"
WORLDCLIM = "wc2.1_10m_bio_1 wc2.1_10m_bio_12"


def nineteen(name, pattern):
    return f"{name}:" + ",".join(pattern.format(number) for number in range(1, 20))


def match(toy, fitted, given, names=(), format_1=False):
    """Rasters are written as `file` or `file:description,description`, with spaces between them and + for a space."""

    def sources(folder, text):
        files = [word.replace("+", " ").partition(":") for word in text.split()]
        layers = [[(description, np.zeros((1, 1))) for description in rest.split(",")] for _, _, rest in files]
        return [RasterSource(str(described(toy, f"{folder}/{file[0]}", *own))) for file, own in zip(files, layers)]

    today = open_bands(sources("today", fitted), (), Progress())
    variables = [Variable(band.name, Role.COVARIATE, 0, 1, 0, 1, description=band.description) for band in today]
    variables = [replace(variable, description=None) for variable in variables] if format_1 else variables
    bands = list_bands(sources("future", given), names, Progress())
    matches = match_bands(bands, variables, range(len(variables)), Progress())
    places = [bands.index(matches.bands[row]) + 1 if row in matches.bands else None for row in range(len(variables))]
    return places, " ".join(matches.doubts)


@pytest.mark.parametrize(
    "fitted, given, places",
    [
        ("bio:bio1,bio8,bio12", "bio:bio8,bio1,bio12", [2, 1, 3]),
        ("bio:bio1,bio8", "bio:bio1,bio5", [1, None]),
        ("bio:bio1,bio8", "bio_2 bio_8 bio_1", [3, 2]),
        ("bio:heat,rain", "x:Rain+2070,Heat+2070", [2, 1]),
        ("bio1 bio12", "all:bio12,bio5,bio1", [3, 1]),
        ("bio_1 bio_2", "bio:bio2,bio1", [2, 1]),
        ("bio1 bio12", "bio12_2070 bio1_2070", [2, 1]),
        ("bio1", "bio12_2070 bio10", [None]),
        ("bio1 Rain", "RAIN BIO_01", [2, 1]),
        ("temp temp_max", "temp_max_2070 temp_2070", [2, 1]),
        ("temp temp_max", "temp_max temp_max_2070", [None, 1]),
        ("heat_1990 rain_current", "rain_2070 heat_2070", [2, 1]),
        ("ndvi_2000 ndvi_2010", "ndvi_2000 ndvi_2020", [1, None]),
        ("a:heat b:rain", "one/OUTPUT:rain two/OUTPUT:heat", [2, 1]),
        ("tmin:Jan,Feb prec:Jan,Feb", "prec_2070:Feb,Jan tmin_2070:Feb,Jan", [4, 3, 2, 1]),
        # Descriptions that say nothing.
        ("a:Band+1 b", "a b:Band+1", [1, 2]),
        ("a:layer b:elev", "c:layer b:other", [None, 2]),
        ("a:elev b:elev", "a:elev c:elev", [1, None]),
        ("now:Band+1,Band+2", "later:Band+1,Band+2", [None, None]),
        ("now:lyr.1,lyr.2", "later:lyr.1,lyr.2", [None, None]),
        ("now:b1,b2", "later:b1,b2", [None, None]),
        ("bio:same,same", "bio:same,same", [1, 2]),
        ("bio:,", "bio:,", [1, 2]),
        ("bio:,", "bio_2070:,", [None, None]),
        # The second band of a stack need not be bio2.
        ("bio:,", "later:bio1,bio2", [None, None]),
        ("bio:,", "bio1_2070 bio2_2070", [None, None]),
        (WORLDCLIM, nineteen(FUTURE, FUTURE + "_{}"), [1, 12]),
        (WORLDCLIM, nineteen(FUTURE, "bio{:02}"), [1, 12]),
        (WORLDCLIM, nineteen("ssp245", "wc2_{}"), [1, 12]),
        (WORLDCLIM, FUTURE.replace("bioc", "tmin") + ":wc2_1,wc2_12", [None, None]),
        ("wc2.1_10m_tmin_02", FUTURE.replace("bioc", "tmin") + ":tmin01,tmin02", [2]),
        ("wc2.1_10m_bio_1 wc2.1_10m_bio_2", f"{FUTURE}:bio02,bio01", [2, 1]),
        (
            "CHELSA_bio1_1981-2010_V.2.1 CHELSA_gdd5_1981-2010_V.2.1",
            " ".join(f"CHELSA_{name}_2041-2070_gfdl-esm4_ssp370_V.2.1" for name in ("gdd5", "bio12", "bio1")),
            [3, 1],
        ),
        ("bio10 bio1", "CHELSA_bio10_01", [None, 1]),
    ],
    ids=lambda value: str(value)[:40],
)
def test_pairs(toy, fitted, given, places):
    assert match(toy, fitted, given) == (places, "")


@pytest.mark.parametrize(
    "fitted, given, places, word",
    [
        ("bio:heat,rain", "bio:,", [1, 2], "in the order in which they come"),
        ("bio:,", "future_bio:,", [1, 2], "in the order in which they come"),
        ("bio_1 bio_3", "bio:,,", [1, 3], "in the order in which they come"),
        ("temp", "temp_anomaly", [1], "suggests something else"),
        ("a:heat b:rain", "a:rain b:heat", [2, 1], "suggests something else"),
        ("bio1:bio1", "bio1:bio5", [1], "suggests something else"),
    ],
)
def test_doubtful_pairs(toy, fitted, given, places, word):
    found, doubts = match(toy, fitted, given)
    assert found == places and word in doubts


@pytest.mark.parametrize(
    "fitted, given, word",
    [
        ("bio1", "bio1_2050 bio1_2070", "could be the covariate bio1: bio1_2050, bio1_2070"),
        ("bio1", "wet:bio1,bio2 dry:bio1,bio2", "wet_1 (bio1), dry_1 (bio1)"),
        ("heat rain", "heat_rain", "heat_rain could be any of the covariates heat, rain"),
        ("bio:,", "bio:,,", "had 2 bands and bio has 3"),
        ("bio:,,", "bio:,", "had 3 bands and bio has 2"),
        ("elev:height slope", "slope:height", "the name of one covariate and the band description of another"),
    ],
)
def test_ambiguity_is_refused(toy, fitted, given, word):
    with pytest.raises(PpmError) as caught:
        match(toy, fitted, given)
    assert word in str(caught.value)


def test_typed_names_outweigh_descriptions(toy):
    places, doubts = match(toy, "a:heat b:rain", "x:heat,rain,wind", names=["b", "a", "unused"])
    assert places == [2, 1] and "suggests something else" in doubts


def test_format_1_does_not_know_what_a_stacks_bands_were(toy):
    places, doubts = match(toy, "bio:bio1,bio8", "bio:bio2,bio1", format_1=True)
    assert places == [1, 2] and "Check the pairs" in doubts
    assert match(toy, "bio:bio1,bio8", "all:bio1,bio2,bio8", format_1=True) == ([None, None], "")
    assert match(toy, "bio_1 bio_2", "bio_2 bio_1", format_1=True) == ([2, 1], "")
    assert match(toy, "bio_1 bio_12", "all:bio12,bio1", format_1=True) == ([2, 1], "")


def test_saved_model_finds_its_bands_in_a_reordered_larger_stack(run, toy):
    today = described(toy, "bio", ("heat", toy.a), ("rain", toy.b))
    fit = run("fit", "MODEL", "INTENSITY", **{**toy.inputs, "COVARIATES": [today]})
    with open(fit["MODEL"]) as file:
        saved = [(variable["name"], variable["description"]) for variable in json.load(file)["variables"]]
    assert saved == [("bio_1", "heat"), ("bio_2", "rain")]
    # The band that is not needed has no values, so reading it would leave no region.
    later = described(toy, "later/bio", ("rain", toy.b), ("wind", toy.a * np.nan), ("heat", toy.a))
    result = run("predict", "INTENSITY", MODEL=fit["MODEL"], COVARIATES=[later])
    assert_same_map(result.raster("INTENSITY"), fit.raster("INTENSITY"))
    assert "bio_1 (heat) = bio_3 (heat); bio_2 (rain) = bio_1 (rain)" in result.log and not result.warnings
    bare = toy.raster("bare", np.array([toy.b, toy.a]))
    assert "(NAMES)" in run.refusal("predict", MODEL=fit["MODEL"], COVARIATES=[bare])
    named = run("predict", "INTENSITY", MODEL=fit["MODEL"], COVARIATES=[bare], NAMES="bio_2,bio_1")
    assert_same_map(named.raster("INTENSITY"), fit.raster("INTENSITY"))


def test_python_matches_likewise(toy):
    model = fit_rasters(toy.records, toy.covariates, form="linear", intensity=toy.folder / "fitted.tif")
    predict_rasters(model, described(toy, "later", ("b", toy.b), ("a", toy.a)), toy.folder / "again.tif")
    assert_same_map(read_raster(toy.folder / "again.tif"), read_raster(toy.folder / "fitted.tif"))
