"""The key points of an M-φ curve, as JSON values."""

from dataclasses import dataclass

from engine.mechanics.section.bending import Bending


@dataclass(frozen=True)
class KeyPointValues:
    Mcr_kNm: float | None
    phi_cr_per_m: float | None
    My_kNm: float | None
    phi_y_per_m: float | None
    Mu_kNm: float
    phi_u_per_m: float

    @classmethod
    def of(cls, bending: Bending) -> "KeyPointValues":
        phi_cr, Mcr = bending.cracking.xy if bending.cracking else (None, None)
        phi_y, My = bending.first_yield.xy if bending.first_yield else (None, None)
        phi_u, Mu = bending.ultimate.xy
        return cls(Mcr, phi_cr, My, phi_y, Mu, phi_u)
