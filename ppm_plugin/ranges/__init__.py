"""A model laid over rasters: novel conditions, the range, its change, and richness."""
