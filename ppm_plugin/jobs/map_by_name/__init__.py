"""`ppm:mapbyname`: from a species' name to the inputs of its map."""
