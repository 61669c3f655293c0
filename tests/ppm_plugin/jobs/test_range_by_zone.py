"""ppm:rangebyzone against plane geometry, QGIS's own intersections, and areas on the ellipsoid by formula."""

import shutil

import numpy as np
import pytest
from harness import CancelAt
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
)
from scenario_files import warmer
from synthetic import UTM, lonlat_toy, project, write_raster
from zone_layers import band_area, box, ring, zone_layer

AREAS = ["present", "kept", "lost", "gained", "future"]
# Cells of 1 km, in UTM.
WEST, NORTH = 300_000, 6_300_000
KM_GRID = (WEST, 1000, 0, NORTH, 0, -1000)


def km_ring(*corners):
    """Corners in columns and rows of KM_GRID."""
    return ring(*[(WEST + 1000 * column, NORTH - 1000 * row) for column, row in corners])


def km_box(left, top, right, bottom):
    return f"POLYGON({km_ring((left, top), (right, top), (right, bottom), (left, bottom))})"


@pytest.fixture
def raster(tmp_path):
    def write(values, transform=KM_GRID, crs=UTM):
        path = tmp_path / f"map{len(list(tmp_path.glob('map*.tif')))}.tif"
        return write_raster(path, np.asarray(values, np.float32), transform, crs)

    return write


@pytest.fixture
def measure(run):
    def measured(path, crs, *features, **parameters):
        parameters = {"ZONES": zone_layer(crs, *features), "ZONE_NAME": "label", **parameters}
        result = run("rangebyzone", "ZONE_AREAS", RANGE=path, **parameters)
        result.rows = result.table("ZONE_AREAS")
        result.present = result.rows["present"].tolist()
        return result

    return measured


def test_cut_cells_and_overlaps_agree_with_qgis_intersections(raster, measure):
    """The raster has four blocks, and its range is a chessboard of 50 km squares."""
    generator = np.random.default_rng(1)
    row, column = np.mgrid[:300, :1100]
    squares = [km_box(x, y, x + 50, y + 50) for x in range(0, 1100, 50) for y in range(0, 300, 50) if (x + y) % 100]
    squares = [QgsGeometry.fromWkt(square) for square in squares]
    features = []
    for number in range(120):
        angles = np.sort(generator.uniform(0, 2 * np.pi, 4) % (np.pi / 2) + np.arange(4) * np.pi / 2)
        radii = 10 ** generator.uniform(-2, 2.1) * generator.uniform(0.5, 1, 4)
        middle = generator.uniform([800, -10], [1110, 310])
        corners = middle + np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])
        features.append((f"z{number % 90}", f"POLYGON({km_ring(*corners)})"))

    def in_range(chosen):
        union = QgsGeometry.unaryUnion([QgsGeometry.fromWkt(shape) for _, shape in chosen])
        return sum(union.intersection(square).area() for square in squares if square.intersects(union)) / 1e6

    result = measure(raster((row // 50 + column // 50) % 2, crs="EPSG:3577"), "EPSG:3577", *features)
    areas = [in_range(features[number::90]) for number in range(90)]
    assert list(result.rows.columns[:8]) == ["zone", "scenario", *AREAS, "share"]
    assert result.rows["zone"].tolist() == [f"z{number}" for number in range(90)]
    assert result.present == pytest.approx(areas, rel=1e-6, abs=1e-8) and 0 < min(filter(None, areas)) < 0.001
    assert [area == 0 for area in result.present] == [area == 0 for area in areas]
    assert result.rows["share"].tolist() == pytest.approx(np.array(areas) / 165_000)
    assert result["SHARE_INSIDE"] == pytest.approx(in_range(features) / 165_000) and sum(areas) > in_range(features)
    assert result.rows[["scenario", "kept", "lost", "gained", "future"]].isna().all(axis=None)


def test_every_kind_of_geometry(raster, measure):
    x, y = WEST + 10_000, NORTH - 10_000
    shapes = {
        "hole": (f"POLYGON({km_ring((1, 1), (9, 1), (9, 9), (1, 9))},{km_ring((2, 2), (4.5, 2), (2, 4))})", 61.5),
        "parts": (f"MULTIPOLYGON({km_box(0, 0, 2, 2)[7:]},{km_box(1, 1, 3, 3)[7:]},{km_box(5, 5, 6, 6)[7:]})", 8),
        "bow tie": (f"POLYGON({km_ring((2, 2), (8, 8), (8, 2), (2, 8))})", 18),
        "circle": (f"CURVEPOLYGON(CIRCULARSTRING({x - 3000} {y},{x + 3000} {y},{x - 3000} {y}))", 9 * np.pi),
        "heights": (f"POLYGON ZM(({x} {y} 5 1,{x + 2000} {y} 900 2,{x} {y + 3000} 7 3,{x} {y} 5 1))", 3),
        "measures": (f"POLYGON M(({x} {y} 1,{x + 2000} {y} 2,{x} {y + 3000} 3,{x} {y} 1))", 3),
        "flat": (f"POLYGON({km_ring((1, 1), (5, 5), (3, 3))})", 0),
        "half off": (km_box(-5, 18, 3, 25), 6),
        "off": (km_box(30, 30, 40, 40), 0),
        "null": (None, 0),
    }
    result = measure(raster(np.ones((20, 20))), UTM, *((name, shape) for name, (shape, _) in shapes.items()))
    assert result.present == pytest.approx([area for _, area in shapes.values()], rel=2e-5)
    assert result.warnings == "These zones have no polygon, so their areas are 0: null."


def test_names(run, raster, measure):
    path, shapes = raster(np.ones((9, 9))), [km_box(0, 0, side, 1) for side in (1, 2, 3, 4)]
    result = measure(path, UTM, *zip(["=1+1", None, "<b>{x}</b>", " "], shapes))
    assert result.rows["zone"].tolist() == ["'=1+1", "Feature 2", "<b>{x}</b>", "Feature 4"]
    assert result.present == [1, 2, 3, 4] and "without a name: 2" in result.log
    coded = zone_layer(UTM, *zip([7.0, 0.0, 7.0, 2.5], shapes), field="Code:double")
    result = measure(path, UTM, ZONES=coded, ZONE_NAME="code")
    assert result.rows["zone"].tolist() == [7, 0, 2.5] and result.present == [3, 2, 4]
    assert "count as one zone: 7." in result.log
    assert "its fields (Code)" in run.refusal("rangebyzone", RANGE=path, ZONES=coded, ZONE_NAME="name")
    named = zone_layer(UTM, *zip("abac", shapes), field="NAME:string")
    result = measure(path, UTM, ZONES=named, ZONE_NAME=None)
    assert result.rows["zone"].tolist() == ["a (1)", "b", "a (3)", "c"] and "called by its NAME" in result.log
    named.selectByIds([2, 4])
    context = QgsProcessingContext()
    context.temporaryLayerStore().addMapLayer(named)
    chosen = QgsProcessingFeatureSourceDefinition(named.id(), True)
    assert measure(path, UTM, ZONES=chosen, ZONE_NAME="NAME", context=context).present == [2, 4]


def test_scenarios_with_gaps(raster, measure):
    path = raster([[[-1, -2, -2, 1, 0, -1]], [[-2, np.nan, -1, 0, 1, np.nan]]])
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.GetRasterBand(1).SetDescription("warm")
    del dataset
    result = measure(path, UTM, ("west", km_box(0, 0, 2.5, 1)), ("east", km_box(2.5, 0, 4.25, 1)))
    assert result.rows.to_numpy().tolist() == [
        ["west", "warm", 2.5, 1, 1.5, 0, 1, 0.625, 0],
        ["west", "map0_2", 1.5, 0.5, 1, 0, 0.5, 0.625, 1],
        ["east", "warm", 0.5, 0, 0.5, 1, 1, 0.125, 0],
        ["east", "map0_2", 0.5, 0.5, 0, 0.25, 0.75, 0.125, 0],
    ]
    assert result["SHARE_INSIDE"] == 0.75 and "Under map0_2, part of today's range" in result.warnings


def test_which_rasters_are_changes(run, raster, measure):
    zone = ("all", km_box(0, 0, 3, 1))
    assert measure(raster([[-2, 0, -2]]), UTM, zone).rows.loc[0, AREAS].tolist() == [2, 0, 2, 0, 0]
    assert "all their range counts as gained" in measure(raster([[[0, 1, 1]]] * 2), UTM, zone).warnings
    assert "differ on where" in measure(raster([[[-1, 0, 0]], [[0, -1, 0]]]), UTM, zone).warnings
    empty = measure(raster([[0, 0, 0]]), UTM, zone)
    assert empty.present == [0] and empty["SHARE_INSIDE"] is None and "range is empty" in empty.warnings
    far = measure(raster([[0, 1, 1]]), UTM, ("far", km_box(9, 9, 10, 10)))
    assert far.present == [0] and far["SHARE_INSIDE"] == 0 and "No zone of reserves touches" in far.warnings
    unplaced = measure(raster([[0, 1, 1]], crs=None), UTM, zone)
    assert unplaced.present == [2e6] and "map units" in unplaced.warnings
    for value in (0.25, 2, 255, -3):
        refusal = run.refusal("rangebyzone", RANGE=raster([[0, 1, value]]), ZONES=zone_layer(UTM, zone))
        assert f"it has the value {value}." in refusal and "threshold" in refusal
    assert "no cell with a value" in run.refusal("rangebyzone", RANGE=raster([[np.nan]]), ZONES=zone_layer(UTM, zone))
    assert "no polygon" in run.refusal("rangebyzone", RANGE=raster([[1]]), ZONES=zone_layer(UTM, ("a", None)))


def test_our_change_of_an_empty_range_is_still_a_change(run, toy, measure):
    model = run("fit", "MODEL", **toy.inputs)["MODEL"]
    options = {"THRESHOLD": 1.01 * np.nanmax(toy.truth) * 3, "EXTRAPOLATION": 1}
    change = run(
        "rangechange", "CHANGE", MODEL=model, COVARIATES=toy.covariates, SCENARIOS=warmer(toy, "hot", 4), **options
    )
    rows = measure(change["CHANGE"], UTM, ("all", km_box(0, 0, 60, 48))).rows
    assert rows.loc[0, ["scenario", "present", "gained"]].tolist() == ["hot", 0, change["GAINED"]] and change["GAINED"]


# Rasters that are all range, and hold 170°E to 170°W, 50°N to 60°N.
PACIFIC_GRIDS = {
    "-180 to 180": ("EPSG:4326", (-180, 1, 0, 90, 0, -1), (180, 360)),
    "0 to 360": ("EPSG:4326", (0, 1, 0, 90, 0, -1), (180, 360)),
    "Web Mercator": ("EPSG:3857", (-20037508.3428, 40075.0166856, 0, 9e6, 0, -1e4), (300, 1000)),
    "Web Mercator past 180": ("EPSG:3857", (18e6, 1e4, 0, 9e6, 0, -1e4), (300, 400)),
    "Pacific Mercator": ("EPSG:3832", (1e6, 1e4, 0, 9e6, 0, -1e4), (300, 400)),
    "Mollweide": ("ESRI:54009", (-18.1e6, 1e5, 0, 9.1e6, 0, -1e5), (182, 362)),
    "Alaska Albers": ("EPSG:3338", (-3e6, 1e4, 0, 3e6, 0, -1e4), (400, 400)),
}


@pytest.mark.parametrize("grid", PACIFIC_GRIDS)
def test_zones_across_the_antimeridian(raster, measure, grid):
    crs, transform, shape = PACIFIC_GRIDS[grid]
    path, area = raster(np.ones(shape), transform, crs), band_area(20, 50, 60)
    halves = [("halves", box(170, 50, 180, 60)), ("halves", box(-180, 50, -170, 60))]
    in_degrees = measure(path, "EPSG:4326", *halves, ("east", box(170, 50, 190, 60)), ("west", box(-190, 50, -170, 60)))
    x, y = project([170, -170], [50, 60], "EPSG:4326", "EPSG:3832")
    projected = measure(path, "EPSG:3832", ("whole", box(x[0], y[0], x[1], y[1])))
    # Mollweide's projection is of a sphere, and true to 1% on the ellipsoid.
    tolerance = 1e-2 if grid == "Mollweide" else 1e-4
    assert in_degrees.present + projected.present == pytest.approx([area] * 4, rel=tolerance)


def test_a_ring_that_jumps_the_antimeridian_is_measured_as_drawn_with_a_warning(raster, measure):
    path = raster(np.ones((18, 36)), (-180, 10, 0, 90, 0, -10), "EPSG:4326")
    result = measure(path, "EPSG:4326", ("torn", box(175, 0, -175, 10)), ("globe", box(-180, -90, 180, 90)))
    assert result.present == pytest.approx([band_area(350, 0, 10), 510_065_622])
    assert "as QGIS draws them: torn. " in result.warnings


@pytest.mark.parametrize(("crs", "sign"), [("EPSG:6931", 1), ("EPSG:6932", -1)])
def test_zones_around_a_pole(raster, measure, crs, sign):
    """The zones' projection is equal-area, so their areas are those on its plane."""
    square, hole = (ring((-s, -s), (s, -s), (s, s), (-s, s)) for s in (5e5, 1e5))
    zones = {
        "around": (f"POLYGON({square})", 1e6),
        "ring": (f"POLYGON({square},{hole})", 96e4),
        "hole beside": (f"POLYGON({square},{box(-1e5, 2e5, 1e5, 3e5)[8:-1]},{box(-1e5, -3e5, 1e5, -2e5)[8:-1]})", 96e4),
        "corner on it": (box(0, 0, 4e5, 3e5), 12e4),
        "edge through it": (box(-2e5, 0, 4e5, 3e5), 18e4),
        "just beside": (box(-2e5, -3e5, 4e5, -1e3), 17.94e4),
    }
    degrees = raster(np.ones((10, 360)), (-180, 1, 0, 90 if sign > 0 else -80, 0, -1), "EPSG:4326")
    result = measure(degrees, crs, *((name, shape) for name, (shape, _) in zones.items()))
    assert result.present == pytest.approx([area for _, area in zones.values()], rel=1e-4)
    assert result["SHARE_INSIDE"] == pytest.approx(1e6 / band_area(360, 80, 90), rel=1e-4)
    stereographic = raster(
        np.ones((230, 250)), (-2.4e6, 2e4, 0, 2.5e6, 0, -2e4), "EPSG:3413" if sign > 0 else "EPSG:3031"
    )
    spans = {"cap": (-180, 180, 80, 90), "sector": (150, 215, 75, 90), "belt": (0, 360, 75, 80)}
    features = [(name, box(west, sign * low, east, sign * high)) for name, (west, east, low, high) in spans.items()]
    result = measure(stereographic, "EPSG:4326", *features, ("other pole", box(-180, -sign * 90, 180, 0)))
    areas = [band_area(east - west, low, high) for west, east, low, high in spans.values()]
    assert result.present == pytest.approx([*areas, 0], rel=1e-4)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_share_of_a_cell_is_of_its_area_on_the_ground(raster, measure, sign):
    """Cells of 1° narrow towards the pole, so half of one's height is not half of its area."""
    path = raster(np.ones((180, 360)), (-180, 1, 0, 90, 0, -1), "EPSG:4326")
    spans = [(-180, 180, 87.5, 90), (10.2, 10.3, 89.1, 89.2), (10.2, 10.201, 60.9, 60.901)]
    features = [(str(low), box(west, sign * low, east, sign * high)) for west, east, low, high in spans]
    wedge = f"POLYGON({ring((3, sign * 89), (4, sign * 89), (4, sign * 90))})"
    areas = [band_area(east - west, low, high) for west, east, low, high in spans]
    # At a distance r from the pole the wedge holds r of the cell's longitudes, and the cell's width goes with r.
    areas.append(2 / 3 * band_area(1, 89, 90))
    assert measure(path, "EPSG:4326", *features, ("wedge", wedge)).present == pytest.approx(areas, rel=1e-4)


def test_countries_on_a_utm_raster(raster, measure, tmp_path):
    """Far from its zone UTM folds over. Only Bolivia and its neighbours may reach this raster, which they tile."""
    # A copy, because QGIS writes to a GeoPackage that it opens.
    world = shutil.copy(f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg", tmp_path)
    countries = f"{world}|layername=countries"
    path = raster(np.ones((160, 100)), (0, 1e4, 0, 9e6, 0, -1e4), "EPSG:32720")
    result = measure(path, UTM, ZONES=countries, ZONE_NAME="NAME")
    areas = result.rows.set_index("zone")["present"]
    assert set(areas[areas > 0].index) == {"Argentina", "Bolivia", "Brazil", "Chile", "Paraguay"}
    assert areas.sum() == pytest.approx(1.6e6) and result["SHARE_INSIDE"] == pytest.approx(1)


@pytest.mark.parametrize("with_region", [False, True])
def test_tiles_add_up_to_changes(run, tmp_path, measure, with_region):
    toy = lonlat_toy(tmp_path / "north")
    corners = (
        [(11.1, 55.3), (24.2, 54.9), (23.4, 65.2), (13.3, 64.6)]
        if with_region
        else [(0, 50), (30, 50), (30, 70), (0, 70)]
    )
    region = {"REGION": toy.polygons(f"POLYGON({ring(*corners)})")} if with_region else {}
    toy.raster("gappy/a", np.where(np.arange(60) < 55, toy.a + 1, np.nan))
    model = run("fit", "MODEL", **toy.inputs)["MODEL"]
    futures = {"SCENARIOS": warmer(toy, "cool", -1), "FUTURE": [toy.folder / "gappy/a.tif"]}
    change = run("rangechange", "CHANGE", "CHANGES", MODEL=model, COVARIATES=toy.covariates, **futures, **region)
    tiles = [(str(n), f"POLYGON({ring((17.13, 60.07), corners[n - 1], corners[n])})") for n in range(4)]
    result, changes = measure(change["CHANGE"], "EPSG:4326", *tiles), change.table("CHANGES").set_index("scenario")
    sums, columns = result.rows.groupby("scenario").sum(numeric_only=True).loc[changes.index], [*AREAS, "unknown"]
    np.testing.assert_allclose(sums[columns], changes[columns], rtol=1e-9)
    assert changes["unknown"].any() and changes["gained"].any()


def test_cancel_and_the_bar(run, raster):
    zones = zone_layer(UTM, *((str(n), km_box(n, n, n + 300, n + 300)) for n in range(0, 700, 7)))
    inputs = {"RANGE": raster(np.ones((1100, 1100))), "ZONES": zones}
    whole = CancelAt(101)
    run("rangebyzone", feedback=whole, **inputs)
    assert whole.seen == sorted(whole.seen) and whole.seen[-1] == 100 and np.diff([0, *whole.seen]).max() < 40
    with pytest.raises(Exception, match="Cancelled"):
        run("rangebyzone", "ZONE_AREAS", feedback=CancelAt(65), **inputs)
    assert not list(run.folder.glob("zone_areas*"))
