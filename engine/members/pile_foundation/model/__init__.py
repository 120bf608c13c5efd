"""The inputs of a pile foundation."""
