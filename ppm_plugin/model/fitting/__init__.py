"""Maximising the likelihood: the solver, penalties, smoothness, and the choice among forms."""
