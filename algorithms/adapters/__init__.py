"""Between QGIS's parameters, layers and sinks and the plain values of the core."""
