"""Species' names: their column, their parts, and which of them are one species."""
