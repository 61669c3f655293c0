"""Checks of fit and of prediction."""
