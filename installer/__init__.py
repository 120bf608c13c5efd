"""Setting up an environment, and building the self-contained application."""
