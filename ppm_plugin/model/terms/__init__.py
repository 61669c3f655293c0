"""The terms of log intensity: polynomials, class effects, smooth curves, the niche and the spatial field."""
