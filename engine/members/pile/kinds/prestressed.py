"""PHC, PRC and CPRC piles."""

from collections.abc import Sequence

from engine.mechanics.materials.laws import STEEL_MODULUS
from engine.members.pile.catalogue import catalogue_name
from engine.members.pile.kinds.base import (
    AXIAL_STRESS,
    COMPRESSION,
    Forces,
    Service,
    Stress,
    worst_stress,
)
from engine.members.pile.kinds.concrete import NO_GRADE, PrecastPile
from engine.members.pile.spiral import spiral_checks
from engine.sheet.check import Check
from engine.sheet.expression import define, greatest, kN_to_N, kNm_to_Nmm
from engine.sheet.record import Section
from engine.standard.materials import Allowable, BarGrade, bar_allowable, phc_allowable_tension
from resources.translations import Text

_TENSION = Text("曲げ引張応力度", "Bending tension")


class PrestressedPile(PrecastPile):
    shear_tested = True

    def detailing(self) -> list[Check]:
        """Any precast pile needs the spiral rule to be confined."""
        spiral = self.section.spiral
        return spiral_checks(self.section, spiral) if spiral and self.confined else []

    def record_section(self, sheet: Section) -> None:
        if name := catalogue_name(self.section):
            standard = Text(
                "断面は標準断面 φ{name} 種（土研共同研究報告書第494号 表3.4.1）による。",
                "The section is the standard pile {name} of PWRI Report 494, table 3.4.1.",
            )
            sheet.say(standard.format(name=name))
        super().record_section(sheet)


class PlainPhc(PrestressedPile):
    """It stays uncracked up to Level 1, and its light wire is not counted."""

    def stresses(self, forces: Sequence[Forces], service: Service) -> list[Stress]:
        whole, prestress = self.body.transformed, self.section.q.prestress_MPa
        Z = define(
            "Z_e", whole.inertia / whole.edge, "mm³", Text("換算断面係数", "Section modulus")
        )
        compression, tension, axial = [], [], []
        for f in sorted(forces, key=lambda f: (f.N.value, -f.M.value)):
            direct, bending = kN_to_N(f.N) / whole.area, kNm_to_Nmm(f.M) / Z
            compression.append(
                (f, define("σ_c", prestress + direct + bending, "N/mm²", COMPRESSION))
            )
            tension.append(
                (f, define("σ_t", greatest(bending - prestress - direct, 0), "N/mm²", _TENSION))
            )
            axial.append((f, define("σ_n", prestress + direct, "N/mm²", AXIAL_STRESS)))
        allowed = phc_allowable_tension(self.std, service.condition, prestress.value)
        return [
            worst_stress("concrete_stress", compression, self.compression_limit(service)),
            worst_stress("tensile_stress", tension, Allowable(allowed)),
            worst_stress("axial_stress", axial, self.axial_limit(service)),
        ]

    def stress_method(self, service: Service) -> Text:
        return Text(
            "応力度は全断面有効の換算断面で求める。",
            "The stresses are those of the whole transformed section.",
        )


class ReinforcedPhc(PlainPhc):
    has_spiral = True

    def detailing(self) -> list[Check]:
        """The spiral rule is what defines this kind."""
        assert self.section.spiral is not None
        return spiral_checks(self.section, self.section.spiral)


class Prc(PrestressedPile):
    """With deformed bars as well, so it may crack."""

    has_spiral = True

    @property
    def _grade(self) -> BarGrade | None:
        return BarGrade.having(self.section.rebars.fy_MPa) if self.section.rebars else None

    @property
    def _ratio(self) -> float:
        return STEEL_MODULUS / self.section.q.Ec_MPa.value

    def lacks(self, service: Service) -> dict[str, Text]:
        known = self._grade or service.steel_MPa is not None
        return super().lacks(service) | ({} if known else {"steel_allowable_MPa": NO_GRADE})

    def stresses(self, forces: Sequence[Forces], service: Service) -> list[Stress]:
        bars = bar_allowable(
            self.std, service.condition, self._grade, wet=service.wet, entered=service.steel_MPa
        )
        limits = (self.compression_limit(service), bars)
        return self.cracked_stresses(self.body.analysis.section, self._ratio, forces, limits)

    def stress_method(self, service: Service) -> Text:
        return self.cracked_method(self._ratio)
