"""What a section of a cap can carry in shear, as a beam of the full width."""

from dataclasses import dataclass
from functools import cached_property

from engine.members.pile_cap.section_forces import Cut
from engine.members.pile_cap.shape import Bars
from engine.members.pile_cap.steel import Stirrups
from engine.sheet.expression import Expr, N_to_kN, Quantity, define, least, total
from engine.sheet.source import UNSOURCED
from engine.standard import footing
from engine.standard.footing import Rectangle
from engine.standard.materials import BarGrade, hoop_allowable
from engine.standard.shear import DEEP_BEAM_RATIO, HOOP_YIELD_CAP, LEVER_DIVISOR, STEEL_SHARE, c_ds
from resources.translations import Text

_NO_FORCE = 1e-6  # kN


@dataclass(frozen=True)
class BeamShear:
    cut: Cut

    @cached_property
    def bars(self) -> Bars:
        """Those in tension. A section that is sheared downward hangs from the top bars."""
        cantilever = self.cut.cantilever
        return Bars(cantilever.direction, self.cut.S.value < 0 or cantilever.face.M.value < 0)

    @cached_property
    def section(self) -> Rectangle:
        return self.cut.cantilever.case.plan.whole_section(self.bars)

    def _arm(self) -> Expr:
        """|M′/S′| of the vertical reactions about the column's face."""
        cut, plan = self.cut, self.cut.cantilever.case.plan
        if not cut.rows:
            middle = (cut.distance + cut.cantilever.length_mm) / 2
            return Quantity(
                "l_W",
                middle,
                "mm",
                Text("柱前面から W の作用位置までの距離", "Column face to where W acts"),
            )
        meaning = Text("柱前面から{n}列目までの距離", "Column face to row {n}")
        arms = [
            Quantity(f"l_f{row.number}", arm, "mm", meaning.format(n=row.number))
            for arm, row in cut.rows
        ]
        if len(arms) == 1 or all(abs(F.value) < _NO_FORCE for F in cut.forces):
            return arms[0]
        if abs((shear := total(cut.forces)).value) < _NO_FORCE:
            # A pure couple has an endless span, and so no deep-beam gain.
            return plan.std.constant(DEEP_BEAM_RATIO) * self.section.d
        return abs(total(F * arm for F, arm in zip(cut.forces, arms, strict=True)) / shear)

    @cached_property
    def span(self) -> Quantity:
        plan, arm = self.cut.cantilever.case.plan, self._arm()
        if self.bars.top:
            column = plan.std.constant(footing.HOGGING_SPAN) * plan.column[self.bars.direction]
            arm += least(column, self.section.d)
        meaning = Text("せん断スパン", "Shear span").aside(
            self.bars.face + Text("引張", " in tension")
        )
        return define("a", arm, "mm", meaning, plan.std.source(footing.HOGGING_SPAN))

    @cached_property
    def capacity(self) -> Quantity:
        case = self.cut.cantilever.case
        span_ratio = self.span / self.section.d
        concrete = footing.concrete_shear(
            case.plan.std, self.section, case.load.judged_as, span_ratio
        )
        shares = total(
            [concrete, self._steel_share(case.cap.stirrups)] if case.cap.stirrups else [concrete]
        )
        if case.load.in_service:
            return define("S_a", shares, "kN", Text("許容せん断力", "Allowable shear force"))
        return define("P_s", shares, "kN", Text("せん断耐力", "Shear strength"), concrete.source)

    def _steel_share(self, stirrups: Stirrups) -> Quantity:
        case, d, q = self.cut.cantilever.case, self.section.d, stirrups.q
        std = case.plan.std

        def force(stress: Expr) -> Expr:
            tie = c_ds(std, self.span / d) * q.area_mm2 * stress * d
            return N_to_kN(tie / (std.constant(LEVER_DIVISOR) * q.pitch_mm))

        if not case.load.in_service:
            strength = force(least(q.fy_MPa, std.constant(HOOP_YIELD_CAP)))
            return define("S_s", strength, "kN", STEEL_SHARE, std.source(LEVER_DIVISOR))
        stress: Expr = hoop_allowable(std, case.load.judged_as, wet=case.wet)
        if stirrups.fy_MPa < BarGrade.SD345.strength:
            stress = stress * q.fy_MPa / BarGrade.SD345.strength
        meaning = Text("スターラップが負担できるせん断力", "Shear that the stirrups may carry")
        return define("S_sa", force(stress), "kN", meaning, UNSOURCED)
