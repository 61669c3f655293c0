"""The one route of a species: fit, validation, threshold, range, change and verdict."""
