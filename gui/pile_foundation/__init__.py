"""The pile foundation part of the pile tab."""
