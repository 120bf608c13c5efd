"""The survey part of the pile tab."""
