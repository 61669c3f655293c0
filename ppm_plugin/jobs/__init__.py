"""Whole jobs, from inputs to results, that join the study, the model and the checks."""
