"""The survey of an existing pile (PWRI 494 ch. 4)."""
