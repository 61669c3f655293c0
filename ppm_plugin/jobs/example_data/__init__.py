"""`ppm:exampledata`: a simulated study whose truth is known."""
