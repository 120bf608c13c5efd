"""The pile cap tab."""
