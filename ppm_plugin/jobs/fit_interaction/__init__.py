"""`ppm:fitinteraction`: the area-interaction process."""
