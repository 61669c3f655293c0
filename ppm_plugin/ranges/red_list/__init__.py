"""The IUCN Red List's extent of occurrence and area of occupancy, from records (see docs/red-list.md)."""
