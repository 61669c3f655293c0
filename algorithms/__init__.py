"""Everything that imports QGIS: the provider, one module for each algorithm, and the adapters they share."""
