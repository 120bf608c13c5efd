"""Stress-strain laws, and the formulas for their constants."""
