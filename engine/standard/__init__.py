"""The Specifications for Highway Bridges (道示): each value, table and rule once."""
