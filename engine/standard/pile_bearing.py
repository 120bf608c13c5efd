"""A pile's axial spring and bearing capacity, by the method that installs it. Units kN, m."""

from dataclasses import dataclass
from typing import assert_never

from engine.base.option import Option
from engine.mechanics.soil.model import Layer, Soil
from engine.sheet.expression import Constant, Expr, Quantity, define, least
from engine.sheet.source import OURS, Source
from engine.standard.conditions import LASTING, PASSING, Condition
from engine.standard.edition import Standard
from engine.standard.entry import Value, safety_factor
from resources.translations import Text, join


class Method(Option):
    CAST_IN_PLACE = "cast-in-place", Text("場所打ち杭工法", "Cast-in-place")
    DRIVEN = "driven", Text("打込み杭工法", "Driven")
    INNER_EXCAVATION = "inner-excavation", Text("中掘り杭工法", "Inner excavation")
    PRE_BORING = "pre-boring", Text("プレボーリング工法", "Pre-boring")
    SOIL_CEMENT = "soil-cement", Text("鋼管ソイルセメント杭工法", "Steel pipe soil cement")


@dataclass(frozen=True)
class MethodEntries:
    """The factor of the axial spring is a = slope × L/D + constant."""

    slope: Value
    constant: Value
    sand_per_blow: Value
    sand_cap: Value
    clay_per_blow: Value
    clay_per_cohesion: Value
    clay_cap: Value

    @classmethod
    def of(cls, method: Method) -> "MethodEntries":
        def entry(
            name: str, symbol: str, unit: str, meaning: Text, low: float, high: float
        ) -> Value:
            return Value(
                f"pile.{method}.{name}", symbol, unit, meaning.about(method.label), (low, high)
            )

        return cls(
            entry(
                "spring_slope",
                "a_1",
                "",
                Text("軸方向ばねの係数 a の傾き", "slope of the axial spring's factor a"),
                0,
                0.5,
            ),
            entry(
                "spring_constant",
                "a_0",
                "",
                Text("軸方向ばねの係数 a の定数項", "constant of the axial spring's factor a"),
                -2,
                3,
            ),
            entry(
                "sand_friction",
                "f/N",
                "kN/m²",
                Text("砂質土のN値あたりの周面摩擦力度", "friction in sand for each blow"),
                0,
                30,
            ),
            entry(
                "sand_friction_cap",
                "f_max",
                "kN/m²",
                Text("砂質土の周面摩擦力度の上限", "largest friction in sand"),
                0,
                1000,
            ),
            entry(
                "clay_friction",
                "f/N",
                "kN/m²",
                Text("粘性土のN値あたりの周面摩擦力度", "friction in clay for each blow"),
                0,
                30,
            ),
            entry(
                "clay_cohesion",
                "f/c",
                "",
                Text("粘性土の周面摩擦力度と粘着力の比", "friction in clay over its cohesion"),
                0,
                2,
            ),
            entry(
                "clay_friction_cap",
                "f_max",
                "kN/m²",
                Text("粘性土の周面摩擦力度の上限", "largest friction in clay"),
                0,
                1000,
            ),
        )


BY_METHOD = {method: MethodEntries.of(method) for method in Method}
TIP_RESISTANCE = Text("先端の極限支持力度", "Tip resistance")
_BORED, _CEMENTED = Text("場所打ち杭", "cast-in-place"), Text("根固めした杭", "cemented tip")


def _tip(name: str, symbol: str, *remarks: Text, unit: str = "kN/m²") -> Value:
    return Value(f"tip.{name}", symbol, unit, TIP_RESISTANCE.aside(join(Text("，", ", "), remarks)))


BORED_TIP = _tip("bored", "q_d", _BORED, Text("砂質土・砂れき", "sand or gravel"))
BORED_TIP_GOOD_GRAVEL = _tip(
    "bored_good_gravel", "q_d", _BORED, Text("良質な砂れき", "good gravel")
)
BORED_TIP_CLAY = _tip(
    "bored_clay",
    "q_d/q_u",
    _BORED,
    Text("硬質粘性土，qu に対する倍率", "hard clay, over qu"),
    unit="",
)
BORED_TIP_LEAST_N = _tip(
    "bored_least_N", "N", _BORED, Text("適用できる最小のN値", "least N that it holds for"), unit=""
)
# The multiple of N, and its cap.
CEMENTED_TIP = {
    soil: (
        _tip(
            f"cemented_{soil}", "q_d/N", _CEMENTED, soil.label, Text("N値あたり", "for each blow")
        ),
        _tip(f"cemented_{soil}_cap", "q_d", _CEMENTED, soil.label, Text("上限", "largest")),
    )
    for soil in (Soil.SAND, Soil.GRAVEL)
}


_OPEN = Text("打込み開端鋼管杭", "driven open pipe")
OPEN_TIP = _tip(
    "open", "q_d/N", _OPEN, Text("N値と根入れ比あたり", "for each blow and diameter of embedment")
)
OPEN_TIP_CAP = _tip("open_cap", "q_d/N", _OPEN, Text("N値あたりの上限", "largest for each blow"))
OPEN_TIP_N = _tip("open_N", "N", _OPEN, Text("N値の上限", "largest N"), unit="")
SOIL_CEMENT_MODULUS = Value(
    "pile.soil_cement_modulus",
    "E_sc",
    "kN/m²",
    Text("ソイルセメントの変形係数", "Modulus of the soil cement"),
    (1e4, 1e7),
)
NEGATIVE_FRICTION_PER_BLOW = Value(
    "negative_friction.per_blow",
    "f_n/N",
    "kN/m²",
    Text("粘性土のN値あたりの負の周面摩擦力度", "Negative friction in clay for each blow"),
)
NEGATIVE_FRICTION_BEARING = safety_factor(
    "negative_friction.bearing_factor",
    "n_nf",
    Text(
        "負の周面摩擦力に対する支持力の安全率", "Safety factor on bearing under negative friction"
    ),
)
NEGATIVE_FRICTION_BODY = safety_factor(
    "negative_friction.body_factor",
    "γ_nf",
    Text(
        "負の周面摩擦力に対する杭体の安全率", "Factor on the body's force under negative friction"
    ),
)


def _factors(name: str, symbol: str, meaning: Text) -> dict[bool, Value]:
    """By whether the condition is lasting."""
    return {
        True: safety_factor(f"pile.{name}_normal", symbol, meaning.aside(LASTING)),
        False: safety_factor(f"pile.{name}_level1", symbol, meaning.aside(PASSING)),
    }


PUSH_FACTOR = _factors(
    "push_factor", "n_R", Text("支持杭の押込みの安全率", "Safety factor in push")
)
FRICTION_PILE_FACTOR = _factors(
    "friction_pile_factor",
    "n_R",
    Text("摩擦杭の押込みの安全率", "Safety factor in push, friction pile"),
)
PULL_FACTOR = _factors("pull_factor", "n_P", Text("引抜きの安全率", "Safety factor in pull"))
BODY_PUSH_SHARE = Value(
    "pile.body_push_share",
    "k_c",
    "",
    Text("杭体の押込み耐力での σck の係数", "Factor on σck in the body's strength in push"),
    (0.3, 1),
)


def spring_factor(std: Standard, method: Method, slenderness: Expr) -> Quantity:
    entries = BY_METHOD[method]
    rising, constant = std.constant(entries.slope) * slenderness, std.constant(entries.constant)
    a = (
        rising + constant
        if constant.value >= 0
        else rising - Constant(-constant.value, source=constant.source)
    )
    return define(
        "a_V", a, "", Text("工法による係数", "Factor for the method"), std.source(entries.slope)
    )


def skin_friction(
    std: Standard, method: Method, soil: Soil, N: Quantity, cohesion: Quantity | None
) -> tuple[Expr, Source]:
    """Clay goes by its `cohesion` where that is given. Rock has no formula, so none is counted."""
    entries = BY_METHOD[method]
    if soil is Soil.ROCK:
        return Constant(0), OURS
    if soil is not Soil.CLAY:
        factor, of, cap = entries.sand_per_blow, N, entries.sand_cap
    elif cohesion is None:
        factor, of, cap = entries.clay_per_blow, N, entries.clay_cap
    else:
        factor, of, cap = entries.clay_per_cohesion, cohesion, entries.clay_cap
    friction = of if std.value(factor) == 1 else std.constant(factor) * of
    return least(friction, std.constant(cap)), std.source(factor)


def tip_resistance(
    std: Standard,
    method: Method,
    layer: Layer,
    *,
    good_gravel: bool,
    open_embedment: Expr | None = None,
) -> Quantity | None:
    """None where the standard gives no formula. `open_embedment` is an open pipe's, over D."""
    if layer.soil is Soil.ROCK:
        return None
    match method:
        case Method.CAST_IN_PLACE:
            return _bored_tip(std, layer, good_gravel)
        case Method.INNER_EXCAVATION | Method.PRE_BORING | Method.SOIL_CEMENT:
            if layer.soil is Soil.CLAY:
                return None
            multiple, cap = CEMENTED_TIP[layer.soil]
            qd = least(std.constant(multiple) * layer.q.N, std.constant(cap))
            return define("q_d", qd, "kN/m²", TIP_RESISTANCE, std.source(multiple))
        case Method.DRIVEN:
            return _open_tip(std, layer, open_embedment) if open_embedment else None
        case _:
            assert_never(method)


def _open_tip(std: Standard, layer: Layer, embedment: Expr) -> Quantity | None:
    if layer.soil is Soil.CLAY:
        return None
    multiple = least(std.constant(OPEN_TIP) * embedment, std.constant(OPEN_TIP_CAP))
    qd = multiple * least(layer.q.N, std.constant(OPEN_TIP_N))
    return define("q_d", qd, "kN/m²", TIP_RESISTANCE, std.source(OPEN_TIP))


def _bored_tip(std: Standard, layer: Layer, good_gravel: bool) -> Quantity | None:
    if layer.soil is Soil.CLAY:
        qu = define("q_u", 2 * layer.q.c_kPa, "kN/m²", Text("一軸圧縮強度", "Unconfined strength"))
        return define(
            "q_d",
            std.constant(BORED_TIP_CLAY) * qu,
            "kN/m²",
            TIP_RESISTANCE,
            std.source(BORED_TIP_CLAY),
        )
    if std.value(BORED_TIP_LEAST_N) > layer.N:
        return None
    return std[BORED_TIP_GOOD_GRAVEL if layer.soil is Soil.GRAVEL and good_gravel else BORED_TIP]


def push_factor(std: Standard, condition: Condition, *, friction_pile: bool) -> Quantity:
    return std[(FRICTION_PILE_FACTOR if friction_pile else PUSH_FACTOR)[condition.lasting]]


def allowable_push(Ru: Quantity, Ws: Quantity, W: Quantity, n: Quantity) -> Quantity:
    return define(
        "R_a", (Ru - Ws) / n + Ws - W, "kN", Text("許容押込み力", "Allowable push"), n.source
    )


def allowable_pull(std: Standard, Pu: Quantity, W: Quantity, condition: Condition) -> Quantity:
    n = std[PULL_FACTOR[condition.lasting]]
    return define("P_a", Pu / n + W, "kN", Text("許容引抜き力", "Allowable pull"), n.source)
