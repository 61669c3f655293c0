"""Sections that several pages share, or that a species' page is made of."""
