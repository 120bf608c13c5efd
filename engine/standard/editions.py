"""The editions that a project can name."""

from collections.abc import Mapping
from typing import assert_never

from engine.base.option import Option
from engine.standard import h24
from engine.standard.entry import Entry, Stated
from resources.translations import Text


class Edition(Option):
    H24 = "H24", Text("道路橋示方書（平成24年）", "JRA Specifications for Highway Bridges, 2012")

    @property
    def entries(self) -> Mapping[Entry, Stated]:
        match self:
            case Edition.H24:
                return h24.ENTRIES
            case _:
                assert_never(self)
