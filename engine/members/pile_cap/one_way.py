"""One-way shear of a cap (JRA IV, 2012)."""

from engine.inputs.choices import Direction
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.reactions import Reactions, face_shears
from engine.sheet.check import Check, outside
from engine.sheet.expression import N_to_kN, Quantity, define, interpolate, magnitude, total
from engine.sheet.record import Section
from engine.sheet.source import JRA, OURS, Mark, Source
from engine.standard.choice import standard_of
from engine.standard.shear import C_DC, CONCRETE_SHARE, STEEL_SHARE, c_ds
from resources.translations import Text

SOURCE = Source(Mark.SECOND_HAND, JRA)
_TAU_C = ((21, 0.33), (24, 0.35), (27, 0.36), (30, 0.37))
_CE = ((300, 1.4), (1000, 1.0), (3000, 0.7), (5000, 0.6), (10000, 0.5))
_CPT = ((0.1, 0.7), (0.2, 0.9), (0.3, 1.0), (0.5, 1.2), (1.0, 1.5))


def shear_strength(
    cap: PileCap, direction: Direction, a: Quantity, *, pulled: bool
) -> tuple[Quantity, tuple[Text, ...]]:
    """Ps, and where it leaves its tables on the unsafe side.

    Piles that pull load the top steel, and form no strut to the column.
    """
    span, d, fc = cap.span(direction), cap.q.effective_depth_mm, cap.q.fc_MPa
    b, steel = span.width, span.top_steel if pulled else span.bottom_steel

    def factor(
        symbol: str,
        of: Quantity,
        table: tuple[tuple[float, float], ...],
        meaning: Text,
        unit: str = "",
    ) -> Quantity:
        return define(symbol, interpolate(of, table), unit, meaning, SOURCE)

    pt = define("p_t", 100 * steel / (b * d), "%", Text("引張鉄筋比", "Tension steel ratio"))
    tau = factor("τ_c", fc, _TAU_C, Text("平均せん断応力度", "Mean shear stress"), "N/mm²")
    ce = factor("c_e", d, _CE, Text("有効高に関する補正係数", "Size factor"))
    cpt = factor("c_pt", pt, _CPT, Text("引張鉄筋比に関する補正係数", "Steel ratio factor"))
    cdc = standard_of().read(C_DC, a / d)
    if pulled:
        cdc = define(cdc.symbol, 1, "", cdc.meaning, OURS)
    Sc = define("S_c", N_to_kN(cdc * ce * cpt * tau * b * d), "kN", CONCRETE_SHARE, SOURCE)
    shares = [Sc]
    if cap.stirrups:
        q = cap.stirrups.q
        Ss = c_ds(standard_of(), a / d) * q.area_mm2 * q.fy_MPa * d / (1.15 * q.pitch_mm)
        shares.append(define("S_s", N_to_kN(Ss), "kN", STEEL_SHARE, SOURCE))
    remarks = (
        *outside("σck", min(fc.value, 30), 21, 30),
        *outside("d", max(d.value, 300), 300, 10_000),
        *outside("pt (%)", min(pt.value, 1), 0.1, 1),
    )
    return define("P_s", total(shares), "kN", Text("せん断耐力", "Shear strength"), SOURCE), remarks


def check_one_way(sheet: Section, reactions: Reactions, direction: Direction) -> None:
    cap, title = reactions.cap, Text("一方向せん断", "One-way shear").aside(direction.label)
    candidates = []
    for rows in reactions.faces(direction):
        a = Quantity("a", rows[0].arm.value, "mm", Text("せん断スパン", "Shear span"))
        for force in face_shears(rows):
            capacity, remarks = shear_strength(cap, direction, a, pulled=force.value < 0)
            key = f"one_way_shear_{direction}"
            check = Check(key, title, reactions.load.name, magnitude(force), capacity, remarks)
            candidates.append((check, force, capacity))
    if not candidates:
        return
    check, force, capacity = max(candidates, key=lambda candidate: candidate[0].ratio or 0)
    part = sheet.section(title)
    part.say(
        Text(
            "せん断スパンは柱面から最外列の杭心までとし，各杭列のすぐ内側の断面のうち最も厳しい"
            "ものを示す。引抜き側では上側鉄筋を引張鉄筋とし，ディープビームの割増しを行わない。",
            "The shear span runs from the column face to the outermost row. Of the sections just "
            "inside each row the worst is shown. Where piles pull, the top steel is in tension and "
            "there is no deep-beam gain.",
        ),
        OURS,
    )
    part.work(
        Text("せん断力とせん断耐力は次式による。", "The force and the strength are:"),
        force,
        capacity,
    )
    part.add(check)
