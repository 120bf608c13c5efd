"""The pile tab."""
