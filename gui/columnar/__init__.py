"""The columnar tab."""
