"""Plane-section analysis of a cross-section: M-φ and N-M. Units N, mm."""
