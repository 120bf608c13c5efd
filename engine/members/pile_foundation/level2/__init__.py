"""The Level 2 pushover, and the alternatives that it compares."""
