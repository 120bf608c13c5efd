"""M-φ and N-M results as graphs and sheet entries."""

from collections.abc import Sequence

import numpy as np

from engine.base.numerals import typed
from engine.mechanics.materials.concrete import SECTION_METHOD, ConcreteModel
from engine.mechanics.materials.laws import MildSteel, PrestressedSteel, UnconfinedConcrete
from engine.mechanics.section.bending import (
    CRACKING,
    ULTIMATE,
    YIELD,
    Bending,
    BendingSection,
    Interaction,
)
from engine.sheet.chart import Chart, Curve, Marker, Stroke
from engine.sheet.record import Cell, Section, Table
from resources.translations import Text

CURVATURE_AXIS = Text("曲率 φ (1/m)", "Curvature φ (1/m)")
MOMENT_AXIS = Text("曲げモーメント M (kN·m)", "Moment M (kN·m)")
MOMENT_CURVATURE = Text("M-φ関係", "M-φ curve")


def design_point(name: Text, corners: Sequence[tuple[float, float]], moment: float) -> list[Marker]:
    """Where `moment` lies on the design curve; nowhere if the curve does not reach it."""
    phis, moments = zip((0.0, 0.0), *corners, strict=True)
    if moment > max(moments):
        return []
    return [Marker(name, float(np.interp(moment, moments, phis)), moment, design=True)]


def moment_curvature_chart(
    points: Sequence[Marker],
    cracked: tuple[list[float], list[float]] | None = None,
    design: Sequence[Marker] = (),
) -> Chart:
    name = Text("設計用の折れ線", "Design curve")
    curves = [Curve(name, [0.0, *(p.x for p in points)], [0.0, *(p.y for p in points)])]
    if cracked is not None:
        curves.append(Curve(Text("断面解析", "Section analysis"), *cracked, Stroke.DASHED))
    return Chart(
        "moment_curvature",
        MOMENT_CURVATURE,
        CURVATURE_AXIS,
        MOMENT_AXIS,
        curves,
        [*points, *design],
    )


def key_markers(bending: Bending) -> list[Marker]:
    return [Marker(point.name, *point.xy) for point in bending.points]


def interaction_chart(diagram: Interaction, loads: Sequence[Marker]) -> Chart:
    curves = [
        Curve(name, rows[0].tolist(), rows[1].tolist(), stroke)
        for name, rows, stroke in (
            (ULTIMATE, diagram.ultimate, Stroke.SOLID),
            (YIELD, diagram.first_yield, Stroke.DASHED),
            (CRACKING, diagram.cracking, Stroke.DOTTED),
        )
        if rows.size
    ]
    title, axis = Text("N-M相関図", "N-M diagram"), Text("軸力 N (kN)", "Axial force N (kN)")
    return Chart("interaction", title, MOMENT_AXIS, axis, curves, loads)


def _record_concrete(section: Section, concrete: ConcreteModel) -> None:
    if concrete.constants:
        section.work(
            Text(
                "コンクリートは横拘束を考慮する。応力度はひずみ εcc まで次数 nc の曲線で増加し，"
                "以後は勾配 Edes で終局ひずみ εcu まで低下する。",
                "The concrete is confined. Its stress rises on a curve of order nc to the strain"
                " εcc, then falls at the slope Edes to the ultimate strain εcu.",
            ),
            *concrete.constants,
        )
    elif isinstance(law := concrete.law, UnconfinedConcrete):
        section.say(
            Text(
                "コンクリートは横拘束を考慮しない。応力度はひずみ {peak} で {share}σck に達する"
                "放物線とし，終局ひずみ {last} まで一定とする。",
                "The concrete is unconfined. Its stress follows a parabola to {share} σck at a "
                "strain of {peak}, and stays there to the ultimate strain of {last}.",
            ).format(
                peak=typed(law.peak_strain), share=typed(law.share), last=typed(law.ultimate_strain)
            ),
            SECTION_METHOD,
        )


def record_method(sheet: Section, section: BendingSection) -> None:
    body = section.transformed
    sheet.work(
        Text(
            "ひび割れ前の断面は，鋼材をヤング係数比で換算した全断面有効の断面とする。",
            "Before cracking the whole section acts, with the steel transformed by the modular "
            "ratio.",
        ),
        body.area,
        body.inertia,
        body.tensile_strength,
        *section.working,
    )
    _record_concrete(sheet, section.concrete)
    sheet.say(
        Text(
            "ひび割れ後は平面保持を仮定してコンクリートの引張を無視し，軸力のつり合いから中立軸を"
            "求める。最外縁の引張鋼材が降伏する時を降伏，圧縮縁が終局ひずみに達する時を終局とする。",
            "After cracking, plane sections stay plane, concrete takes no tension, and the neutral "
            "axis follows from axial equilibrium. Yield is when the outermost tension steel "
            "yields, and the ultimate state when the extreme fibre reaches the ultimate strain.",
        ),
        SECTION_METHOD,
    )
    laws = {type(part.steel) for part in section.analysis.section.steels}
    if MildSteel in laws:
        sheet.say(
            Text(
                "PC鋼材以外の鋼材は完全弾塑性とする。",
                "Steel other than PC bars is elastic-perfectly plastic.",
            )
            if len(laws) > 1
            else Text("鋼材は完全弾塑性とする。", "The steel is elastic-perfectly plastic.")
        )
    if PrestressedSteel in laws:
        law = Text(
            "PC鋼材は σpy まで弾性で，ひずみ 0.015 で σpu に達する。0.05 で破断し，これが先ならば終局とする。",
            "PC bars are elastic to σpy and reach σpu at a strain of 0.015. They rupture at 0.05, "
            "which is the ultimate state if it comes first.",
        )
        sheet.say(law, SECTION_METHOD)


def record_key_points(sheet: Section, section: BendingSection, bending: Bending) -> None:
    cracking = section.transformed.cracking(bending.axial)
    sheet.work(
        Text("ひび割れ点は次式による。", "The cracking point is as follows."),
        cracking.moment,
        cracking.curvature,
    )
    geometry = section.analysis.section
    lowest = min(part.lowest for part in geometry.steels)
    rows: list[list[Cell]] = []
    for point in bending.points:
        strains: list[Cell] = [None] * 3
        if point.centre_strain is not None:
            phi = point.curvature.value / 1e3
            top = point.centre_strain + phi * geometry.top
            strains = [top / phi, top, point.centre_strain + phi * lowest]
        rows.append([point.name, point.moment, point.curvature, *strains])
    header: list[Cell] = [
        Text("状態", "State"),
        "M\n(kN·m)",
        "φ\n(1/m)",
        Text("中立軸深さ\n(mm)", "Neutral axis\n(mm)"),
        Text("圧縮縁の\nひずみ", "Strain, top\nfibre"),
        Text("最外縁鋼材位置の\nひずみ", "Strain, at the\noutermost steel"),
    ]
    sheet.add(Table(Text("M-φ関係の折れ点", "Key points of the M-φ curve"), header, rows))
    if bending.bar_ruptures:
        sheet.say(Text("終局は鋼材の破断で決まる。", "A bar's rupture sets the ultimate point."))
