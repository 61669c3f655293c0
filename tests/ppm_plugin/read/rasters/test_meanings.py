"""Tests of ppm_plugin/read/rasters/meanings.py."""

import pytest
from osgeo import gdal

from ppm_plugin.model.variables import Role, Variable
from ppm_plugin.read.rasters.meanings import meanings_of


def variable(name, low, high, description=""):
    return Variable(name, Role.COVARIATE, low, high, (low + high) / 2, (high - low) / 4, description=description)


@pytest.mark.parametrize(
    "variables, on_axis",
    [
        ([("wc2.1_10m_bio_1", -5, 28)], "Annual mean temperature (°C)"),
        ([("stack_3", 0, 3000, "wc2.1_10m_bio_12")], "Annual precipitation (mm)"),
        ([("bio1", -5, 28), ("bio5", 8, 41)], "Annual mean temperature (°C)"),
        # Tenths of a degree in a cold land, kelvins, and standardised values.
        ([("bio1", -40, 45), ("bio5", 90, 210)], "Annual mean temperature"),
        ([("bio1", -40, 45)], "Annual mean temperature"),
        ([("CHELSA_bio1_1981-2010_V.2.1", 270, 301)], "Annual mean temperature"),
        ([("wc2.1_10m_bio_1", -3, 2)], "Annual mean temperature"),
        ([("bio1", -5, 28, "BIO1 of the soil")], "BIO1 of the soil"),
        ([("bio1_anomaly", -1, 3)], "bio1_anomaly"),
        # The second band of bio.tif need not be bio2.
        ([("bio_2", 0, 3000, "Band 2")], "bio_2"),
        ([("bio1", -5, 28), ("CHELSA_bio1", -5, 28)], "Annual mean temperature, bio1"),
    ],
)
def test_a_meaning_and_a_unit_are_given_only_where_they_are_sure(variables, on_axis):
    meanings = meanings_of([variable(*one) for one in variables])
    assert meanings[variables[0][0]].on_axis == on_axis


def test_tables_end_in_labels(run, toy):
    depth = toy.raster("bio", toy.b)
    dataset = gdal.Open(str(depth), gdal.GA_Update)
    dataset.GetRasterBand(1).SetDescription("Soil depth")
    del dataset
    covariates = [toy.raster("bio12", toy.a), depth]
    fit = run("fit", "COEFFICIENTS", "MODEL", PRESENCES=toy.records, COVARIATES=covariates, FORM=3)
    terms = fit.table("COEFFICIENTS").set_index("term")
    assert terms.columns[-1] == "label" and terms["label"]["Intercept"] == "Intercept"
    assert terms["label"]["bio12*bio"] == "Annual precipitation*Soil depth"
    assert terms["label"]["bio^2"] == "Soil depth^2"
    curves = run("responses", "CURVES", MODEL=fit["MODEL"]).table("CURVES")
    assert list(curves) == ["variable", "value", "log_intensity", "lower", "upper", "label"]
    assert list(curves["label"].unique()) == ["Annual precipitation", "Soil depth"]
