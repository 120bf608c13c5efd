"""The sheet of the head joint, and its page in the window."""

from engine.base.numerals import typed
from engine.members.pile_foundation.head_joint.analysis import Joint
from engine.members.pile_foundation.head_joint.charts import footing_chart, virtual_section_charts
from engine.members.pile_foundation.head_joint.checks import HINGED, WELDED, Item
from engine.members.pile_foundation.head_joint.detail import HeadBars
from engine.members.pile_foundation.head_joint.drawing import draw
from engine.sheet.page import Topic
from engine.sheet.record import Cell, Charts, Section, Symbol, Table
from engine.sheet.result import CaseFigures
from engine.sheet.source import UNSOURCED
from engine.sheet.subject import LOAD_CASE, of_governing_cases, record_subject
from engine.sheet.verdict import Verdict
from engine.standard.concrete_laws import PEAK_SHARE, PEAK_STRAIN, ULTIMATE_STRAIN
from engine.standard.conditions import Condition
from engine.standard.head_joint import VIRTUAL_MARGIN, widest_virtual_diameter
from resources.translations import Text

_METHOD = Text(
    "杭をフーチングに浅く埋め込み，曲げモーメントと引抜き力を鉄筋で伝える（方法B）。杭頭の力は安定計算による"
    "全杭の最大値・最小値とし，PH と Mt は絶対値で示す。鉄筋の杭体側への定着は照査の対象外である。",
    "The pile enters the footing a short way, and bars carry the moment and the pull (method B). "
    "The forces are the extremes of all heads in the stability calculation, PH and Mt without "
    "their signs. The bars' anchorage in the pile is not covered.",
)
_VIRTUAL = Text(
    "直径 Do の円形断面に Mt と PNmax または PNmin を作用させる。平面保持を仮定してコンクリートの引張を無視し"
    "（ヤング係数比 {n}），鉄筋は配置直径上の薄いリングとみなして，その面積をコンクリートから控除しない。"
    "中立軸の深さ xo は軸力と曲げモーメントのつり合いから求め（断面の外では「-」），"
    "鉄筋の応力度は最も外側のリングで求める。",
    "A circle of diameter Do takes Mt with PNmax, and with PNmin. It is elastic with no tension in "
    "the concrete (modular ratio {n}). The bars are smeared on thin rings, and not deducted from "
    'the concrete. The depth xo of the neutral axis ("-" outside the section) follows from the '
    "balance of axial force and moment. Bar stresses are read on the outermost ring.",
)
_WET = Text(
    "杭頭は水中または地下水位以下にあるため，鉄筋の許容引張応力度はその値による。",
    "The heads are at or below the water table, which sets the bars' allowable tension.",
)
_YIELD_RULE = Text(
    "仮想断面の降伏曲げモーメント Myo は，列ごとに Md 以上とする。Md は杭体の降伏曲げモーメント My とし，"
    "基礎が降伏しないケースでは杭頭の曲げモーメント Mt と My の小さい方とする。",
    "In each row the virtual section's yield moment Myo must reach Md. That is the pile's own "
    "yield moment My or, where the foundation does not yield, the head moment Mt if that is less.",
)
_YIELD_METHOD = Text(
    "Myo は，杭体のM-φ関係と同じ軸力 N のもとで，最も外側の鉄筋が降伏する時（圧縮縁のひずみが先に {ecu} に"
    "達するときはその時）の値である。"
    "コンクリートの応力度は，ひずみ {e0} で {k} σckf に達する放物線とし，以後は一定とする。",
    "Myo is taken under the axial force N of the pile's M-φ curve, where the outermost bar yields, "
    "or the compressed edge reaches a strain of {ecu} if that comes first. The concrete follows a "
    "parabola up to {k} σckf at a strain of {e0}, and is then flat.",
)
_PEAKS = Text(
    "杭頭の力は，プッシュオーバー解析で照査する状態に至るまでの最大値とする。",
    "The forces on the heads are the largest of the pushover, up to the state that is checked.",
)
_FAR_FROM_EDGE = Text(
    "縁端距離が標準以上のため，水平方向の押抜きせん断の照査は要しない。",
    "The edge distance is at least the usual one, so horizontal punching needs no check.",
)


def record_joint(sheet: Section, joint: Joint, verdict: Verdict) -> None:
    bars = joint.detail.bars
    sheet.say(_METHOD)
    if joint.detail.hinged:
        sheet.note(HINGED)
    sheet.add(draw(joint.detail))
    if joint.service:
        _record_footing(
            sheet.section(Text("フーチングコンクリート", "The footing's concrete")), joint, verdict
        )
    if bars:
        _record_virtual(
            sheet.section(Text("仮想鉄筋コンクリート断面", "The virtual section")),
            joint,
            bars,
            verdict,
        )
        _record_anchorage(
            sheet.section(Text("杭頭補強鉄筋の定着", "Anchorage of the head bars")), bars, verdict
        )
    if verdict.keyed(Item.PULL, Item.LEVEL2_PUNCHING):
        _record_level2(sheet.section(Condition.LEVEL_2.label), joint, verdict)
    if charts := virtual_section_charts(joint):
        title = Text(
            "仮想鉄筋コンクリート断面のN-M曲線と作用力",
            "N-M curves of the virtual section, with the cases",
        )
        sheet.part(optional=True).add(Charts(title, charts))


def _record_footing(sheet: Section, joint: Joint, verdict: Verdict) -> None:
    record_subject(
        sheet,
        Text("垂直方向の支圧と押抜きせん断", "Vertical bearing and punching"),
        verdict.keyed(Item.VERTICAL_BEARING, Item.VERTICAL_PUNCHING),
        {case.name: [case.most] for case in joint.service},
    )
    record_subject(
        sheet,
        Text("水平方向の支圧と押抜きせん断", "Horizontal bearing and punching"),
        verdict.keyed(Item.HORIZONTAL_BEARING, Item.HORIZONTAL_PUNCHING),
        {case.name: [case.shear] for case in joint.service},
    )


def _record_virtual(sheet: Section, joint: Joint, bars: HeadBars, verdict: Verdict) -> None:
    detail = joint.detail
    sheet.work(Text("断面の諸元は次のとおり。", "The section is:"), detail.Do, bars.area)
    if detail.inputs.virtual_diameter_mm is not None:
        allowed = Text(
            "入力した直径は，次の上限と比べる。", "The entered diameter has this allowance:"
        )
        sheet.work(allowed, widest_virtual_diameter(detail.std, detail.D))
    if not joint.service:
        return
    sheet.say(_VIRTUAL.format(n=typed(bars.modular_ratio)), detail.std.source(VIRTUAL_MARGIN))
    units = [("M_t", "kN·m"), ("P_N", "kN"), ("x_o", "mm")]
    units += [(symbol, "N/mm²") for symbol in ("σ_co", "σ_so", "σ′_so")]
    rows: list[list[Cell]] = [
        [
            case.name,
            Symbol(N.symbol),
            case.moment,
            N,
            s.neutral_axis,
            s.concrete,
            s.bar_tension,
            s.bar_compression,
        ]
        for case in joint.service
        for N, s in case.virtual
    ]
    header: list[Cell] = [LOAD_CASE, Text("軸力", "Under"), *(Symbol(*unit) for unit in units)]
    checks = verdict.keyed(Item.CONCRETE, Item.BAR_TENSION, Item.BAR_COMPRESSION)
    title = Text("仮想断面の応力度", "Stresses in the virtual section")
    sheet.add(Table(title, header, rows, on_screen=True, brief=of_governing_cases(rows, checks)))
    if detail.wet:
        sheet.say(_WET)
    record_subject(sheet, Text("仮想断面の応力度の照査", "Checks of the virtual section"), checks)


def _record_anchorage(sheet: Section, bars: HeadBars, verdict: Verdict) -> None:
    introduction = Text(
        "最も太い鉄筋について求める。定着長はフーチングの下側主鉄筋の中心から測る。",
        "For the thickest bar. The anchorage is measured from the centre of the footing's bottom bars.",
    )
    sheet.work(introduction, *(q for q in (bars.anchorage_needed, bars.anchorage_room) if q))
    sheet.add(*verdict.keyed(Item.ANCHORAGE, Item.ANCHORAGE_ROOM))
    if weld := verdict.keyed(Item.WELD):
        sheet.show(
            Text(
                "1段目の鉄筋は，両側のすみ肉で鋼管に溶接する。",
                "Each outer bar is welded to the tube by a fillet on either side.",
            ),
            *weld,
        )
        sheet.note(WELDED)


def _record_level2(sheet: Section, joint: Joint, verdict: Verdict) -> None:
    std = joint.detail.std
    sheet.say(_PEAKS if joint.detail.near_edge else _PEAKS + Text("", " ") + _FAR_FROM_EDGE)
    rows: list[list[Cell]] = [
        [
            case.name,
            Text("降伏する", "yields")
            if case.foundation_yields
            else Text("降伏しない", "does not yield"),
            m.name,
            *(m.axial_kN, m.head_kNm, m.pile_yield_kNm, m.demand_kNm, m.virtual_yield_kNm),
        ]
        for case in joint.level2
        for m in case.moments
    ]
    if rows:
        k, e0, ecu = (
            typed(std.value(entry)) for entry in (PEAK_SHARE, PEAK_STRAIN, ULTIMATE_STRAIN)
        )
        sheet.say(_YIELD_RULE, UNSOURCED)
        sheet.say(_YIELD_METHOD.format(k=k, e0=e0, ecu=ecu))
        header: list[Cell] = [
            LOAD_CASE,
            Text("基礎", "Foundation"),
            Text("列", "Rows"),
            Symbol("P_N0", "kN"),
        ]
        header += [Symbol(symbol, "kN·m") for symbol in ("M_t", "M_y", "M_d", "M_yo")]
        sheet.add(
            Table(
                Text("各列の杭頭の曲げモーメント", "Moments at the heads, row by row"),
                header,
                rows,
                on_screen=True,
                brief=of_governing_cases(rows, verdict.keyed(Item.YIELD_MOMENT)),
            )
        )
    checks = verdict.keyed(Item.YIELD_MOMENT, Item.PULL, Item.LEVEL2_PUNCHING)
    beside = {
        case.name: [case.shear] for case in joint.level2 if case.punching and len(joint.level2) > 1
    }
    record_subject(
        sheet, Text("レベル2地震時の杭頭結合部", "The head joint at Level 2"), checks, beside
    )


def joint_figures(joint: Joint) -> CaseFigures:
    charts = virtual_section_charts(joint) + ([footing_chart(joint)] if joint.service else [])
    return CaseFigures(Topic.HEAD_JOINT, draw(joint.detail), charts)
