"""The standard's own rules for shear in a pile. Units N, mm; results in kN."""

from dataclasses import dataclass
from functools import cached_property

from engine.sheet.expression import Expr, N_to_kN, Nmm_to_kNm, Quantity, define, greatest, least
from engine.standard.edition import Standard
from engine.standard.entry import Value
from engine.standard.materials import stress
from engine.standard.shear import CONCRETE_SHARE, LEVER_DIVISOR, STEEL_SHARE
from resources.translations import Text

AXIAL_FACTOR = Text("軸方向圧縮力による補正係数", "Axial compression factor")
STRENGTH = Text("せん断耐力", "Shear strength")
PRECAST_ULTIMATE_SHEAR = stress(
    "precast.ultimate_shear",
    "τ_c",
    Text(
        "既製杭のコンクリートが負担できる平均せん断応力度",
        "Mean shear stress of a precast pile's concrete",
    ),
)
LARGEST_AXIAL_FACTOR = Value(
    "shear.largest_c_N", "c_N", "", AXIAL_FACTOR.aside(Text("上限", "largest")), (1, 4)
)


@dataclass(frozen=True)
class Hoops:
    Ah: Quantity
    s: Quantity
    fy: Quantity

    @cached_property
    def Aw(self) -> Quantity:
        return define("A_w", 2 * self.Ah, "mm²", Text("せん断補強鉄筋の断面積", "Area of two legs"))


def c_N(std: Standard, decompression: Expr, M: Quantity) -> Quantity:
    """From the moment, in N·mm, that brings the tension edge to zero stress."""
    meaning = Text("引張縁の応力度が0となる曲げモーメント", "Decompression moment")
    source, most = std.source(LARGEST_AXIAL_FACTOR), std.constant(LARGEST_AXIAL_FACTOR)
    M0 = define("M_0", Nmm_to_kNm(decompression), "kN·m", meaning, source)
    if abs(M.value) < 1e-6:
        return define("c_N", most if M0.value > 0 else 1, "", AXIAL_FACTOR, source)
    return define("c_N", least(greatest(1 + M0 / abs(M), 1), most), "", AXIAL_FACTOR, source)


def precast_shares(
    std: Standard, box: tuple[Quantity, Quantity], hoops: Hoops | None, span: Quantity, cN: Quantity
) -> list[Quantity]:
    """Sc, and Ss if the pile has shear steel. `box` is the web's width and effective depth."""
    (b, d), tau = box, std[PRECAST_ULTIMATE_SHEAR]
    shares = [define("S_c", N_to_kN(cN * tau * b * d), "kN", CONCRETE_SHARE, tau.source)]
    if hoops:
        reach = least(d / std.constant(LEVER_DIVISOR), span * d)
        shares.append(
            define(
                "S_s", N_to_kN(hoops.Aw * hoops.fy * reach / hoops.s), "kN", STEEL_SHARE, tau.source
            )
        )
    return shares
