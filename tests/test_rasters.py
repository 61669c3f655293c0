"""Rasters and regions as people have them must give the clean result, or a message."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterRange,
)
from synthetic import UTM, Toy, ground_areas, haversine, lonlat_toy, project, write_records


def assert_clean(run, toy, *covariates, **changes):
    result = run(
        "fit",
        "COEFFICIENTS",
        "REPORT" if changes.pop("report", False) else "CONVERGENCE",
        **{**toy.inputs, "COVARIATES": list(covariates), **changes},
    )
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood(), abs=1e-5)
    assert result["AREA"] == pytest.approx(toy.valid.sum())
    return result


def filled(toy, value, dtype=np.float32):
    return np.where(toy.valid, toy.a, value).astype(dtype)


def terms(result):
    return result.table("COEFFICIENTS")["term"].tolist()[1:]


@pytest.mark.parametrize(
    "value, declared", [(np.nan, None), (np.inf, None), (-np.inf, -50), (99, 99), (-3.4e38, -3.4e38), (0.123, 0.123)]
)
def test_kinds_of_nodata(run, toy, value, declared):
    whole = toy.raster("b", np.nan_to_num(toy.b))
    assert not assert_clean(run, toy, toy.raster("a", filled(toy, value), nodata=declared), whole).warnings


@pytest.mark.parametrize("value, shown", [(-9999, "-9999"), (-3.4e38, "-3.4e+38")])
def test_undeclared_nodata_is_warned_of(run, toy, value, shown):
    result = assert_clean(run, toy, toy.raster("a", filled(toy, value)), toy.raster("b", np.nan_to_num(toy.b)))
    assert f"a holds {shown}" in result.warnings


def test_scale_and_offset(run, toy):
    packed = np.where(toy.valid, (np.nan_to_num(toy.a) - 5) * 64, 32767).astype(np.int16)
    clean = run("fit", "COEFFICIENTS", **toy.inputs).table("COEFFICIENTS")["estimate"].tolist()
    result = assert_clean(run, toy, toy.raster("p", packed, nodata=32767, scale=1 / 64, offset=5), toy.covariates[1])
    assert result.table("COEFFICIENTS")["estimate"].tolist() == pytest.approx(clean)


def test_nodata_and_crs_set_in_qgis(run, toy):
    layers = [
        QgsRasterLayer(str(toy.raster(name, values, crs="")), name)
        for name, values in (("p", filled(toy, 77)), ("q", np.nan_to_num(toy.b)))
    ]
    layers[0].dataProvider().setUserNoDataValue(1, [QgsRasterRange(77, 77)])
    for layer in layers:
        layer.setCrs(QgsCoordinateReferenceSystem(UTM))
    assert_clean(run, toy, *layers)


def test_stack_and_names(run, toy):
    assert terms(assert_clean(run, toy, toy.raster("climate", np.array([toy.a, toy.b])))) == ["climate_1", "climate_2"]
    worldclim = [toy.raster(f"año 温度/wc2.1_10m_bio_{n}", values) for n, values in ((1, toy.a), (12, toy.b))]
    assert terms(assert_clean(run, toy, *worldclim)) == ["wc2.1_10m_bio_1", "wc2.1_10m_bio_12"]
    twins = assert_clean(run, toy, toy.raster("one/降水 é", toy.a), toy.raster("two/降水 é", toy.b), report=True)
    assert terms(twins) == ["降水 é", "降水 é_2"] and "renamed" in twins.warnings
    assert terms(assert_clean(run, toy, QgsRasterLayer(str(toy.covariates[0]), "Heat"), toy.covariates[1])) == [
        "Heat",
        "b",
    ]
    assert terms(assert_clean(run, toy, *toy.covariates, NAMES="hot, wet")) == ["hot", "wet"]
    assert "NAMES holds 1" in run.refusal("fit", **toy.inputs, NAMES="hot")


@pytest.mark.parametrize("name, driver", [("a.asc", "AAIGrid"), ("a.nc", "netCDF"), ("a.vrt", "VRT")])
def test_formats(run, toy, name, driver):
    source = toy.raster("source", filled(toy, -99), nodata=-99)
    gdal.Translate(str(toy.folder / name), str(source), format=driver).FlushCache()
    assert_clean(run, toy, toy.folder / name, toy.covariates[1])


def test_layer_without_a_file(run, toy):
    parameters, source = (
        QgsRasterDataProvider.VirtualRasterParameters(),
        QgsRasterDataProvider.VirtualRasterInputLayers(),
    )
    base = QgsRasterLayer(str(toy.covariates[0]), "a")
    source.name, source.uri, source.provider = "a", base.source(), "gdal"
    parameters.crs, parameters.extent, parameters.width, parameters.height = base.crs(), base.extent(), 60, 48
    parameters.formula, parameters.rInputLayers = '"a@1" * 2', [source]
    layer = QgsRasterLayer(QgsRasterDataProvider.encodeVirtualRasterProviderUri(parameters), "double", "virtualraster")
    assert terms(assert_clean(run, toy, layer, toy.covariates[1])) == ["double", "b"]


def test_other_extents_and_orientations(run, toy):
    wider = toy.raster(
        "wider", np.pad(toy.b, ((3, 1), (5, 2)), constant_values=9), transform=(295_000, 1000, 0, 6_303_000, 0, -1000)
    )
    assert "Resampled" not in assert_clean(run, toy, toy.covariates[0], wider).log
    south_up = toy.raster("south_up", toy.b[::-1], transform=(300_000, 1000, 0, 6_252_000, 0, 1000))
    assert_clean(run, toy, south_up, toy.covariates[0])
    shifted = toy.raster("shifted", toy.b, transform=(300_300, 1000, 0, 6_299_700, 0, -1000))
    assert "grid: shifted" in assert_clean(run, toy, toy.covariates[0], shifted, report=True).report


def test_coarser_classes_are_not_averaged(run, toy):
    coarse = np.random.default_rng(1).choice([10, 30], (16, 20)).astype(np.int16)
    soil = toy.raster("soil", coarse, transform=(300_000, 3000, 0, 6_300_000, 0, -3000))
    result = run("fit", **toy.inputs, CATEGORICAL=[soil])
    assert result["LOG_LIKELIHOOD"] == pytest.approx(
        toy.log_likelihood(columns=[toy.a, toy.b, np.kron(coarse, np.ones((3, 3)))])
    )


def test_raster_in_another_crs_is_read_at_cell_centres(run, toy):
    values = np.random.default_rng(1).normal(size=(60, 60)).astype(np.float32)
    other = toy.raster("other", values, transform=(150.5, 0.02, 0, -33.0, 0, -0.02), crs="EPSG:4326")
    row, column = np.indices(toy.shape)
    lon, lat = project(*toy.place(column.ravel() + 0.5, row.ravel() + 0.5), UTM, "EPSG:4326")
    sampled = values[((-33 - lat) / 0.02).astype(int), ((lon - 150.5) / 0.02).astype(int)].reshape(toy.shape)
    result = run("fit", **{**toy.inputs, "COVARIATES": [other, toy.covariates[0]]})
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood(columns=[sampled, toy.a]), abs=0.01)


def test_each_mask_has_its_cost_reported(run, toy):
    patchy = toy.b.copy()
    patchy[20:30, 20:40] = np.nan
    result = run(
        "fit", "REPORT", "DROPPED", **{**toy.inputs, "COVARIATES": [toy.covariates[0], toy.raster("patchy", patchy)]}
    )
    lost = int(toy.counts()[20:30, 20:40].sum())
    assert result.table("DROPPED")["reason"].tolist() == ["on NoData in patchy"] * lost
    assert f'<td>patchy</td><td>as it is</td><td class="number">200</td><td class="number">{lost}</td>' in result.report


@pytest.mark.parametrize(
    "crs, transform", [("EPSG:4326", (10, 0.25, 0, 66, 0, -0.25)), ("EPSG:3857", (1e6, 2e4, 0, 9e6, 0, -2e4))]
)
def test_areas_on_the_ellipsoid(run, tmp_path, crs, transform):
    toy = Toy(tmp_path, crs, transform)
    areas, result = ground_areas(toy), run("fit", **toy.inputs)
    assert result["AREA"] == pytest.approx((areas * toy.valid).sum(), rel=2e-4)
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood(areas), abs=0.05)


def test_feet_are_converted(run, tmp_path):
    toy = Toy(tmp_path, "EPSG:2227", (6e6, 1000, 0, 2e6, 0, -1000))
    assert run("fit", **toy.inputs)["AREA"] == pytest.approx(toy.valid.sum() * 0.3048006**2)


def test_equal_area_projection_keeps_planar_areas_and_ground_distances(run, tmp_path):
    toy = Toy(tmp_path, "EPSG:6933", (1e6, 2000, 0, 6.4e6, 0, -2000))
    assert run("fit", **toy.inputs)["AREA"] == pytest.approx(4 * toy.valid.sum(), rel=1e-12)
    x, y = toy.place([30.5, 31.5], [24.5, 24.5])
    lon, lat = project(x, y, toy.crs, "EPSG:4326")
    gap, pair = haversine(lon[0], lat[0], lon[1], lat[1]), write_records(tmp_path / "pair.csv", x, y)
    union = 2 * np.pi * 144 - (288 * np.arccos(gap / 24) - gap / 2 * np.sqrt(576 - gap**2))
    assert run("fit", PRESENCES=pair, COVARIATES=toy.covariates, BUFFER=12)["AREA"] == pytest.approx(union, rel=0.005)


def test_region_across_the_antimeridian(run, tmp_path):
    home, pacific = lonlat_toy(tmp_path / "home"), lonlat_toy(tmp_path / "pacific", left=172)
    clean = run("fit", **home.inputs)["LOG_LIKELIHOOD"]
    wrapped = write_records(tmp_path / "wrapped.csv", (pacific.x + 180) % 360 - 180, pacific.y, "lon,lat")
    halves = pacific.polygons(
        "POLYGON((170 50,180 50,180 70,170 70,170 50))", "POLYGON((-180 50,-170 50,-170 70,-180 70,-180 50))"
    )
    world = np.full((48, 1440), np.nan)
    world[:, np.arange(1408, 1468) % 1440] = pacific.b
    covariates = [pacific.covariates[0], pacific.raster("world", world, transform=(-180, 0.25, 0, 66, 0, -0.25))]
    for order in (1, -1):
        result = run(
            "fit", **{**pacific.inputs, "PRESENCES": wrapped, "COVARIATES": covariates[::order]}, REGION=halves
        )
        assert result["LOG_LIKELIHOOD"] == pytest.approx(clean)


def test_region_shares_are_exact(run, toy):
    outer, hole = (
        toy.ring((15.3, 5.2), (55.7, 9.1), (40.2, 44.9)),
        toy.ring((35.5, 15.5), (40.25, 15.5), (40.25, 20), (35.5, 20)),
    )
    area = abs((55.7 - 15.3) * (44.9 - 5.2) - (40.2 - 15.3) * (9.1 - 5.2)) / 2 - 4.75 * 4.5
    region = toy.polygons(f"POLYGON({outer},{hole})", f"POLYGON({toy.ring((30, 10), (34, 10), (34, 14))})")
    result = run("fit", **toy.inputs, REGION=region)
    shape = QgsGeometry.fromWkt(f"POLYGON({outer},{hole})")
    assert result["AREA"] == pytest.approx(area)
    assert result["RECORDS_USED"] == sum(shape.contains(QgsPointXY(x, y)) for x, y in zip(toy.x, toy.y))


def test_invalid_ring_and_other_crs(run, toy):
    bow_tie = toy.polygons(f"POLYGON({toy.ring((20, 10), (50, 40), (50, 10), (20, 40))})")
    assert run("fit", **toy.inputs, REGION=bow_tie)["AREA"] == pytest.approx(450)
    lon, lat = project(*toy.place([20, 50, 50, 20, 20], [10, 10, 40, 40, 10]), UTM, "EPSG:4326")
    square = toy.polygons("POLYGON((" + ",".join(f"{a} {b}" for a, b in zip(lon, lat)) + "))", crs="EPSG:4326")
    assert run("fit", **toy.inputs, REGION=square)["AREA"] == pytest.approx(900, rel=1e-3)
    assert "does not overlap" in run.refusal("fit", **toy.inputs, REGION=toy.polygons("POLYGON((0 0,9 0,9 9,0 0))"))


def test_snap(run, toy):
    x, y = toy.place([11.7, 60.4, 2.5], [0.2, 20.5, 2.5])
    inputs = {**toy.inputs, "PRESENCES": write_records(toy.folder / "coast.csv", np.r_[x, toy.x], np.r_[y, toy.y])}
    assert [run("fit", **inputs, SNAP=snap)["RECORDS_DROPPED"] for snap in (0, 0.35, 1)] == [3, 2, 1]
    assert run("fit", "QUADRATURE", **inputs, SNAP=1).table("QUADRATURE")["a"][:2].tolist() == [
        toy.a[0, 12],
        toy.a[20, 59],
    ]


def test_small_span_is_warned_of_unless_buffered(run, toy):
    near = (abs(toy.x - 330_000) < 4000) & (abs(toy.y - 6_275_000) < 4000)
    inputs = {
        "PRESENCES": write_records(toy.folder / "near.csv", toy.x[near], toy.y[near]),
        "COVARIATES": toy.covariates,
    }
    assert "small part" in run("fit", **inputs).warnings and "small part" not in run("fit", **inputs, BUFFER=8).warnings


def test_limits_and_damage(run, toy):
    many = toy.raster("many", np.zeros((251, 2, 2), np.float32))
    assert "More than 250" in run.refusal("fit", **{**toy.inputs, "COVARIATES": [many]})
    toy.covariates[0].write_bytes(toy.covariates[0].read_bytes()[:3000])
    assert "Cannot read the raster" in run.refusal("fit", **toy.inputs)


def test_distant_polygons_do_not_fold_onto_a_projected_grid(run, tmp_path):
    lima = Toy(tmp_path, "EPSG:32718", (250_000, 1000, 0, 8_690_000, 0, -1000))
    sumatra = lima.polygons("POLYGON((95 -20,120 -20,120 20,95 20,95 -20))", crs="EPSG:4326")
    assert "does not overlap" in run.refusal("fit", **lima.inputs, REGION=sumatra)
    world = lima.polygons("POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))", crs="EPSG:4326")
    assert_clean(run, lima, *lima.covariates, REGION=world)


def test_alpha_band_survives_reprojection(run, toy):
    part = toy.raster("part", np.where(np.arange(60) < 40, toy.b, np.nan), nodata=np.nan)
    options = {"dstSRS": "EPSG:4326", "xRes": 0.02, "yRes": 0.02}
    gdal.Warp(str(toy.folder / "nodata.tif"), str(part), **options).FlushCache()
    gdal.Warp(str(toy.folder / "alpha.tif"), str(part), dstAlpha=True, dstNodata="None", **options).FlushCache()
    areas = [
        run("fit", **{**toy.inputs, "COVARIATES": [toy.covariates[0], toy.folder / name]})["AREA"]
        for name in ("nodata.tif", "alpha.tif")
    ]
    assert areas[0] == areas[1] < 0.7 * toy.valid.sum()


def test_unit_is_refused_without_a_crs(run, tmp_path):
    assert "give RESOLUTION in map units" in run.refusal("fit", **Toy(tmp_path, crs="").inputs, RESOLUTION="20 m")
