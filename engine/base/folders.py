"""Where KisoCalc keeps its own files. Nothing is ever written beside the program."""

import os
from pathlib import Path

from platformdirs import user_cache_dir, user_data_dir

# Moves both folders. Windows names its own without reading the environment.
HOME_VARIABLE = "KISOCALC_HOME"


def own_folder() -> Path:
    """For the settings, the log and the autosaved work."""
    return Path(os.environ.get(HOME_VARIABLE) or user_data_dir("KisoCalc", appauthor=False))


def cache_folder() -> Path:
    home = os.environ.get(HOME_VARIABLE)
    return Path(home, "cache") if home else Path(user_cache_dir("KisoCalc", appauthor=False))
