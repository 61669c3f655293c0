"""How well a map predicts records that it has not seen, and the verdict on it."""
