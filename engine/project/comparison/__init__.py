"""Searches pile types, diameters, layouts and lengths for the best design of each."""
