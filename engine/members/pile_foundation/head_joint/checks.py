"""The checks of the head joint."""

from collections.abc import Iterator

from engine.base.option import Option
from engine.members.common.findings import Findings
from engine.members.pile_foundation.head_joint.analysis import Joint, Level2Case, ServiceCase
from engine.members.pile_foundation.head_joint.detail import HeadBars
from engine.sheet.check import Check, governing
from engine.sheet.expression import Quantity
from engine.standard import head_joint as rules
from engine.standard.materials import Allowable
from engine.standard.required import PileFoundationChecks as Required
from resources.translations import Text


class Item(Option):
    """Its value is the check's key."""

    VERTICAL_BEARING = "joint_vertical_bearing", Text("杭頭の垂直支圧", "Joint, vertical bearing")
    VERTICAL_PUNCHING = (
        "joint_vertical_punching",
        Text("杭頭の垂直押抜きせん断", "Joint, vertical punching"),
    )
    HORIZONTAL_BEARING = (
        "joint_horizontal_bearing",
        Text("杭頭の水平支圧", "Joint, horizontal bearing"),
    )
    HORIZONTAL_PUNCHING = (
        "joint_horizontal_punching",
        Text("杭頭の水平押抜きせん断", "Joint, horizontal punching"),
    )
    CONCRETE = (
        "joint_concrete_stress",
        Text("仮想断面のコンクリート応力度", "Virtual section, concrete"),
    )
    BAR_TENSION = (
        "joint_bar_tension",
        Text("仮想断面の鉄筋引張応力度", "Virtual section, bars in tension"),
    )
    BAR_COMPRESSION = (
        "joint_bar_compression",
        Text("仮想断面の鉄筋圧縮応力度", "Virtual section, bars in compression"),
    )
    ANCHORAGE = "joint_anchorage", Text("杭頭補強鉄筋の定着長", "Anchorage of the head bars")
    ANCHORAGE_ROOM = (
        "joint_anchorage_room",
        Text("定着長とフーチングの厚さ", "Room for the anchorage"),
    )
    WELD = "joint_weld", Text("杭頭補強鉄筋の溶接長", "Weld of the head bars")
    YIELD_MOMENT = (
        "joint_yield_moment",
        Text("仮想断面の降伏曲げモーメント", "Virtual section, yield moment"),
    )
    PULL = "joint_pull", Text("杭頭補強鉄筋の引抜き", "Pull on the head bars")
    LEVEL2_PUNCHING = (
        "joint_level2_punching",
        Text("杭頭の水平押抜きせん断（レベル2）", "Joint, horizontal punching, Level 2"),
    )

    def check(
        self, case: str | None, demand: Quantity, capacity: Quantity, remarks: tuple[Text, ...] = ()
    ) -> Check:
        return Check(self.value, self.label, case, demand, capacity, remarks)

    def within(self, case: str, demand: Quantity, allowable: Allowable) -> Check:
        return self.check(case, demand, allowable.limit, allowable.remarks)


_NOT_ENTERED = Text("杭頭結合部が入力されていない。", "The head joint is not entered.")
_NO_BARS = Text(
    "杭頭補強鉄筋が入力されていないため，仮想鉄筋コンクリート断面と定着は照査していない。",
    "The head bars are not entered, so the virtual section and the anchorage are not checked.",
)
_NO_ANCHORAGE = Text("定着長が入力されていない。", "The anchorage provided is not entered.")
_NO_ROOM = Text(
    "下側主鉄筋の高さまたは鉄筋上端のかぶりが入力されていないため，定着長がフーチングに収まるかは照査していない。",
    "The height of the bottom bars or the cover above the head bars is not entered, "
    "so the room for the anchorage is not checked.",
)
_NOTHING_AT_LEVEL_2 = Text(
    "杭頭はヒンジで引抜き力がなく，縁端距離も標準以上である。",
    "The heads are hinged and not pulled, and the edge distance is at least the usual one.",
)
HINGED = Text(
    "杭頭はヒンジのため，結合部は曲げモーメントを 0 として照査した。"
    "回転を拘束しない構造であることは別途確認する必要がある。",
    "The heads are hinged, so the joint is checked with no moment. "
    "That its detail lets the head turn must be shown elsewhere.",
)
WELDED = Text(
    "杭頭補強鉄筋を鋼管に溶接する方法は，既設構造物の照査に限って用いる。",
    "Head bars that are welded to the tube are for the assessment of existing structures only.",
)


def judge_joint(findings: Findings[Required], joint: Joint | None) -> None:
    if joint is None:
        findings.unchecked(Required.HEAD_JOINT, _NOT_ENTERED)
        findings.unchecked(Required.LEVEL2_HEAD_JOINT, _NOT_ENTERED)
        return
    detail, bars = joint.detail, joint.detail.bars
    if detail.hinged:
        findings.note(HINGED)
    for case in joint.service:
        findings.made(Required.HEAD_JOINT, *_footing_concrete(case))
        if bars:
            findings.made(Required.HEAD_JOINT, *_virtual_section(bars, case))
        elif not detail.hinged or case.least.value < 0:
            findings.unchecked(Required.HEAD_JOINT, _NO_BARS, case.name)
    if bars:
        _judge_anchorage(findings, bars)
    for seismic in joint.level2:
        checks = list(_level2(seismic))
        findings.made(Required.LEVEL2_HEAD_JOINT, *checks)
        if bars is None and (not detail.hinged or seismic.pull.value):
            findings.unchecked(Required.LEVEL2_HEAD_JOINT, _NO_BARS, seismic.name)
        elif not checks:
            findings.not_applicable(Required.LEVEL2_HEAD_JOINT, _NOTHING_AT_LEVEL_2, seismic.name)


def _footing_concrete(case: ServiceCase) -> Iterator[Check]:
    std, fc = case.detail.std, case.detail.inputs.q.fc_MPa
    bearing, punching = (
        rules.bearing_allowable(std, case.condition, fc),
        rules.punching_allowable(std, fc),
    )
    sigma_cv, tau_v, sigma_ch, tau_h = case.footing_stresses
    yield Item.VERTICAL_BEARING.within(case.name, sigma_cv, bearing)
    yield Item.VERTICAL_PUNCHING.within(case.name, tau_v, punching)
    yield Item.HORIZONTAL_BEARING.within(case.name, sigma_ch, bearing)
    yield Item.HORIZONTAL_PUNCHING.within(case.name, tau_h, punching)


def _virtual_section(bars: HeadBars, case: ServiceCase) -> Iterator[Check]:
    found = [stresses for _, stresses in case.virtual]
    demands = (
        (Item.CONCRETE, "σ_co", max(s.concrete for s in found)),
        (Item.BAR_TENSION, "σ_so", max(s.bar_tension for s in found)),
        (Item.BAR_COMPRESSION, "σ′_so", max(s.bar_compression for s in found)),
    )
    for (item, symbol, stress), limit in zip(demands, bars.limits(case.condition), strict=True):
        yield item.check(
            case.name, Quantity(symbol, stress, "N/mm²", item.label), limit, bars.remarks
        )


def _judge_anchorage(findings: Findings[Required], bars: HeadBars) -> None:
    """These stand apart from the requirement, so that they cannot answer for its load cases."""
    inputs, needed = bars.detail.inputs, bars.anchorage_needed
    remarks = bars.detail.std.beyond(rules.BOND, inputs.fc_MPa, above=False)
    if inputs.anchorage_mm is None:
        findings.unchecked(Required.HEAD_JOINT, _NO_ANCHORAGE)
    else:
        findings.made(None, Item.ANCHORAGE.check(None, needed, inputs.q.anchorage_mm, remarks))
    if (room := bars.anchorage_room) is None:
        findings.unchecked(Required.HEAD_JOINT, _NO_ROOM)
    elif inputs.anchorage_mm is None:
        findings.made(None, Item.ANCHORAGE_ROOM.check(None, needed, room, remarks))
    else:
        findings.made(None, Item.ANCHORAGE_ROOM.check(None, inputs.q.anchorage_mm, room))
    if inputs.weld and bars.weld_needed:
        findings.made(None, Item.WELD.check(None, bars.weld_needed, inputs.weld.q.length_mm))
        findings.note(WELDED)


def _level2(case: Level2Case) -> Iterator[Check]:
    detail, bars = case.detail, case.detail.bars
    if bars and case.moments:
        demand = Text("結合部に必要な曲げモーメント", "Moment that the joint must carry")
        yield governing(
            Item.YIELD_MOMENT.check(
                case.name,
                Quantity("M_d", row.demand_kNm, "kN·m", demand.aside(row.name)),
                Quantity(
                    "M_yo", row.virtual_yield_kNm, "kN·m", Item.YIELD_MOMENT.label.aside(row.name)
                ),
                bars.remarks,
            )
            for row in case.moments
        )
    if bars:
        yield Item.PULL.check(case.name, case.pull, bars.pull_strength)
    if case.punching:
        allowable = rules.punching_allowable(detail.std, detail.inputs.q.fc_MPa)
        yield Item.LEVEL2_PUNCHING.within(case.name, case.punching, allowable)
