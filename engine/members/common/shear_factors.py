"""Factors of the JSCE shear formulas, which piles and caps share."""

from engine.sheet.expression import Quantity, cbrt, define, least, ratio
from engine.sheet.source import Source
from resources.translations import Text


def beta_d(d: Quantity, source: Source) -> Quantity:
    meaning = Text("有効高に関する係数", "Size factor")
    return define("β_d", least((1000 / d) ** ratio(1, 4), 1.5), "", meaning, source)


def beta_p(p: Quantity, source: Source) -> Quantity:
    meaning = Text("引張鋼材比に関する係数", "Steel ratio factor")
    return define("β_p", least(cbrt(100 * p), 1.5), "", meaning, source)
