"""Rasters, regions and records, read through GDAL into the cells and quadrature of a study."""
