"""One tab for each kind of member."""
