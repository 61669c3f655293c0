"""Servers on loopback that behave as GBIF and WorldClim are documented to."""
