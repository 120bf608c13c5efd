"""The joint of the piles with the footing, by method B."""
