"""Pile reactions under a rigid cap, and the forces that they put on the column's faces."""

from dataclasses import dataclass
from functools import cached_property

from engine.inputs.choices import Direction
from engine.members.pile_cap.model import CapLoad, PileCap
from engine.sheet.expression import Expr, Quantity, define, given, mm_to_m, total
from engine.sheet.source import OURS
from resources.translations import Text

REACTION = Text("杭反力", "Pile reaction")


@dataclass(frozen=True)
class Row:
    """A row of piles outside a column face: its distance from the face, and its reaction."""

    arm: Quantity
    force: Quantity


@dataclass(frozen=True)
class Reactions:
    cap: PileCap
    load: CapLoad

    @cached_property
    def piles(self) -> list[Quantity]:
        """In the order of the layout's centres."""
        if self.load.reactions_kN:
            entered = enumerate(self.load.reactions_kN, 1)
            return [
                given(f"R_{number}", R, "kN", REACTION.aside(f"No.{number}"))
                for number, R in entered
            ]
        n = given("n", self.cap.layout.count, "", Text("杭の本数", "Number of piles"))
        shares = [self._moment_shares(direction) for direction in Direction]
        return [
            define(
                f"R_{number}",
                total([self.load.q.vertical_kN / n, *shares[0][x], *shares[1][y]]),
                "kN",
                REACTION.aside(f"No.{number}"),
                OURS,
            )
            for number, (x, y) in enumerate(self.cap.layout.centres_mm(), 1)
        ]

    @property
    def largest(self) -> Quantity:
        return max(self.piles, key=lambda reaction: reaction.value)

    def _moment_shares(self, direction: Direction) -> dict[float, list[Expr]]:
        """What the moment adds to a pile, by the position of its row."""
        layout, axis = self.cap.layout, direction.value
        positions = layout.positions_mm(direction)
        centroid = layout.centroid_mm(direction)
        moment: Expr = self.load.moment(direction)
        if moment.value == 0 and centroid == 0:
            return {position: [] for position in positions}
        if centroid:
            offset = Text("柱心から杭群図心までの距離", "Column to the centroid of the piles")
            moment -= self.load.q.vertical_kN * Quantity(f"e_{axis}", centroid / 1e3, "m", offset)
        squares = layout.squares_m2(direction)
        inertia = Quantity(f"I_{axis}", squares, "m²", Text("全杭の距離の2乗和", "Sum of squares"))
        arm = Text("杭群図心からの距離", "Distance from the centroid")
        return {
            p: [moment * Quantity(axis, (p - centroid) / 1e3, "m", arm) / inertia]
            for p in positions
        }

    def faces(self, direction: Direction) -> list[list[Row]]:
        """For each face of the column that has piles outside it, their rows, outermost first."""
        axis, face = list(Direction).index(direction), self.cap.span(direction).column.value / 2
        forces: dict[float, float] = {}
        for centre, reaction in zip(self.cap.layout.centres_mm(), self.piles, strict=True):
            forces[centre[axis]] = forces.get(centre[axis], 0.0) + reaction.value
        faces = []
        for side in (1, -1):
            beyond = sorted(((side * p - face, F) for p, F in forces.items()), reverse=True)
            name = f"{'+' if side > 0 else '−'}{direction.value}"
            force = Text(
                "{side}側，外から{i}列目の杭反力の合計", "Sum of reactions, {side} side, row {i}"
            )
            arm = Text("柱面からその列までの距離", "Column face to that row")
            faces.append(
                [
                    Row(
                        Quantity(f"l_{i}", distance, "mm", arm),
                        Quantity(f"F_{i}", F, "kN", force.format(side=name, i=i)),
                    )
                    for i, (distance, F) in enumerate(beyond, 1)
                    if distance > 0
                ]
            )
        return [rows for rows in faces if rows]


def largest_moment(rows: list[Row], *, hogging: bool = False) -> Quantity:
    """At the face, or at a row, where it peaks if the reactions change sign."""
    moments = [
        (
            total(row.force * row.arm for row in rows),
            Text("柱面の曲げモーメント", "Moment at the column face"),
        )
    ]
    at_row = Text("外から{i}列目の杭位置の曲げモーメント", "Moment at row {i} from the outside")
    moments += [
        (total(row.force * (row.arm - rows[i].arm) for row in rows[:i]), at_row.format(i=i + 1))
        for i in range(1, len(rows))
    ]
    M, meaning = (min if hogging else max)(moments, key=lambda moment: moment[0].value)
    return define("M_d", -mm_to_m(M) if hogging else mm_to_m(M), "kN·m", meaning, OURS)


def face_shears(rows: list[Row]) -> list[Quantity]:
    """The shear just inside each row."""
    meaning = Text("作用せん断力", "Shear force")
    return [
        define("S_d", total(row.force for row in rows[: last + 1]), "kN", meaning, OURS)
        for last in range(len(rows))
    ]
