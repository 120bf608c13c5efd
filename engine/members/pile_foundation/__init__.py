"""The pile foundation: springs, the displacement method and the pushover. Units kN, m."""
