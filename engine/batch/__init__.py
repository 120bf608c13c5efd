"""One member a row: the tables of the `batch` command."""
