"""Inputs that choose a pile foundation's formulas, or overwrite what they give."""

from typing import Annotated

from engine.base.option import Option
from engine.inputs.model import Model
from engine.inputs.spec import AUTOMATIC, Choice, Derived, Flag, Number, when
from engine.members.pile.model import ShearFormula, ShearFormulaChoice, ShearReduction
from engine.standard.choice import default_of, from_standard
from engine.standard.materials import CONCRETE_WEIGHT, MODULAR_RATIO
from resources.translations import Text


class SpringFormulas(Option):
    CONVENTIONAL = "conventional", Text("従来式（道示）", "Conventional")
    NEW = "new", Text("新推定式（土研）", "New (PWRI)")


class ClayFriction(Option):
    COHESION = "cohesion", Text("粘着力から", "From cohesion")
    N_VALUE = "N", Text("N値から", "From N")


class ShearSpans(Option):
    DIAGRAM = "moment-diagram", Text("モーメント分布から", "From the moments")
    FIXED = "fixed-ratio", Text("上限値で一定", "Fixed ratio")


class SpringOptions(Model):
    formulas: Annotated[SpringFormulas, Choice(Text("推定式", "Formulas"))] = (
        SpringFormulas.CONVENTIONAL
    )
    clay_exponent: Annotated[
        float,
        Number(
            Text("粘性土のN値の指数", "Exponent on N for clay"),
            "n_c",
            "",
            0.3,
            1,
            only=when("formulas", SpringFormulas.NEW),
            help=Text(
                "手元の資料では 1/2 だが，2/3 の誤植の可能性がある。",
                "Our copy reads 1/2, but may be damaged: 2/3 is plausible.",
            ),
        ),
    ] = 0.5
    clay_friction: Annotated[
        ClayFriction,
        Choice(
            Text("粘性土の周面摩擦", "Friction in clay"),
            help=Text("粘着力が 0 の層はN値による。", "A layer with no cohesion uses N."),
        ),
    ] = ClayFriction.COHESION
    good_gravel: Annotated[
        bool, Flag(Text("先端の砂れきを良質とする", "Gravel at the tip is good"))
    ] = False
    qd_kPa: Annotated[
        float | None,
        Number(
            Text("先端の極限支持力度", "Tip resistance"), "q_d", "kN/m²", 0, 1e5, empty=AUTOMATIC
        ),
    ] = None
    block_qd_kPa: Annotated[
        float | None,
        Number(
            Text("仮想ケーソン底面の極限支持力度", "Bearing pressure under the block"),
            "q′_d",
            "kN/m²",
            0,
            1e5,
            empty=Text("なし", "none"),
            help=Text(
                "杭間隔が小さいときの群杭の照査に用いる。単杭の qd ではない。",
                "For close piles, which are checked as one block. It is not a single pile's qd.",
            ),
        ),
    ] = None
    Kv_kN_m: Annotated[
        float | None,
        Number(Text("軸方向ばね定数", "Axial spring"), "K_V", "kN/m", 1000, 1e10, empty=AUTOMATIC),
    ] = None
    Ru_kN: Annotated[
        float | None,
        Number(Text("極限支持力", "Bearing capacity"), "R_u", "kN", 1, 1e7, empty=AUTOMATIC),
    ] = None
    push_limit_kN: Annotated[
        float | None,
        Number(Text("押込み力の上限値", "Push limit"), "P_NU", "kN", 1, 1e7, empty=AUTOMATIC),
    ] = None
    pull_limit_kN: Annotated[
        float | None,
        Number(Text("引抜き力の上限値", "Pull limit"), "P_TU", "kN", 0, 1e7, empty=AUTOMATIC),
    ] = None


# Entered springs and limits that hold for one section and length only.
OF_ONE_PILE = ("Kv_kN_m", "Ru_kN", "push_limit_kN", "pull_limit_kN")


class DesignOptions(Model):
    concrete_weight_kN_m3: Annotated[float, from_standard(CONCRETE_WEIGHT, 10, 30)] = default_of(
        CONCRETE_WEIGHT
    )
    modular_ratio: Annotated[float, from_standard(MODULAR_RATIO, 3, 30)] = default_of(MODULAR_RATIO)
    displacement_limit_mm: Annotated[
        float | None,
        Number(Text("許容水平変位", "Displacement limit"), "δ_a", "mm", 1, 1000, empty=AUTOMATIC),
    ] = None
    shear_spans: Annotated[ShearSpans, Choice(Text("せん断スパン", "Shear spans"))] = (
        ShearSpans.DIAGRAM
    )
    shear_formula: ShearFormulaChoice = ShearFormula.MODIFIED_COPITA
    shear_reduction: ShearReduction = 0.8
    element_length_m: Annotated[
        float | None,
        Number(
            Text("レベル2の要素長", "Element length, Level 2"), "Δl", "m", 0.1, 5, empty=AUTOMATIC
        ),
    ] = None


class NegativeFriction(Model):
    neutral_point_m: Annotated[
        float | None,
        Number(
            Text("中立点の深さ", "Depth of the neutral point"),
            "z_n",
            "m",
            0.1,
            1000,
            empty=Derived("圧密層の下端", "bottom of the settling layers"),
        ),
    ] = None
    head_load_kN: Annotated[
        float | None,
        Number(
            Text("死荷重による杭頭荷重", "Dead load on a pile"),
            "P_0",
            "kN",
            0,
            1e6,
            empty=Derived("常時の最大値", "largest normal one"),
        ),
    ] = None
