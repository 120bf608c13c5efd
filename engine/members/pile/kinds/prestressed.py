"""PHC, PRC and CPRC piles."""

from collections.abc import Sequence

from engine.base.numerals import typed
from engine.mechanics.materials.laws import STEEL_MODULUS
from engine.members.pile.catalogue import catalogue_name
from engine.members.pile.kinds.base import (
    COMPRESSION,
    NO_GRADE,
    Forces,
    Service,
    ShearCase,
    ShearStrength,
    Stress,
    worst_stress,
)
from engine.members.pile.kinds.concrete import PrecastPile
from engine.members.pile.model import ShearFormula
from engine.members.pile.shear import design_strength, jra, modified_copita, untested
from engine.members.pile.spiral import spiral_checks
from engine.sheet.check import Check, outside
from engine.sheet.expression import define, greatest, kN_to_N, kNm_to_Nmm
from engine.sheet.record import Section
from engine.standard.materials import (
    PRECAST_STRENGTH,
    Allowable,
    BarGrade,
    bar_allowable,
    phc_allowable_tension,
)
from engine.standard.pile_shear import c_N, precast_allowable
from resources.translations import Text

_TENSION = Text("曲げ引張応力度", "Bending tension")


# Yield stresses of spirals: in the shear tests, and as far as those support the standard's formula.
_STRONGEST_TESTED, _STRONGEST_COUNTED = 1030, 785


class PrestressedPile(PrecastPile):
    shear_tested = True

    def detailing(self) -> list[Check]:
        """Any precast pile needs the spiral rule to be confined."""
        spiral = self.section.spiral
        return spiral_checks(self.section, spiral) if spiral and self.confined else []

    def shear(self, case: ShearCase) -> ShearStrength:
        std, section, (N, M) = self.std, self.shear_section, (case.forces.N, case.forces.M)
        if case.formula is ShearFormula.MODIFIED_COPITA:
            mean = modified_copita(section, N, case.span_ratio)
            remarks = untested(self.section.diameter_mm, case.span_ratio) + self._spiral_remarks(
                _STRONGEST_TESTED
            )
            return ShearStrength(design_strength(mean, case.reduction), remarks, mean)
        cN, remarks = (
            c_N(std, section.decompression(N), M),
            self._spiral_remarks(_STRONGEST_COUNTED),
        )
        if not self.has_grade:
            weak = Text(
                "σck が {fc} N/mm² 未満のため，既製杭のせん断応力度の前提を満たさない。",
                "The shear stress of a precast pile assumes σck of at least {fc} N/mm².",
            )
            remarks += (weak.format(fc=typed(std.value(PRECAST_STRENGTH))),)
        if (service := case.service) is None:
            return ShearStrength(jra(std, section, case.span_ratio, cN), remarks)
        allowed = precast_allowable(
            std, section.box, section.hoops, case.span_ratio, cN, service.condition, wet=service.wet
        )
        return ShearStrength(allowed, remarks)

    def _spiral_remarks(self, strongest: float) -> tuple[Text, ...]:
        if (spiral := self.section.spiral) is None:
            return ()
        sparse = Text(
            "スパイラル鉄筋が実験の範囲（ρs·σy ≧ 2.45 N/mm²，間隔 100 mm 以下）より少ない。",
            "The spiral is lighter than in the tests: ρs·σy from 2.45 N/mm², at a pitch up to 100 mm.",
        )
        light = any(not check.status.passes for check in spiral_checks(self.section, spiral))
        return (sparse,) * light + outside("σy", spiral.fy_MPa, 200, strongest)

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
        compression, tension = [], []
        for f in sorted(forces, key=lambda f: (f.N.value, -f.M.value)):
            direct, bending = kN_to_N(f.N) / whole.area, kNm_to_Nmm(f.M) / Z
            compression.append(
                (f, define("σ_c", prestress + direct + bending, "N/mm²", COMPRESSION))
            )
            tension.append(
                (f, define("σ_t", greatest(bending - prestress - direct, 0), "N/mm²", _TENSION))
            )
        allowed = phc_allowable_tension(self.std, service.condition, prestress.value)
        return [
            worst_stress("concrete_stress", compression, self.compression_limit(service)),
            worst_stress("tensile_stress", tension, Allowable(allowed)),
            self.axial_stress(forces, whole.area, self.axial_limit(service), prestress),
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
        area, prestress = self.body.transformed.area, self.section.q.prestress_MPa
        return [
            *self.cracked_stresses(self._ratio, forces, limits),
            self.axial_stress(forces, area, self.axial_limit(service), prestress),
        ]

    def stress_method(self, service: Service) -> Text:
        return self.cracked_method(self._ratio)
