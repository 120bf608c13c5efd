"""The time history, and reliability by Monte Carlo (PWRI 494 §5.3 to §5.6)."""
