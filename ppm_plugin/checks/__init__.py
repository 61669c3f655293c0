"""Checks of a fitted intensity: clustering, the K-function, residuals and simulation."""
