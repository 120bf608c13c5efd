"""Shear in reinforced concrete: the tables and factors that footings, piles and walls share."""

from engine.sheet.expression import Expr, Quantity, define, least
from engine.standard.edition import Standard
from engine.standard.entry import Lookup, Value
from engine.standard.materials import UNDERWATER, by_strength, stress
from resources.translations import Text

EFFECTIVE_DEPTH = Text("有効高", "Effective depth")
STEEL_RATIO = Text("引張鋼材比", "Tension steel ratio")
CONCRETE_SHARE = Text("コンクリートが負担するせん断耐力", "Shear carried by the concrete")
STEEL_SHARE = Text("せん断補強鉄筋が負担するせん断耐力", "Shear carried by the shear steel")

_CONCRETE_ALONE = Text(
    "コンクリートのみで負担する許容せん断応力度", "Allowable shear of the concrete alone"
)
_WITH_STEEL = Text(
    "せん断補強鉄筋と共同で負担する許容せん断応力度", "Allowable shear with shear steel"
)

TAU_C = by_strength(
    "shear.tau_c",
    "τ_c",
    Text("コンクリートが負担できる平均せん断応力度", "Mean shear stress of the concrete"),
)
TAU_MAX = by_strength(
    "shear.tau_max",
    "τ_max",
    Text("平均せん断応力度の最大値", "Shear stress at which the web crushes"),
)
TAU_A1 = by_strength("shear.tau_a1", "τ_a1", _CONCRETE_ALONE)
TAU_A2 = by_strength("shear.tau_a2", "τ_a2", _WITH_STEEL)
UNDERWATER_TAU_A1 = by_strength("underwater.tau_a1", "τ_a1", _CONCRETE_ALONE.aside(UNDERWATER))
UNDERWATER_TAU_A2 = by_strength("underwater.tau_a2", "τ_a2", _WITH_STEEL.aside(UNDERWATER))
C_E = Lookup("shear.c_e", "c_e", "", Text("有効高に関する補正係数", "Size factor"), of="d")
C_PT = Lookup(
    "shear.c_pt", "c_pt", "", Text("引張鉄筋比に関する補正係数", "Steel ratio factor"), of="pt (%)"
)
C_DC = Lookup(
    "shear.c_dc",
    "c_dc",
    "",
    Text("せん断スパン比による割増係数", "Deep-beam factor on the concrete"),
    of="a/d",
)
DEEP_BEAM_RATIO = Value(
    "shear.deep_beam_ratio",
    "a/d",
    "",
    Text("せん断補強鉄筋を低減しないせん断スパン比", "a/d from which shear steel counts in full"),
)
LEVER_DIVISOR = Value(
    "shear.lever_divisor",
    "d/z",
    "",
    Text("有効高と応力中心間距離の比", "Effective depth over the lever arm"),
    (1, 2),
)
HOOP_YIELD_CAP = stress(
    "shear.hoop_yield_cap",
    "σ_sy",
    Text("せん断補強鉄筋の降伏点の上限", "Largest yield stress counted for shear steel"),
)


def c_ds(std: Standard, span_ratio: Expr) -> Quantity:
    meaning = Text("せん断スパン比による低減係数", "Deep-beam factor on the shear steel")
    factor = least(span_ratio / std.constant(DEEP_BEAM_RATIO), 1)
    return define("c_ds", factor, "", meaning, std.source(DEEP_BEAM_RATIO))
