"""Level 2 spectra, and the class of the ground."""

from dataclasses import dataclass
from itertools import pairwise

from engine.mechanics.motion.model import GroundClass, MotionType
from engine.mechanics.motion.target import Target
from engine.mechanics.soil.model import Ground, Layer, Soil
from engine.sheet.expression import Expr, Quantity, cbrt, define, given, least, sqrt, total
from engine.standard.edition import Standard
from engine.standard.entry import Value
from resources.translations import Text


@dataclass(frozen=True)
class SpectrumEntries:
    short: Value
    plateau: Value
    start: Value
    end: Value
    long: Value

    @classmethod
    def of(cls, motion: MotionType, ground: GroundClass) -> "SpectrumEntries":
        name = Text("標準加速度応答スペクトル", "Standard spectrum").aside(
            motion.label + " " + ground.label
        )

        def entry(part: str, symbol: str, unit: str, ja: str, en: str) -> Value:
            return Value(
                f"spectrum.{motion}.{ground}.{part}", symbol, unit, Text(ja, en).about(name)
            )

        return cls(
            entry("short", "S_1", "m/s²", "短周期側の係数", "factor at short periods"),
            entry("plateau", "S_0", "m/s²", "一定の区間の値", "plateau"),
            entry("start", "T_1", "s", "一定の区間の始まり", "start of the plateau"),
            entry("end", "T_2", "s", "一定の区間の終わり", "end of the plateau"),
            entry("long", "S_2", "m/s²", "長周期側の係数", "factor at long periods"),
        )


SPECTRA = {(m, g): SpectrumEntries.of(m, g) for m in MotionType for g in GroundClass}
_EXPONENT = Text(
    "標準加速度応答スペクトルの周期の指数", "Exponent on the period in the standard spectrum"
)
# At short periods, and at long ones.
SPECTRUM_EXPONENTS = {
    motion: tuple(
        Value(f"spectrum.{motion}.{side}", "m", "", _EXPONENT.aside(motion.label + name), (0.1, 3))
        for side, name in (
            ("rise", Text("，短周期側", ", short")),
            ("fall", Text("，長周期側", ", long")),
        )
    )
    for motion in MotionType
}
_VELOCITY = Text("N値からせん断弾性波速度を求める係数", "Factor for the shear wave speed from N")
CLAY_VELOCITY = Value("ground.clay_velocity", "V_s1", "m/s", _VELOCITY.aside(Soil.CLAY.label))
SAND_VELOCITY = Value("ground.sand_velocity", "V_s1", "m/s", _VELOCITY.aside(Soil.SAND.label))
_BASE = Text("耐震設計上の基盤面とみなすN値", "N of the seismic base")
BASE_CLAY_N = Value("ground.base_clay_N", "N", "", _BASE.aside(Soil.CLAY.label))
BASE_SAND_N = Value("ground.base_sand_N", "N", "", _BASE.aside(Soil.SAND.label))
_FROM = Text("となる地盤の特性値の下限", ": least period of the ground")
CLASS_FROM = {
    ground: Value(f"ground.class_{ground}_from", "T_G", "s", ground.label + _FROM)
    for ground in (GroundClass.TWO, GroundClass.THREE)
}


SPEED_SHARE = Value(
    "ground.speed_share",
    "c_V",
    "",
    Text("地震時のせん断弾性波速度の補正係数", "Factor on the wave speed in an earthquake"),
    (0.1, 1),
)
SPEED_UNREDUCED = Value(
    "ground.speed_unreduced",
    "V_s",
    "m/s",
    Text("補正しないせん断弾性波速度の下限", "Wave speed from which it is not reduced"),
)
_POISSON = Text("動的ポアソン比", "Dynamic Poisson's ratio")
# By whether the layer is below the water table.
DYNAMIC_POISSON = {
    True: Value(
        "ground.poisson_wet",
        "ν_D",
        "",
        _POISSON.aside(Text("地下水位以深", "below the water table")),
        (0, 0.5),
    ),
    False: Value(
        "ground.poisson_dry",
        "ν_D",
        "",
        _POISSON.aside(Text("地下水位以浅", "above the water table")),
        (0, 0.5),
    ),
}
PERIOD_FACTOR = Value(
    "ground.period_factor", "c_T", "", Text("固有周期の式の係数", "Factor in the natural period")
)
_GRAVITY = 9.8


def standard_spectrum(std: Standard, motion: MotionType, ground: GroundClass) -> Target:
    own = SPECTRA[motion, ground]
    entries = (own.short, own.plateau, own.start, own.end, own.long, *SPECTRUM_EXPONENTS[motion])
    return Target(*map(std.value, entries))


def wave_speed(std: Standard, layer: Layer, number: int) -> Quantity | None:
    """Measured, or from N. None below N = 1, where the formula gives no speed. Rock goes as sand."""
    name, clay = Text("第{n}層", "layer {n}").format(n=number), layer.soil is Soil.CLAY
    meaning = Text("せん断弾性波速度", "Shear wave speed").aside(name)
    if layer.Vs_m_s is not None:
        return given(f"V_s{number}", layer.Vs_m_s, "m/s", meaning)
    if layer.N < 1:
        return None
    N: Expr = given(f"N_{number}", layer.N, "", Text("N値", "SPT N").aside(name))
    if N.value > (most := std.constant(BASE_CLAY_N if clay else BASE_SAND_N)).value:
        N = least(N, most)
    factor = std.constant(CLAY_VELOCITY if clay else SAND_VELOCITY)
    return define(f"V_s{number}", factor * cbrt(N), "m/s", meaning, factor.source)


def layers_above_base(std: Standard, ground: Ground) -> int | None:
    """The base is the top of the deepest run of hard layers, so a hard lens is not taken for it.

    Weathered rock can be soft, so rock must reach sand's N.
    """
    hard = [
        std.value(BASE_CLAY_N if x.soil is Soil.CLAY else BASE_SAND_N) <= x.N for x in ground.layers
    ]
    return max(
        (at for at, (above, own) in enumerate(pairwise([False, *hard])) if own and not above),
        default=None,
    )


def ground_period(std: Standard, ground: Ground) -> Quantity | None:
    """TG down to the seismic base, or of the whole profile if that has none."""
    delays = []
    for number, layer in enumerate(ground.layers[: layers_above_base(std, ground)], 1):
        if (speed := wave_speed(std, layer, number)) is None:
            return None
        name = Text("第{n}層", "layer {n}").format(n=number)
        delays.append(
            given(f"h_{number}", layer.thickness_m, "m", Text("層厚", "Thickness").aside(name))
            / speed
        )
    meaning = Text("地盤の特性値", "Period of the ground")
    return define("T_G", 4 * total(delays), "s", meaning, std.source(SAND_VELOCITY))


def ground_class(std: Standard, period: Quantity) -> GroundClass:
    reached = [ground for ground, entry in CLASS_FROM.items() if period.value >= std.value(entry)]
    return reached[-1] if reached else GroundClass.ONE


def dynamic_modulus(std: Standard, layer: Layer, speed: Quantity, *, wet: bool) -> Quantity:
    slowed = speed.value < std.value(SPEED_UNREDUCED)
    meaning = Text("地震時のせん断弾性波速度", "Wave speed in an earthquake")
    VsD = define(
        "V_sD",
        std.constant(SPEED_SHARE) * speed if slowed else speed,
        "m/s",
        meaning,
        std.source(SPEED_SHARE),
    )
    ED = 2 * (1 + std[DYNAMIC_POISSON[wet]]) * layer.q.unit_weight_kN_m3 * VsD**2 / _GRAVITY
    return define("E_D", ED, "kN/m²", Text("動的変形係数", "Dynamic modulus"), VsD.source)


def pier_period(std: Standard, sway: Quantity) -> Quantity:
    return define(
        "T",
        std.constant(PERIOD_FACTOR) * sqrt(sway),
        "s",
        Text("固有周期", "Natural period"),
        std.source(PERIOD_FACTOR),
    )
