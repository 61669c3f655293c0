"""A module or package for each algorithm that needs more than one call into the packages below."""
