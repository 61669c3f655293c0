"""The fitted model: what it holds, what can be read from it, its file and the older formats."""
