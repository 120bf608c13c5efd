"""Rows of `steel-pile`."""

from dataclasses import replace
from typing import Annotated

from engine.batch.row import Outcome, Row
from engine.inputs.model import number_of
from engine.inputs.parsing import parse
from engine.mechanics.section.bending import require_in_range
from engine.members.pile.kinds import pile_kind
from engine.members.pile.model import AXIAL, DIAMETER, PileSection, PileType, SteelTube
from engine.standard.choice import standard_of


class SteelPileRow(Row):
    RESULTS = ("My_kNm", "Mp_kNm", "phi_y_per_m", "phi_p_per_m", "axial_limit_kN")

    diameter_mm: Annotated[float, DIAMETER]
    wall_mm: Annotated[float, number_of(SteelTube, "thickness_mm")]
    corrosion_mm: Annotated[float, number_of(SteelTube, "corrosion_mm")]
    fy_MPa: Annotated[float, replace(number_of(SteelTube, "fy_MPa"), empty=None)]
    axial_kN: Annotated[float, AXIAL]

    def calculate(self) -> Outcome:
        tube = parse(
            SteelTube,
            {
                "thickness_mm": self.wall_mm,
                "corrosion_mm": self.corrosion_mm,
                "fy_MPa": self.fy_MPa,
            },
        )
        kind = pile_kind(
            standard_of(),
            PileSection(pile_type=PileType.STEEL_PIPE, diameter_mm=self.diameter_mm, tube=tube),
        )
        require_in_range(kind.axial_range_kN, self.axial_kN, "axial_kN")
        (phi_y, My), (phi_p, Mp) = kind.key_points(self.axial_kN).corners
        return Outcome((My, Mp, phi_y, phi_p, kind.push_strength.value / 1e3))
