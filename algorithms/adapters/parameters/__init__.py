"""Declaring parameters and outputs, and those that several algorithms share."""
