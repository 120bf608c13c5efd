"""Factors that the shear formulas of several members have in common."""

from engine.sheet.expression import Expr, Quantity, cbrt, define, interpolate, least, ratio
from engine.sheet.source import Source
from resources.translations import Text

_CDC = ((0.5, 6.4), (1.0, 4.0), (1.5, 2.5), (2.0, 1.6), (2.5, 1.0))
EFFECTIVE_DEPTH = Text("有効高", "Effective depth")
STEEL_RATIO = Text("引張鋼材比", "Tension steel ratio")
CONCRETE_SHARE = Text("コンクリートが負担するせん断耐力", "Shear carried by the concrete")
STEEL_SHARE = Text("せん断補強鉄筋が負担するせん断耐力", "Shear carried by the shear steel")


def c_dc(span_ratio: Expr, source: Source) -> Quantity:
    meaning = Text("せん断スパン比による割増係数", "Deep-beam factor on the concrete")
    return define("c_dc", interpolate(span_ratio, _CDC), "", meaning, source)


def c_ds(span_ratio: Expr, source: Source) -> Quantity:
    meaning = Text("せん断スパン比による低減係数", "Deep-beam factor on the shear steel")
    return define("c_ds", least(span_ratio / 2.5, 1), "", meaning, source)


def beta_d(d: Quantity, source: Source) -> Quantity:
    meaning = Text("有効高に関する係数", "Size factor")
    return define("β_d", least((1000 / d) ** ratio(1, 4), 1.5), "", meaning, source)


def beta_p(p: Quantity, source: Source) -> Quantity:
    meaning = Text("引張鋼材比に関する係数", "Steel ratio factor")
    return define("β_p", least(cbrt(100 * p), 1.5), "", meaning, source)
