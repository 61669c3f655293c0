"""Each species of a page of many, as small maps and curves in SVG. matplotlib would take longer than the fits."""
