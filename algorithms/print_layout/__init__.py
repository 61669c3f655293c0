"""A print layout of a run, for a paper or an assessment."""
