"""The cases from normal to Level 1, by the displacement method."""
