"""The open project, and the threads that calculate and autosave it."""
