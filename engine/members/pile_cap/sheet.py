"""The sheet of a cap, by subject."""

from collections.abc import Sequence

from engine.inputs.tables import start_sheet
from engine.members.pile_cap import bending, punching
from engine.members.pile_cap.bending import FourPiles
from engine.members.pile_cap.bending_analysis import BENDING
from engine.members.pile_cap.figures import draw
from engine.members.pile_cap.model import PileCap
from engine.members.pile_cap.punching_analysis import AT_COLUMN, slab, strengths
from engine.members.pile_cap.reactions import REACTION, Reactions
from engine.sheet.record import Section, Table
from engine.sheet.subject import record_subject
from engine.sheet.verdict import Verdict
from resources.translations import Text

_SUBJECTS = {
    "bending": BENDING,
    "punching": Text("押抜きせん断", "Punching"),
    "shear": Text("はりとしてのせん断", "Beam shear"),
}


def write(cap: PileCap, cases: Sequence[Reactions], verdict: Verdict) -> Section:
    sheet = start_sheet(cap.name, cap, draw(cap))
    forces = sheet.section(REACTION)
    for case in cases:
        part, piles = (
            forces.part(case.load.name),
            zip(cap.layout.centres_mm(), case.piles, strict=True),
        )
        part.work(Text("最大の杭反力は次のとおり。", "The largest reaction is:"), case.largest)
        rows = [(str(number), x, y, R) for number, ((x, y), R) in enumerate(piles, 1)]
        part.add(Table(REACTION.aside(case.load.name), ["No.", "x (mm)", "y (mm)", "R (kN)"], rows))
    for word, title in _SUBJECTS.items():
        record_subject(sheet.section(title), title, [c for c in verdict.checks if word in c.key])
    others, follow = (
        sheet.part(optional=True),
        Text("参考として各式の値を示す。", "For comparison:"),
    )
    if four := FourPiles.of(cap):
        others.work(follow, *(loads := four.yield_loads()))
        others.add(Table.comparing(Text("降伏荷重の比較", "Yield loads"), bending.FORMULAS, loads))
    for case in cases if slab(cap, None).up.value else ():
        part, results = others.part(case.load.name), strengths(cap, case.load, slab(cap, None))
        part.work(follow, *results)
        part.add(
            Table.comparing(
                AT_COLUMN.aside(case.load.name), punching.FORMULAS[: len(results)], results
            )
        )
    sheet.note(*verdict.notes)
    return sheet
