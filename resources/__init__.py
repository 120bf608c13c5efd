"""Files that ship with the application."""

from pathlib import Path

FOLDER = Path(__file__).parent
MINCHO_FONT = FOLDER / "fonts" / "BIZUDMincho-Regular.ttf"
GOTHIC_FONT = FOLDER / "fonts" / "BIZUDGothic-Regular.ttf"
