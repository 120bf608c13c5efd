"""Monte Carlo over the soil, the reliability index and partial factors (PWRI 494 §5.3 to §5.6)."""
