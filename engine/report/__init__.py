"""Sheets as a PDF. Lengths are in points, and y runs upward."""
