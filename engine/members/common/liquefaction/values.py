"""The judgement's numbers for programs. Field names are JSON keys, and motions go by their value."""

from dataclasses import dataclass

from engine.members.common.liquefaction.analysis import Liquefaction
from engine.members.common.liquefaction.profile import JudgedLayer, Point
from engine.standard.liquefaction import Quake
from resources.translations import Text

ByMotion = dict[str, float]


@dataclass(frozen=True)
class PointValues:
    layer: int
    depth_m: float
    thickness_m: float
    N: float
    total_stress_kPa: float
    effective_stress_kPa: float
    Na: float
    RL: float
    R: ByMotion
    L: ByMotion
    FL: ByMotion

    @classmethod
    def of(cls, point: Point) -> "PointValues":
        soil, under = point.soil, point.under.items()
        return cls(
            point.layer,
            point.depth,
            point.thickness,
            point.N,
            soil.total.value,
            soil.effective.value,
            soil.Na.value,
            soil.RL.value,
            {quake.value: own.R.value for quake, own in under},
            {quake.value: own.L.value for quake, own in under},
            {quake.value: own.FL.value for quake, own in under},
        )


def left_out(layer: JudgedLayer) -> Text | None:
    """Why a layer has no FL."""
    if layer.excuse or layer.points:
        return layer.excuse
    if layer.layer.fines_percent is None:
        return Text("未判定（FC が未入力）", "Not judged: FC is missing")
    return Text("未判定（判定条件が不足）", "Not judged: the zone or the ground class is missing")


@dataclass(frozen=True)
class LayerValues:
    """A DE is None where it is neither judged nor entered. Such a layer is not reduced."""

    layer: int
    left_out: str | None
    very_soft: bool | None
    mean_FL: ByMotion | None
    mean_R: ByMotion | None
    DE: dict[str, float | None]

    @classmethod
    def of(cls, liquefaction: Liquefaction, layer: JudgedLayer) -> "LayerValues":
        reason = left_out(layer)
        entered = {quake: liquefaction.entered(quake, layer.number) for quake in Quake}
        return cls(
            layer.number,
            reason.en if reason else None,
            layer.very_soft,
            {quake.value: mean.FL for quake, mean in layer.means.items()} or None,
            {quake.value: mean.R for quake, mean in layer.means.items()} or None,
            {q.value: layer.DE(q) if DE is None else DE for q, DE in entered.items()},
        )


@dataclass(frozen=True)
class LiquefactionValues:
    formulas: str
    ground_class: str | None
    khgL: ByMotion | None
    PL: dict[str, float | None]
    layers: list[LayerValues]
    points: list[PointValues]

    @classmethod
    def of(cls, liquefaction: Liquefaction) -> "LiquefactionValues":
        profile = liquefaction.profile
        return cls(
            liquefaction.site.formulas.value,
            profile.ground_class.value if profile.ground_class else None,
            {quake.value: k.value for quake, k in profile.coefficients.items()} or None,
            {quake.value: liquefaction.potential(quake) for quake in Quake},
            [LayerValues.of(liquefaction, layer) for layer in profile.layers],
            [PointValues.of(point) for point in profile.points],
        )
