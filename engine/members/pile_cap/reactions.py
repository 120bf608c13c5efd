"""The forces on the piles' heads: entered, or those of a rigid cap."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.members.common.pile_layout import PileLayout
from engine.members.pile_cap.loads import CapLoad
from engine.members.pile_cap.model import PileCap
from engine.sheet.expression import Expr, Quantity, define, given, total
from resources.translations import Text

REACTION = Text("杭反力", "Pile reaction")
# Entered forces may be off by this share, and by their rounding to whole kN.
_SLACK = 1e-3


@lru_cache(maxsize=16)
def _coordinates_mm(layout: PileLayout, direction: Direction) -> tuple[float, ...]:
    axis = list(Direction).index(direction)
    return tuple(round(centre[axis], 6) for centre in layout.centres_mm())


def coordinates_mm(cap: PileCap, direction: Direction) -> list[float]:
    return list(_coordinates_mm(cap.layout, direction))


@cache
def _reaction_of(number: int) -> Text:
    return REACTION.aside(f"No.{number}")


@dataclass(frozen=True)
class Row:
    """The sums over the piles at one `position`, in mm. Rows count from the negative side."""

    number: int
    position: float
    vertical: float
    horizontal: float
    moment: float


@dataclass(frozen=True)
class Reactions:
    cap: PileCap
    load: CapLoad

    @cached_property
    def piles(self) -> list[Quantity]:
        """The vertical forces, in the order of the layout's centres."""
        if self.load.reactions_kN:
            entered = enumerate(self.load.reactions_kN, 1)
            return [given(f"R_{n}", R, "kN", _reaction_of(n)) for n, R in entered]
        count = given("n_p", self.cap.layout.count, "", Text("杭の本数", "Number of piles"))
        mean, shares = self.load.q.vertical_kN / count, map(self._moment_shares, Direction)
        return [
            define(f"R_{n}", total([mean, *x, *y]), "kN", _reaction_of(n))
            for n, (x, y) in enumerate(zip(*shares, strict=True), 1)
        ]

    @property
    def largest(self) -> Quantity:
        return max(self.piles, key=lambda reaction: reaction.value)

    def head_shears(self, direction: Direction) -> tuple[float, ...]:
        return self.load.head_shears(direction, self.cap.layout.count)

    def head_moments(self, direction: Direction) -> tuple[float, ...]:
        return self.load.head_moments(direction, self.cap.layout.count)

    def _moment_shares(self, direction: Direction) -> list[list[Expr]]:
        """What the moment adds to each pile."""
        positions, way = coordinates_mm(self.cap, direction), direction.value
        centroid = round(sum(positions) / len(positions), 5)
        squares = sum((p - centroid) ** 2 for p in positions) / 1e6
        moment: Expr = self.load.moment(direction)
        if at_heads := sum(self.head_moments(direction)):
            meaning = Text("全杭の杭頭モーメントの合計", "Sum of all head moments")
            moment -= Quantity(f"ΣM_t{way}", at_heads, "kN·m", meaning)
        if centroid:
            offset = Text(
                "フーチング中心から杭群図心までの距離", "Cap's centre to the piles' centroid"
            )
            moment -= self.load.q.vertical_kN * Quantity(f"e_{way}", centroid / 1e3, "m", offset)
        if not (squares and moment.value):
            return [[] for _ in positions]
        inertia = Quantity(
            f"Σ{way}²", squares, "m²", Text("全杭の距離の2乗和", "Sum of squares over all piles")
        )
        arm = Text("杭群図心からの距離", "Distance from the centroid")
        return [
            [moment * Quantity(way, (p - centroid) / 1e3, "m", arm) / inertia] for p in positions
        ]

    @cached_property
    def rows(self) -> dict[Direction, list[Row]]:
        return {direction: list(self._rows(direction)) for direction in Direction}

    def _rows(self, direction: Direction) -> Iterator[Row]:
        forces = (
            [R.value for R in self.piles],
            self.head_shears(direction),
            self.head_moments(direction),
        )
        positions = coordinates_mm(self.cap, direction)
        for number, position in enumerate(sorted(set(positions)), 1):
            piles = [index for index, at in enumerate(positions) if at == position]
            yield Row(number, position, *(sum(each[i] for i in piles) for each in forces))

    def moment(self, direction: Direction) -> float:
        """Of all head forces, about the centre of the underside."""
        return sum(row.vertical * row.position / 1e3 + row.moment for row in self.rows[direction])

    @cached_property
    def imbalance(self) -> tuple[Text, ...]:
        """Why these forces cannot be the real ones, if they do not balance the loads."""
        forces = [R.value for R in self.piles]
        noise = [0.5 + _SLACK * abs(R) for R in forces]
        sums = [(self.load.q.vertical_kN, sum(forces), sum(noise))]
        for direction in Direction:
            arms = zip(noise, coordinates_mm(self.cap, direction), strict=True)
            slack = sum(error * abs(at) / 1e3 for error, at in arms)
            slack += sum(0.5 + _SLACK * abs(Mt) for Mt in self.head_moments(direction))
            sums.append((self.load.moment(direction), self.moment(direction), slack))
        reason = Text(
            "杭頭の作用力の合計は {found} {unit} で，{name} {wanted} {unit} とつり合わない。",
            'The forces on the pile heads add up to {found} {unit}, but "{name}" is {wanted} {unit}.',
        )
        return tuple(
            reason.format(
                found=figure(found), wanted=figure(load.value), unit=load.unit, name=load.meaning
            )
            for load, found, slack in sums
            if abs(found - load.value) > slack
        )
