"""Checks a pile cap under each of its load cases."""

from dataclasses import dataclass

from engine.inputs.choices import Direction
from engine.inputs.tables import start_sheet
from engine.members.pile_cap.bending_checks import FourPileValues, check_bending, record_strength
from engine.members.pile_cap.figures import charts, depth_variants, draw
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.one_way import check_one_way
from engine.members.pile_cap.punching_checks import (
    PunchingValues,
    check_column,
    check_piles,
    long_term_fs,
)
from engine.members.pile_cap.reactions import REACTION, Reactions
from engine.sheet.depth_chart import AGAINST_DEPTH
from engine.sheet.record import Charts
from engine.sheet.result import CaseFigures, Result
from resources.translations import Text

_RIGID = Text(
    "フーチングを剛体として杭反力を求める。最大の杭について式を示す。",
    "The reactions are those of a rigid cap. The working is shown for the largest.",
)
_ENTERED = Text(
    "杭反力は荷重ケースの値を用いる。杭頭の水平力とモーメントはフーチングの断面力に含めない。",
    "The reactions are those of the load case. The piles' head shears and moments are not counted.",
)


@dataclass(frozen=True)
class CapCaseValues:
    name: str
    reactions_kN: list[float]
    column_punching: PunchingValues | None
    pile_punching: PunchingValues | None


@dataclass(frozen=True)
class CapValues:
    four_pile_bending: FourPileValues | None
    load_cases: list[CapCaseValues]


def calculate(cap: PileCap) -> Result[CapValues]:
    drawing, variants = draw(cap), depth_variants(cap)
    sheet = start_sheet(cap.name, cap, drawing)
    four_piles = record_strength(sheet.section(Text("曲げ耐力", "Bending strength")), cap)
    cases, figures = [], []
    for load in cap.load_cases:
        part, reactions = sheet.case(load.name), Reactions(cap, load)
        forces = part.section(REACTION)
        forces.work(_ENTERED if load.reactions_kN else _RIGID, reactions.largest)
        forces.add(reactions.table())
        check_bending(part, reactions)
        column, pile = check_column(part, reactions), check_piles(part, reactions)
        for direction in Direction:
            check_one_way(part, reactions, direction)
        graphs = charts(variants, reactions)
        part.section(AGAINST_DEPTH).add(Charts(AGAINST_DEPTH, graphs))
        cases.append(CapCaseValues(load.name, [R.value for R in reactions.piles], column, pile))
        figures.append(CaseFigures(load.name, drawing, graphs))
    defaults = {"fs_MPa": long_term_fs(cap).value}
    return Result.from_sheet(cap.name, CapValues(four_piles, cases), sheet, figures, defaults)
