"""The values of a case from normal to Level 1. The field names are JSON keys."""

import math
from dataclasses import dataclass

from engine.mechanics.solver.lateral import Profile
from engine.members.pile_foundation.elastic.analysis import ElasticCase
from engine.members.pile_foundation.elastic.displacement_method import Footing
from engine.members.pile_foundation.springs.design import HeadForces


@dataclass(frozen=True)
class FootingValues:
    """`axial_kN` is the mean of the piles in each row, from the negative side.

    With batter piles, the head forces and the profile are those of the row with the most shear.
    """

    head: str
    K1_K2_K4: tuple[float, float, float]
    displacement_m: float
    settlement_m: float
    rotation_rad: float
    axial_kN: list[float]
    head_shear_kN: float
    head_moment_kNm: float
    profile: Profile
    ground_displacement_mm: float
    rows: list[HeadForces]

    @classmethod
    def of(cls, footing: Footing) -> "FootingValues":
        pile, (u, w, theta), (H, M) = footing.pile, footing.movement, footing.head_forces
        springs = (pile.K1.value, pile.K2.value, pile.K4.value)
        axial = [head.axial_kN for head in footing.heads]
        return cls(
            pile.head,
            springs,
            u.value,
            w.value,
            theta.value,
            axial,
            H.value,
            M.value,
            footing.profile,
            footing.sway_at_ground.value,
            footing.heads,
        )


@dataclass(frozen=True)
class PieceValues:
    head: str
    segment: int
    top_m: float
    bottom_m: float
    span_m: float
    shear_span_ratio: float
    shear_kN: float
    strength_kN: float
    critical_span_ratio: float | None
    fails_first: str | None


@dataclass(frozen=True)
class ElasticCaseValues:
    name: str
    heads: list[FootingValues]
    shear_spans: list[PieceValues]

    @classmethod
    def of(cls, case: ElasticCase) -> "ElasticCaseValues":
        found = [piece for each in case.pieces for piece in each]
        # One for each segment, under the smallest axial force.
        weakest = {p.part.number: p for p in sorted(found, key=lambda piece: -piece.axial.value)}
        critical = {number: piece.critical_ratio() for number, piece in weakest.items()}
        spans = [
            PieceValues(
                piece.footing.pile.head,
                piece.part.number,
                piece.top,
                piece.bottom,
                piece.a,
                piece.ratio.value,
                piece.demand.value,
                (piece.strength.mean or piece.strength.design).value,
                None if (limit := critical[piece.part.number]) == math.inf else limit,
                piece.fails_first(limit),
            )
            for piece in found
        ]
        return cls(case.name, [FootingValues.of(footing) for footing in case.footings], spans)
