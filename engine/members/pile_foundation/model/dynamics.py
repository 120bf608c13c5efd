"""Inputs of a time history and a Monte Carlo run, and the results that a project keeps."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from engine.base.arrays import Array
from engine.base.option import Option
from engine.inputs.choices import DIRECTION, Direction
from engine.inputs.errors import Problem
from engine.inputs.model import Model
from engine.inputs.spec import (
    AUTOMATIC,
    Choice,
    Derived,
    Flag,
    Group,
    Number,
    Rows,
    Series,
    Words,
    when,
)
from engine.mechanics.motion.model import Motion
from engine.sheet.page import Topic
from resources.translations import Text

MOST_SAMPLES = 100_000
TIME_HISTORY = Topic.TIME_HISTORY.value
RELIABILITY = Topic.RELIABILITY.value
_AS_SPRING = Derived("ばねと同じ", "as the spring")


class Dynamics(Model):
    direction: Annotated[Direction, DIRECTION] = Direction.X
    damping_ratio: Annotated[float, Number(Text("減衰定数", "Damping ratio"), "h", "", 0, 0.5)] = (
        0.05
    )
    substeps: Annotated[
        int | None,
        Number(
            Text("時間刻みの分割数", "Steps to a sample"),
            "n_t",
            "",
            1,
            50,
            whole=True,
            empty=AUTOMATIC,
            help=Text(
                "自動では，半分にしても最大応答の変化が1%未満となる刻みを選ぶ。",
                "Left empty, the step is one that moves the peaks by under 1 % when halved.",
            ),
        ),
    ] = None
    motion: Annotated[Motion, Group(Text("入力地震動", "Input motion"))]


class TargetFrom(Option):
    ENTERED = "entered", Text("入力した値", "As entered")
    DESIGN = "design", Text("本設計の β", "This design's β")
    FIRST = "alternative1", Text("比較案1の β", "Alternative 1's β")
    SECOND = "alternative2", Text("比較案2の β", "Alternative 2's β")
    THIRD = "alternative3", Text("比較案3の β", "Alternative 3's β")
    FOURTH = "alternative4", Text("比較案4の β", "Alternative 4's β")
    FIFTH = "alternative5", Text("比較案5の β", "Alternative 5's β")

    @property
    def design_index(self) -> int:
        """0 for the design itself, then its alternatives; -1 for none."""
        return list(TargetFrom).index(self) - 1


class LayerScatter(Model):
    layer: Annotated[int, Number(Text("層番号", "Layer no."), "", "", 1, 100, whole=True)]
    kH_cov: Annotated[
        float | None, Number(Text("kH の変動係数", "COV of kH"), "V", "", 0, 3, empty=AUTOMATIC)
    ] = None
    limit_cov: Annotated[
        float | None, Number(Text("pHU の変動係数", "COV of pHU"), "V", "", 0, 3, empty=_AS_SPRING)
    ] = None
    kH_mean: Annotated[float, Number(Text("kH の平均", "Mean of kH"), "λ", "", 0.1, 10)] = 1.0
    limit_mean: Annotated[
        float | None, Number(Text("pHU の平均", "Mean of pHU"), "λ", "", 0.1, 10, empty=_AS_SPRING)
    ] = None


class Reliability(Model):
    samples: Annotated[
        int, Number(Text("試行回数", "Samples"), "n", "", 10, MOST_SAMPLES, whole=True)
    ] = 1000
    seed: Annotated[int, Number(Text("乱数の種", "Seed"), "", "", 0, 1e9, whole=True)] = 1
    target_from: Annotated[TargetFrom, Choice(Text("目標信頼性指標", "Target index"))] = (
        TargetFrom.ENTERED
    )
    target_beta: Annotated[
        float | None,
        Number(
            Text("目標信頼性指標", "Target index"),
            "β_T",
            "",
            0,
            8,
            only=when("target_from", TargetFrom.ENTERED),
        ),
    ] = None
    limit_rad: Annotated[
        float, Number(Text("回転角の限界値", "Limit of rotation"), "θ_u", "rad", 0.001, 0.05)
    ] = 0.02
    limit_cov: Annotated[
        float, Number(Text("限界値の変動係数", "COV of the limit"), "V_R", "", 0, 2)
    ] = 0.0
    load_tested: Annotated[
        bool, Flag(Text("kH を杭の水平載荷試験で求めた", "kH comes from a lateral load test"))
    ] = False
    Kv_mean: Annotated[
        float | None,
        Number(Text("KV の倍率の平均", "Mean factor on KV"), "λ", "", 0.1, 10, empty=AUTOMATIC),
    ] = None
    Kv_cov: Annotated[
        float | None, Number(Text("KV の変動係数", "COV of KV"), "V", "", 0, 3, empty=AUTOMATIC)
    ] = None
    axial_limit_mean: Annotated[
        float | None,
        Number(
            Text("軸方向上限値の倍率の平均", "Mean factor on the axial limits"),
            "λ",
            "",
            0.1,
            10,
            empty=_AS_SPRING,
        ),
    ] = None
    axial_limit_cov: Annotated[
        float | None,
        Number(
            Text("軸方向上限値の変動係数", "COV of the axial limits"),
            "V",
            "",
            0,
            3,
            empty=_AS_SPRING,
        ),
    ] = None
    layers: Annotated[
        tuple[LayerScatter, ...], Rows(Text("ばらつき", "Scatter"), empty=Text("なし", "none"))
    ] = ()


class SavedRun(Model):
    """One design's samples. It counts only while `inputs` is the hash of what it was run on.

    A sample that failed outright has the rotation at which the analysis stops, and is counted.
    """

    inputs: Annotated[str, Words(Text("入力のハッシュ値", "Hash of the inputs"))]
    collapsed: Annotated[
        int, Number(Text("倒壊", "Collapsed"), "", "", 0, MOST_SAMPLES, whole=True)
    ]
    sunk: Annotated[
        int,
        Number(
            Text("死荷重で沈下", "Sunk under the dead load"), "", "", 0, MOST_SAMPLES, whole=True
        ),
    ]
    rotations_rad: Annotated[
        tuple[float, ...], Series(Text("最大回転角", "Peak rotations"), 1e-12, 1, 2, MOST_SAMPLES)
    ]

    def problems(self) -> Iterator[Problem]:
        if self.collapsed + self.sunk > len(self.rotations_rad):
            yield Problem(
                ("collapsed",),
                Text("試行回数より多くなっています。", "It is more than there are samples."),
            )


@dataclass(frozen=True)
class Progress:
    """`rotations` are those so far of the design that is being run."""

    name: str
    rotations: Array
    done: int
    total: int
