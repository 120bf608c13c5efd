"""The checks of a survey, and what it must point out."""

from engine.base.numerals import typed
from engine.members.pile_survey.analysis import SurveyValues
from engine.members.pile_survey.model import CARBONATION, POTENTIAL, PileSurvey
from engine.members.pile_survey.potential import PotentialClass, readings
from engine.sheet.check import Check
from engine.sheet.expression import given
from engine.sheet.verdict import Verdict
from resources.translations import Text


def _none_allowed(key: str, title: Text, count: int) -> Check:
    return Check(
        key,
        title,
        None,
        given(f"n_{key[:2]}", count, "", title),
        given("n_a", 0, "", Text("許容数", "Number allowed")),
    )


def judge(survey: PileSurvey, values: SurveyValues) -> Verdict:
    checks, notes = [], []
    if at := values.lowest:
        corroding = values.potential_classes[PotentialClass.CORRODING]
        checks.append(
            _none_allowed("corrosion", Text("腐食ありの測点", "Corroding readings"), corroding)
        )
        lowest = Text(
            "最も低い電位は鋼材 {bar}，距離 {z} m の {E} mV で，ここがかぶりをはつって確認する位置である。",
            "The lowest reading, {E} mV, is on bar {bar} at {z} m. That is where to open the cover.",
        )
        notes.append(lowest.format(bar=at.bar, z=typed(at.distance_m), E=typed(at.potential_mV)))
        if count := values.potential_classes[PotentialClass.UNCERTAIN]:
            notes.append(
                Text("{n} 測点は腐食の有無が不確定である。", "{n} readings are uncertain.").format(
                    n=count
                )
            )
    elif readings(survey):
        reason = Text("すべての測点が除外されている。", "Every reading is left out.")
        checks.append(Check("corrosion", POTENTIAL, None, None, None, (reason,)))
    if values.outer_depth_mm:
        depth = given("x_max", values.outer_depth_mm.largest, "mm", CARBONATION)
        cover = (
            given("c_min", values.cover_mm.smallest, "mm", CARBONATION) if values.cover_mm else None
        )
        reasons = () if cover else (Text("かぶりが測定されていない。", "No cover was measured."),)
        checks.append(Check("carbonation", CARBONATION, None, depth, cover, reasons))
    if values.inner_depth_mm and values.inner_depth_mm.largest:
        inside = Text(
            "内面の中性化深さ（最大 {x} mm）は判定していない。内面側のかぶりと別途比べること。",
            "The depth inside, up to {x} mm, is not judged. Set it against the inner cover.",
        )
        notes.append(inside.format(x=f"{values.inner_depth_mm.largest:g}"))
    if survey.cracks:
        title = Text("幅 0.15 mm 以上のひび割れ", "Cracks from 0.15 mm")
        checks.append(_none_allowed("cracks", title, values.crack_classes["distinct"]))
    return Verdict(checks, notes=notes)
