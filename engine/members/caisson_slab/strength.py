"""Shear strength per unit width, in N/mm, by the three beam formulas."""

from dataclasses import dataclass
from functools import cached_property

from engine.sheet.expression import Expr, Quantity, cbrt, define, ratio, sqrt
from engine.sheet.source import TANIMURA, Mark, Source
from resources.translations import Text

SOURCE = Source(Mark.CHECKED, TANIMURA)
NIWA = Text("二羽式（はり専用）", "Niwa, for beams only")
DEEP_BEAM = Text("ディープビーム式", "Deep beam")
FOOTING = Text("フーチング式", "Footing")
STEEL_PERCENTAGE = Text("引張鉄筋比", "Tension steel ratio")
_BEFORE_SPAN = Text("スパンによらない項", "Part that does not depend on the span")


@dataclass(frozen=True)
class UnitStrength:
    """pw is in per cent. `way` is the subscript of a side whose steel is its own."""

    fc: Quantity
    pw: Quantity
    d: Quantity
    way: str = ""

    @cached_property
    def _steel_and_size(self) -> Expr:
        return cbrt(self.pw) * (1000 / self.d) ** ratio(1, 4) * self.d

    def niwa(self, av: Expr, r: Quantity) -> Expr:
        fc, pw, d = self.fc, self.pw, self.d
        return (
            0.24
            * fc ** ratio(2, 3)
            * (1 + sqrt(pw))
            * (1 + 3.33 * r / d)
            * d
            / (1 + ((av + r) / d) ** 2)
        )

    @cached_property
    def _deep_beam(self) -> Quantity:
        v0 = 0.95 * sqrt(self.fc) * self._steel_and_size
        return define(f"v_0{self.way}", v0, "N/mm", _BEFORE_SPAN.aside(DEEP_BEAM), SOURCE)

    def deep_beam(self, av: Expr) -> Expr:
        return self._deep_beam / (1 + (av / self.d) ** 2)

    @cached_property
    def _footing(self) -> Quantity:
        v0 = 2.6 * cbrt(self.fc) * self._steel_and_size
        return define(f"v′_0{self.way}", v0, "N/mm", _BEFORE_SPAN.aside(FOOTING), SOURCE)

    def footing(self, av: Expr) -> Expr:
        return self._footing / (1 + 2.35 * (av / self.d) ** 1.2)
