"""What the formulas of a pile foundation take for granted, and the group as one block."""

from engine.mechanics.soil.model import Layer, Soil
from engine.sheet.expression import PI, Quantity, define, given
from engine.sheet.source import OURS, UNSOURCED
from engine.standard.edition import Standard
from engine.standard.entry import Value, safety_factor
from resources.translations import Text


def _number(name: str, symbol: str, ja: str, en: str, limits: tuple[float, float]) -> Value:
    return Value(f"assumption.{name}", symbol, "", Text(ja, en), limits)


BEARING_SAND_N = _number(
    "bearing_sand_N",
    "N_req",
    "支持層とみなす砂質土・砂れきのN値",
    "N of a bearing layer of sand or gravel",
    (1, 100),
)
BEARING_CLAY_N = _number(
    "bearing_clay_N", "N_req", "支持層とみなす粘性土のN値", "N of a bearing layer of clay", (1, 100)
)
GOOD_GRAVEL_N = _number(
    "good_gravel_N", "N_req", "良質な砂れきとみなすN値", "N of good gravel", (1, 100)
)
EMBEDMENT = _number(
    "embedment",
    "l_b/D",
    "支持層への根入れ長（杭径比）",
    "Embedment in the bearing layer, over D",
    (0, 10),
)
THICKNESS = _number(
    "thickness",
    "h_b/D",
    "杭先端より下の支持層の厚さ（杭径比）",
    "Bearing layer below the tip, over D",
    (0, 20),
)
LEAST_BETA_L = _number(
    "least_beta_L", "βL_min", "杭とみなせる βL の下限", "Least βL of a pile", (0.1, 5)
)
LEAST_SLENDERNESS = _number(
    "least_slenderness",
    "L/D",
    "軸方向ばねの推定式を適用できる L/D の下限",
    "Least L/D for the formula of the axial spring",
    (1, 50),
)
BUCKLING_FACTOR = safety_factor(
    "assumption.buckling_factor", "n_b", Text("座屈の安全率", "Safety factor against buckling")
)
BLOCK_PRESSURE = _number(
    "block_pressure",
    "K_0",
    "仮想ケーソン側面の土圧係数",
    "Earth pressure coefficient on the block's sides",
    (0, 2),
)


def bearing_N(std: Standard, layer: Layer) -> Quantity:
    """Rock must reach sand's N, the higher of the two."""
    return std[BEARING_CLAY_N if layer.soil is Soil.CLAY else BEARING_SAND_N]


def bears(std: Standard, layer: Layer) -> bool:
    return bearing_N(std, layer).value <= layer.N


def allowable_buckling_load(
    std: Standard, EI: Quantity, h: Quantity, beta: Quantity, *, turns: bool
) -> Quantity:
    """Over an unsupported length h. `turns` says that nothing holds the head against rotation."""
    K = given("K_b", 2 if turns else 1, "", Text("有効座屈長の係数", "Effective length factor"))
    euler = define(
        "P_cr", PI**2 * EI / (K * (h + 1 / beta)) ** 2, "kN", Text("座屈荷重", "Euler's load"), OURS
    )
    return define(
        "P_ba",
        euler / std[BUCKLING_FACTOR],
        "kN",
        Text("許容座屈荷重", "Allowable load against buckling"),
        OURS,
    )


def block_allowable(
    area: Quantity, qd: Quantity, weight: Quantity, sides: Quantity, n: Quantity
) -> Quantity:
    meaning = Text("群杭の許容押込み力", "Allowable load of the block")
    return define("Q_a", (area * qd - weight + sides) / n, "kN", meaning, UNSOURCED)
