"""Layers of zones, and areas on the ellipsoid by formula."""

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer


def zone_layer(crs, *features, field="label:string"):
    """A layer from (name, WKT) pairs. None is a null name or geometry."""
    layer = QgsVectorLayer(f"MultiSurface?crs={crs}&field={field}", "reserves", "memory")
    for name, shape in features:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name])
        if shape:
            feature.setGeometry(QgsGeometry.fromWkt(shape))
        assert layer.dataProvider().addFeature(feature)
    return layer


def ring(*corners):
    return "(" + ",".join(f"{x} {y}" for x, y in [*corners, corners[0]]) + ")"


def box(left, bottom, right, top):
    return f"POLYGON({ring((left, bottom), (right, bottom), (right, top), (left, top))})"


def band_area(degrees, south, north):
    """The km² of WGS 84 between two parallels over so many degrees of longitude, by integrating M N cos(latitude)."""
    nodes, weights = np.polynomial.legendre.leggauss(20)
    half = np.radians(north - south) / 2
    latitude, squared = np.radians(south) + half * (nodes + 1), 0.00669437999014
    density = 6378.137**2 * (1 - squared) * np.cos(latitude) / (1 - squared * np.sin(latitude) ** 2) ** 2
    return np.radians(degrees) * half * (weights @ density)
