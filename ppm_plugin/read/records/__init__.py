"""From rows of text or a layer to records: their coordinates, their CRS, and the rows that are left out."""
