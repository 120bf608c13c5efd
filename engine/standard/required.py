"""What a design must show. Each of these is made, not applicable, or unchecked with its reason."""

from enum import Enum, auto
from typing import Self

from engine.base.option import Option
from resources.translations import Text, verbatim


class Scope(Enum):
    """Which load cases each need the check."""

    SERVICE = auto()  # normal to Level 1
    LEVEL_2 = auto()
    ONCE = auto()


class Requirement(Option):
    """Its value is the `key` of an unchecked item, in results and in project files."""

    scope: Scope

    def __new__(cls, value: str, scope: Scope = Scope.ONCE, label: Text | None = None) -> Self:
        member = str.__new__(cls, value)
        member._value_, member.scope, member.label = value, scope, label or verbatim(value)
        return member


_SERVICE, _LEVEL_2, _ONCE = Scope


class PileChecks(Requirement):
    """Of a section on its own, and only in the cases that state a condition up to Level 1."""

    BODY_STRESS = "body_stress", _SERVICE, Text("杭体の応力度", "Stresses in the pile")


class PileFoundationChecks(Requirement):
    BEARING = "bearing", _SERVICE, Text("押込み", "Bearing")
    UPLIFT = "uplift", _SERVICE, Text("引抜き", "Uplift")
    DISPLACEMENT = "displacement", _SERVICE, Text("水平変位", "Displacement")
    BODY_STRESS = (
        "body_stress",
        _SERVICE,
        Text("杭体の応力度（継手位置を含む）", "Stresses in the pile and at its joints"),
    )
    BODY_SHEAR = (
        "body_shear",
        _SERVICE,
        Text("杭体のせん断（継手位置を含む）", "Shear in the pile and at its joints"),
    )
    HEAD_JOINT = "head_joint", _SERVICE, Text("杭頭結合部", "Head joint")
    BLOCK_BEARING = "block_bearing", _SERVICE, Text("群杭の支持力（仮想ケーソン）", "Block bearing")
    LEVEL2_YIELD = (
        "level2_yield",
        _LEVEL_2,
        Text("基礎の降伏または応答塑性率（レベル2）", "Yield or ductility, Level 2"),
    )
    LEVEL2_ROTATION = (
        "level2_rotation",
        _LEVEL_2,
        Text("フーチングの回転角（レベル2）", "Footing rotation, Level 2"),
    )
    LEVEL2_GROUP_SHEAR = (
        "level2_group_shear",
        _LEVEL_2,
        Text("杭群のせん断（レベル2）", "Group shear, Level 2"),
    )
    LEVEL2_PILE_BENDING = (
        "level2_pile_bending",
        _LEVEL_2,
        Text("杭体の曲げ（レベル2）", "Piles in bending, Level 2"),
    )
    LEVEL2_HEAD_JOINT = (
        "level2_head_joint",
        _LEVEL_2,
        Text("杭頭結合部（レベル2）", "Head joint, Level 2"),
    )
    NEGATIVE_FRICTION = "negative_friction", _ONCE, Text("負の周面摩擦力", "Negative friction")
    BEARING_LAYER = "bearing_layer", _ONCE, Text("支持層と根入れ", "Bearing layer and embedment")
    LAYER_THICKNESS = (
        "layer_thickness",
        _ONCE,
        Text("支持層の厚さ", "Thickness of the bearing layer"),
    )
    SLENDERNESS = "slenderness", _ONCE, Text("杭としての長さ βL", "Length as a pile, βL")
    BUCKLING = "buckling", _ONCE, Text("杭の座屈", "Buckling")
    TIME_HISTORY = "time_history", _ONCE, Text("時刻歴応答", "Time history")
    RELIABILITY = "reliability", _ONCE, Text("目標信頼性", "Target reliability")
    LIQUEFACTION = "liquefaction", _ONCE, Text("液状化", "Liquefaction")
    LATERAL_SPREADING = "lateral_spreading", _ONCE, Text("流動化", "Lateral spreading")
    CONDITIONS = (
        "conditions",
        _ONCE,
        Text("常時とレベル1地震時の荷重ケース", "Normal and Level 1 cases"),
    )
    BOTH_DIRECTIONS = (
        "both_directions",
        _ONCE,
        Text("橋軸・橋軸直角方向の荷重ケース", "Cases in both directions"),
    )


class PileCapChecks(Requirement):
    BENDING_STRESS = (
        "bending_stress",
        _SERVICE,
        Text("鉄筋とコンクリートの曲げ応力度", "Bar and concrete stresses"),
    )
    BEAM_SHEAR = "beam_shear", _SERVICE, Text("はりとしてのせん断", "Beam shear")
    PUNCHING = "punching", _SERVICE, Text("押抜きせん断", "Punching")
    LEVEL2_YIELD_MOMENT = (
        "level2_yield_moment",
        _LEVEL_2,
        Text("降伏曲げモーメント（レベル2）", "Yield moment, Level 2"),
    )
    LEVEL2_BEAM_SHEAR = (
        "level2_beam_shear",
        _LEVEL_2,
        Text("はりとしてのせん断（レベル2）", "Beam shear, Level 2"),
    )
    LEVEL2_PUNCHING = (
        "level2_punching",
        _LEVEL_2,
        Text("押抜きせん断（レベル2）", "Punching, Level 2"),
    )
    LEVEL2_SLAB_SHEAR = (
        "level2_slab_shear",
        _LEVEL_2,
        Text("版としてのせん断（レベル2）", "Slab shear, Level 2"),
    )
    RIGIDITY = "rigidity", _ONCE, Text("フーチングの剛性", "Rigidity")
    MINIMUM_STEEL = "minimum_steel", _ONCE, Text("最小鉄筋量", "Minimum steel")
    EDGE_DISTANCE = "edge_distance", _ONCE, Text("杭の縁端距離", "Edge distance")
    CONDITIONS = (
        "conditions",
        _ONCE,
        Text("常時とレベル1地震時の荷重ケース", "Normal and Level 1 cases"),
    )


class ColumnarChecks(Requirement):
    BEARING = "bearing", _SERVICE, Text("底面の最大地盤反力度", "Peak base pressure")
    BASE_SHEAR = "base_shear", _SERVICE, Text("底面のせん断力", "Base shear")
    DISPLACEMENT = "displacement", _SERVICE, Text("水平変位", "Displacement")
    BODY_STRESS = "body_stress", _SERVICE, Text("本体の応力度", "Stresses in the body")
    BODY_SHEAR = "body_shear", _SERVICE, Text("本体のせん断", "Shear in the body")
    LEVEL2_YIELD = (
        "level2_yield",
        _LEVEL_2,
        Text("基礎の降伏または応答塑性率（レベル2）", "Yield or ductility, Level 2"),
    )
    LEVEL2_ROTATION = (
        "level2_rotation",
        _LEVEL_2,
        Text("天端の回転角（レベル2）", "Top rotation, Level 2"),
    )
    LEVEL2_BODY_SHEAR = (
        "level2_body_shear",
        _LEVEL_2,
        Text("本体のせん断（レベル2）", "Shear in the body, Level 2"),
    )
    LIQUEFACTION = "liquefaction", _ONCE, Text("液状化", "Liquefaction")
    LATERAL_SPREADING = "lateral_spreading", _ONCE, Text("流動化", "Lateral spreading")
    HORIZONTAL_FRAME = (
        "horizontal_frame",
        _ONCE,
        Text("側壁の水平方向断面", "The walls as a horizontal frame"),
    )
    SINKING = "sinking", _ONCE, Text("沈設時の検討", "Sinking")
    CONDITIONS = (
        "conditions",
        _ONCE,
        Text("常時とレベル1地震時の荷重ケース", "Normal and Level 1 cases"),
    )


class TopSlabChecks(Requirement):
    BENDING = "bending", _SERVICE, Text("曲げ", "Bending")
    SHEAR = "shear", _SERVICE, Text("せん断", "Shear")
    LEVEL2_BENDING = "level2_bending", _LEVEL_2, Text("曲げ（レベル2）", "Bending, Level 2")
    LEVEL2_SHEAR = "level2_shear", _LEVEL_2, Text("せん断（レベル2）", "Shear, Level 2")
    WALL_JOINT = "wall_joint", _ONCE, Text("側壁との連結部", "The joint with the walls")
    CONDITIONS = (
        "conditions",
        _ONCE,
        Text("常時とレベル1地震時の荷重ケース", "Normal and Level 1 cases"),
    )
