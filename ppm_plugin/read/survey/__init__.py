"""Surveys of presence and absence, as long or wide tables."""
