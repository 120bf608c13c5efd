"""The stiffness of a rigid footing on its piles, and its movement under a load."""

import math
from dataclasses import dataclass

from engine.inputs.choices import Direction
from engine.members.pile_foundation.elastic.pile import ElasticPile
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.springs.lateral import CHECKED, SECOND_HAND
from engine.sheet.expression import Quantity, Term, define
from resources.translations import Text

_TERMS = {
    "xx": ("kN/m", Text("水平方向の剛性", "Stiffness in sway")),
    "xy": ("kN/m", Text("水平と鉛直の連成項", "Coupling of sway and settlement")),
    "xα": ("kN/rad", Text("水平と回転の連成項", "Coupling of sway and rotation")),
    "yy": ("kN/m", Text("鉛直方向の剛性", "Vertical stiffness")),
    "yα": ("kN/rad", Text("鉛直と回転の連成項", "Coupling of settlement and rotation")),
    "αα": ("kN·m/rad", Text("回転の剛性", "Stiffness in rotation")),
}


@dataclass(frozen=True)
class Stiffness:
    """x runs with H, y with V, and α with M."""

    xx: Quantity
    xy: Quantity
    xa: Quantity
    yy: Quantity
    ya: Quantity
    aa: Quantity

    @classmethod
    def of(cls, design: Design, pile: ElasticPile, direction: Direction) -> "Stiffness":
        lines, Kv, (K1, K2, K4), n = (
            design.lines(direction),
            design.axial.Kv,
            (pile.K1, pile.K2, pile.K4),
            design.count,
        )

        def over_piles(x: int = 0, s: int = 0, c: int = 0) -> Quantity:
            """The sum of these powers of the position, and of the rake's sine and cosine."""
            value = sum(
                each.count
                * each.x**x
                * math.sin(math.radians(each.rake)) ** s
                * math.cos(math.radians(each.rake)) ** c
                for each in lines
            )
            symbol = "".join(
                name + "²" * (power == 2)
                for name, power in zip("xsc", (x, s, c), strict=True)
                if power
            )
            meaning = Text("全杭についての和", "Sum over all piles") + (
                Text("（s = sinθp，c = cosθp）", ", with s = sin θp and c = cos θp")
                if s or c
                else ""
            )
            return Quantity(f"Σ{symbol}", round(value, 9), ("", "m", "m²")[x], meaning)

        S, raked = over_piles, any(each.rake for each in lines)
        terms: list[Term] = [n * K1, 0, -(n * K2), n * Kv, Kv * S(x=1), Kv * S(x=2) + n * K4]
        if raked:
            terms = [
                K1 * S(c=2) + Kv * S(s=2),
                (Kv - K1) * S(s=1, c=1),
                (Kv - K1) * S(x=1, s=1, c=1) - K2 * S(c=1),
                Kv * S(c=2) + K1 * S(s=2),
                Kv * S(x=1, c=2) + K1 * S(x=1, s=2) + K2 * S(s=1),
                Kv * S(x=2, c=2) + K1 * S(x=2, s=2) + 2 * K2 * S(x=1, s=1) + n * K4,
            ]
        named = zip(_TERMS.items(), terms, strict=True)
        return cls(
            *(
                define(f"A_{name}", term, *rest, SECOND_HAND if raked else CHECKED)
                for (name, rest), term in named
            )
        )

    def movement(
        self, H: Quantity, V: Quantity, M: Quantity
    ) -> tuple[Quantity, Quantity, Quantity]:
        """δx, δy and α, by elimination. A coupling that is zero is left out of the formulas."""
        xx, xy, xa = self.xx, self.xy, self.xa
        yy, ya, vertical = self.yy, self.ya, V
        if xy.value:
            eliminated = Text("δx を消去した値", "with δx eliminated")
            yy = define("A′_yy", yy - xy**2 / xx, yy.unit, yy.meaning.aside(eliminated))
            ya = define("A′_yα", ya - xy * xa / xx, ya.unit, ya.meaning.aside(eliminated))
            vertical = define("V′", V - xy * H / xx, V.unit, V.meaning.aside(eliminated))
        moment, stiffness = M - xa * H / xx, self.aa - xa**2 / xx
        if ya.value:
            moment, stiffness = moment - ya * vertical / yy, stiffness - ya**2 / yy
        alpha = define(
            "α_f", moment / stiffness, "rad", Text("フーチングの回転角", "Rotation of the footing")
        )
        down = (vertical - ya * alpha if ya.value else vertical) / yy
        settlement = define(
            "δ_y", down, "m", Text("フーチングの鉛直変位", "Settlement of the footing")
        )
        along = H - xy * settlement if xy.value else H
        return (
            define(
                "δ_x",
                (along - xa * alpha) / xx,
                "m",
                Text("フーチングの水平変位", "Sway of the footing"),
            ),
            settlement,
            alpha,
        )
