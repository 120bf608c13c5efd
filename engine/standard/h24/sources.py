"""Where we have the 2012 edition's values from. We have not seen the book itself."""

from engine.sheet.source import JRA, JRA_SEISMIC, PWRI_494, Mark, Source
from resources.translations import Text

CHECKED = Source(Mark.CHECKED, JRA)
SECOND_HAND = Source(Mark.SECOND_HAND, JRA)
SEISMIC = Source(Mark.SECOND_HAND, JRA_SEISMIC)
RECALLED = Source(Mark.RECALLED)
PWRI_SOIL = Source(Mark.CHECKED, PWRI_494, Text("表5.2.1", "table 5.2.1"))
PWRI_SECTION = Source(Mark.CHECKED, PWRI_494, "2.4, 2.5")


def table(number: str) -> Source:
    """Only for the tables whose numbers a transcriber read in the book."""
    return Source(Mark.SECOND_HAND, JRA, Text(f"表-{number}", f"table {number}"))
