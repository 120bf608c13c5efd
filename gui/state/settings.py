"""Keys of the settings that more than one part of the window reads."""

OFFICE_FILE = "office_file"
