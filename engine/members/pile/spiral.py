"""The spiral rule of a reinforced pile (PWRI 494)."""

from engine.members.pile.model import PileSection
from engine.members.pile.rebars import Spiral
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, given
from engine.sheet.source import PWRI_494, Mark, Source
from resources.translations import Text

_SOURCE = Source(Mark.CHECKED, PWRI_494, Text("表3.4.1", "table 3.4.1"))
_DUCTILE_GRADES = (345, 490)


def spiral_diameter(section: PileSection, spiral: Spiral) -> Quantity:
    bars = section.pc_bars or section.rebars
    assert bars is not None
    meaning = Text("スパイラル鉄筋の巻き径", "Spiral diameter")
    return given("d′", spiral.circle_mm or bars.circle_mm, "mm", meaning)


def rho_s(section: PileSection, spiral: Spiral) -> Quantity:
    Ah, s, d = spiral.q.area_mm2, spiral.q.pitch_mm, spiral_diameter(section, spiral)
    meaning = Text("横拘束筋の体積比", "Volumetric ratio of the spiral")
    return define("ρ_s", 4 * Ah / (s * d), "", meaning, _SOURCE)


def confining_stress(section: PileSection, spiral: Spiral) -> Quantity:
    meaning = Text("横拘束応力度", "Confining stress")
    return define("q", rho_s(section, spiral) * spiral.q.fy_MPa, "N/mm²", meaning, _SOURCE)


LEAST_CONFINEMENT = given(
    "q_min", 2.45, "N/mm²", Text("必要な横拘束応力度", "Required confinement"), _SOURCE
)
WIDEST_PITCH = given("s_max", 100, "mm", Text("間隔の上限", "Largest pitch"), _SOURCE)
SPIRAL_RULE = Text(
    "スパイラル鉄筋は，ρs·σy を 2.45 N/mm² 以上，間隔を 100 mm 以下とする。",
    "The spiral must give ρs·σy of at least 2.45 N/mm², at a pitch of at most 100 mm.",
)


def spiral_checks(section: PileSection, spiral: Spiral) -> list[Check]:
    untested = Text(
        "変形性能が実験で確認されているスパイラル鉄筋は SD345 と SD490 だけである。",
        "Tests have confirmed ductility only for spirals of SD345 and SD490.",
    )
    remarks = () if spiral.deformed and spiral.fy_MPa in _DUCTILE_GRADES else (untested,)
    amount, pitch = (
        Text("スパイラル鉄筋量", "Spiral amount"),
        Text("スパイラル間隔", "Spiral pitch"),
    )
    return [
        Check(
            "spiral_amount",
            amount,
            None,
            LEAST_CONFINEMENT,
            confining_stress(section, spiral),
            remarks,
        ),
        Check("spiral_pitch", pitch, None, spiral.q.pitch_mm, WIDEST_PITCH),
    ]
