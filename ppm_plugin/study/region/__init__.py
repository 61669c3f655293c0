"""The cells of a region, block by block: storing, cutting, tiling and smoothing them."""
