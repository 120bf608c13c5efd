"""What the kinds of pile that are made of concrete have in common."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from engine.base.numerals import typed
from engine.mechanics.section.bending import Bending, BendingSection, Interaction
from engine.mechanics.section.working_stress import CrackedSection
from engine.members.common.section_sheet import record_key_points, record_method
from engine.members.pile import body
from engine.members.pile.kinds.base import (
    AXIAL_STRESS,
    COMPRESSION,
    PRECAST_METHODS,
    STEEL_STRESS,
    Forces,
    PileKind,
    Service,
    Stress,
    worst_stress,
)
from engine.members.pile.shear import ShearSection
from engine.members.pile.spiral import spiral_diameter
from engine.sheet.expression import Expr, Quantity, define, given, kN_to_N, mm2_to_m2, total
from engine.sheet.record import Section
from engine.sheet.source import OURS
from engine.standard.materials import (
    PRECAST_AXIAL,
    PRECAST_BENDING,
    PRECAST_STRENGTH,
    Allowable,
    axial_allowable,
    bending_allowable,
)
from engine.standard.pile_bearing import BODY_PUSH_SHARE
from resources.translations import Text


class ConcretePile(PileKind):
    @property
    def confined(self) -> bool:
        """Whether a spiral confines the concrete."""
        return self.section.infilled

    @cached_property
    def body(self) -> BendingSection:
        return body.pile_body(self.std, self.section, self.confined)

    @cached_property
    def gross(self) -> tuple[Quantity, Quantity]:
        D, t = body.diameter(self.section), body.wall(self.section)
        return body.gross_area(D, t), body.gross_inertia(D, t)

    @property
    def EI(self) -> Expr:
        return self.section.q.Ec_MPa * self.body.transformed.inertia

    @property
    def EA(self) -> Expr:
        return self.section.q.Ec_MPa * self.body.transformed.area

    @property
    def net_area(self) -> Quantity:
        return self.gross[0]

    def weight_per_metre(self, concrete_weight: Quantity) -> Expr:
        return mm2_to_m2(concrete_weight * self.net_area)

    @property
    def concrete_area(self) -> Expr:
        return self.net_area

    @property
    def push_strength(self) -> Expr:
        return self.squash_strength + self.pull_strength

    @property
    def pull_strength(self) -> Expr:
        pc, bars = self.section.pc_bars, self.section.rebars
        forces = [pc.q.fy_MPa * pc.q.area_mm2] if pc else []
        if bars:
            forces.append(bars.q.fy_MPa * total(ring.q.area_mm2 for ring in self.section.rings))
        return total(forces)

    @property
    def squash_strength(self) -> Expr:
        return self.std.constant(BODY_PUSH_SHARE) * self.section.q.fc_MPa * self.concrete_area

    @property
    def axial_range_kN(self) -> tuple[float, float]:
        return self.body.axial_range_kN

    @property
    def yield_tension_kN(self) -> float:
        return -self.body.analysis.axial_at_yield / 1e3

    def bending(self, axial_forces: Sequence[Quantity]) -> list[Bending]:
        return self.body.bending(axial_forces)

    def key_points(self, axial_kN: float) -> Bending:
        return body.key_points(self.std, self.section, self.confined, axial_kN)

    def ultimate_moment_kNm(self, axial_kN: float) -> float:
        return float(self.body.analysis.ultimate(np.array([1e3 * axial_kN])).moment[0] / 1e6)

    def cracking_moment(self, N: Quantity) -> Quantity:
        return self.body.transformed.cracking(N).moment

    def curve(self, bending: Bending) -> tuple[list[float], list[float]]:
        states = self.body.curve(bending)
        return (1e3 * states.curvature).tolist(), (states.moment / 1e6).tolist()

    @property
    def interaction(self) -> Interaction:
        return self.body.interaction

    @property
    def bending_remarks(self) -> tuple[Text, ...]:
        remark = Text(
            "入力した横拘束応力度を用いた。横拘束の効果が確認されているのは，スパイラル鉄筋で補強して"
            "中詰めした既製杭と場所打ち杭だけで，この断面では終局耐力を過大に評価するおそれがある。",
            "The entered confining stress is used. Confinement is confirmed only for infilled precast "
            "piles and cast-in-place piles with a spiral, so it may overstate this section's strength.",
        )
        return (remark,) if self.section.confinement_MPa and not self.confined else ()

    @cached_property
    def shear_section(self) -> ShearSection:
        return ShearSection.of(self.section)

    def cracked_stresses(
        self,
        ratio: float,
        forces: Sequence[Forces],
        limits: tuple[Allowable, Allowable],
        *,
        never_deduct: bool = False,
    ) -> list[Stress]:
        """In the concrete and in the steel."""
        section = self.body.analysis.section
        geometry = replace(section, deduct_steel=False) if never_deduct else section
        cracked = self.kept((ratio, never_deduct), partial(CrackedSection, geometry, ratio))
        found = [(f, cracked.stresses(1e3 * f.N.value, 1e6 * f.M.value)) for f in forces]
        concrete = ((f, Quantity("σ_c", s[0], "N/mm²", COMPRESSION)) for f, s in found)
        steel = ((f, Quantity("σ_s", s[1], "N/mm²", STEEL_STRESS)) for f, s in found)
        return [
            worst_stress("concrete_stress", concrete, limits[0]),
            worst_stress("steel_stress", steel, limits[1]),
        ]

    @staticmethod
    def axial_stress(
        forces: Sequence[Forces], area: Expr, limit: Allowable, prestress: Quantity | None = None
    ) -> Stress:
        def stress(f: Forces) -> Quantity:
            direct = kN_to_N(f.N) / area
            return define("σ_n", prestress + direct if prestress else direct, "N/mm²", AXIAL_STRESS)

        return worst_stress("axial_stress", ((f, stress(f)) for f in forces), limit)

    @staticmethod
    def cracked_method(ratio: float) -> Text:
        return Text(
            "応力度は，平面保持を仮定してコンクリートの引張を無視した弾性断面（ヤング係数比 {n}）について，"
            "軸力と曲げモーメントのつり合いから中立軸を求めて算定する。",
            "The stresses are those of an elastic section with no tension in the concrete (modular "
            "ratio {n}), whose neutral axis follows from the balance of axial force and moment.",
        ).format(n=f"{ratio:.3g}")

    def record_section(self, sheet: Section) -> None:
        record_method(sheet, self.body)

    def record_bending(self, sheet: Section, bending: Bending) -> None:
        record_key_points(sheet, self.body, bending)

    def defaults(self) -> dict[str, float]:
        section, q = self.section, body.confinement(self.section, self.confined)
        defaults = {
            "flexural_tensile_MPa": self.body.transformed.tensile_strength.value,
            "confinement_MPa": q.value if q else 0.0,
        }
        if section.spiral:
            defaults["spiral.circle_mm"] = spiral_diameter(section, section.spiral).value
        return defaults


class PrecastPile(ConcretePile):
    methods = PRECAST_METHODS

    @property
    def has_grade(self) -> bool:
        return self.section.q.fc_MPa.value >= self.std.value(PRECAST_STRENGTH)

    def lacks(self, service: Service) -> dict[str, Text]:
        cause = Text(
            "σck が {fc} N/mm² 未満のときは，既製杭の許容応力度を使わず入力してください。",
            "With σck below {fc} N/mm² a precast pile's allowable is not used. Enter a value.",
        ).format(fc=typed(self.std.value(PRECAST_STRENGTH)))
        known = self.has_grade or service.concrete_MPa is not None
        return {} if known else {"concrete_allowable_MPa": cause}

    def compression_limit(self, service: Service) -> Allowable:
        base = self.std[PRECAST_BENDING] if self.has_grade else None
        return bending_allowable(self.std, service.condition, base, service.concrete_MPa)

    def axial_limit(self, service: Service) -> Allowable:
        """It falls in proportion where a lower limit in bending is entered."""
        base, full = self.std[PRECAST_AXIAL], self.std.value(PRECAST_BENDING)
        if service.concrete_MPa is not None and service.concrete_MPa < full:
            lowered = Text(
                "入力した許容曲げ圧縮応力度に比例して低減",
                "lowered with the entered limit in bending",
            )
            value = round(base.value * (service.concrete_MPa / full), 1)
            base = given(base.symbol, value, base.unit, base.meaning.aside(lowered), OURS)
        return axial_allowable(self.std, service.condition, base)
