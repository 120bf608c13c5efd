"""The design summary (設計調書): one column for each substructure."""
