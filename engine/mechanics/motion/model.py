"""Inputs of a ground motion: generated from a seed, or imported and kept in the project."""

from typing import Annotated

from engine.base.option import Option
from engine.inputs.model import Model, Name
from engine.inputs.spec import Choice, Number, Series, Stored, when
from resources.translations import Text

LONGEST_RECORD = 200_000


class MotionSource(Option):
    GENERATED = "generated", Text("模擬地震動を作成", "Synthetic")
    IMPORTED = "imported", Text("ファイルから読込み", "Imported")


class MotionType(Option):
    ONE = "I", Text("タイプI", "Type I")
    TWO = "II", Text("タイプII", "Type II")


class GroundClass(Option):
    ONE = "I", Text("I種地盤", "Class I")
    TWO = "II", Text("II種地盤", "Class II")
    THREE = "III", Text("III種地盤", "Class III")


class Record(Model):
    name: Name
    dt_s: Annotated[float, Number(Text("時間刻み", "Time step"), "Δt", "s", 1e-4, 0.1)]
    accelerations_m_s2: Annotated[
        tuple[float, ...], Series(Text("加速度", "Accelerations"), -200, 200, 2, LONGEST_RECORD)
    ]


_GENERATED = when("source", MotionSource.GENERATED)


class Motion(Model):
    source: Annotated[MotionSource, Choice(Text("地震動", "Motion"))] = MotionSource.GENERATED
    motion_type: Annotated[MotionType, Choice(Text("目標スペクトル", "Target spectrum"))] = (
        MotionType.TWO
    )
    ground_class: Annotated[GroundClass, Choice(Text("地盤種別", "Ground class"))]
    seed: Annotated[
        int, Number(Text("乱数の種", "Seed"), "", "", 0, 1e9, whole=True, only=_GENERATED)
    ] = 1
    duration_s: Annotated[
        float, Number(Text("継続時間", "Duration"), "T_d", "s", 20, 600, only=_GENERATED)
    ] = 30.0
    scale: Annotated[float, Number(Text("振幅の倍率", "Scale"), "c", "", 0.001, 20)] = 1.0
    record: Annotated[
        Record | None,
        Stored(
            Text("読み込んだ地震動", "Imported motion"), only=when("source", MotionSource.IMPORTED)
        ),
    ] = None
