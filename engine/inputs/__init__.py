"""Declares an input once, for the form, the project file, the batch table and the sheet."""
