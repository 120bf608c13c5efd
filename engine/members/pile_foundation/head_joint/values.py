"""The values of the head joint. The field names are JSON keys."""

from dataclasses import dataclass

from engine.members.pile_foundation.head_joint.analysis import Joint, Level2Case, ServiceCase
from engine.sheet.expression import Quantity


def _value(quantity: Quantity | None) -> float | None:
    return quantity.value if quantity else None


@dataclass(frozen=True)
class VirtualSectionValues:
    axial_kN: float
    neutral_axis_mm: float | None
    concrete_MPa: float
    bar_tension_MPa: float
    bar_compression_MPa: float


@dataclass(frozen=True)
class JointCaseValues:
    name: str
    axial_max_kN: float
    axial_min_kN: float
    shear_kN: float
    moment_kNm: float
    vertical_bearing_MPa: float
    vertical_punching_MPa: float
    horizontal_bearing_MPa: float
    horizontal_punching_MPa: float
    virtual_section: list[VirtualSectionValues]

    @classmethod
    def of(cls, case: ServiceCase) -> "JointCaseValues":
        most, least, shear, moment = (
            q.value for q in (case.most, case.least, case.shear, case.moment)
        )
        sigma_cv, tau_v, sigma_ch, tau_h = (q.value for q in case.footing_stresses)
        virtual = [
            VirtualSectionValues(
                N.value, s.neutral_axis, s.concrete, s.bar_tension, s.bar_compression
            )
            for N, s in case.virtual
        ]
        return cls(case.name, most, least, shear, moment, sigma_cv, tau_v, sigma_ch, tau_h, virtual)


@dataclass(frozen=True)
class JointRowValues:
    """`rows` count from 1, on the negative side."""

    rows: list[int]
    axial_kN: float
    head_moment_kNm: float
    pile_My_kNm: float
    demand_kNm: float
    virtual_My_kNm: float


@dataclass(frozen=True)
class JointLevel2Values:
    name: str
    foundation_yields: bool
    pull_kN: float
    shear_kN: float
    horizontal_punching_MPa: float | None
    moments: list[JointRowValues]

    @classmethod
    def of(cls, case: Level2Case) -> "JointLevel2Values":
        moments = [
            JointRowValues(
                m.rows, m.axial_kN, m.head_kNm, m.pile_yield_kNm, m.demand_kNm, m.virtual_yield_kNm
            )
            for m in case.moments
        ]
        pull, shear = case.pull.value, case.shear.value
        return cls(case.name, case.foundation_yields, pull, shear, _value(case.punching), moments)


@dataclass(frozen=True)
class JointValues:
    virtual_diameter_mm: float
    bar_area_mm2: float | None
    bond_length_mm: float | None
    anchorage_needed_mm: float | None
    anchorage_room_mm: float | None
    weld_needed_mm: float | None
    load_cases: list[JointCaseValues]
    level2_cases: list[JointLevel2Values]

    @classmethod
    def of(cls, joint: Joint) -> "JointValues":
        bars = joint.detail.bars
        return cls(
            joint.detail.Do.value,
            bars.area.value if bars else None,
            bars.bond_length.value if bars else None,
            bars.anchorage_needed.value if bars else None,
            _value(bars.anchorage_room) if bars else None,
            _value(bars.weld_needed) if bars else None,
            [JointCaseValues.of(case) for case in joint.service],
            [JointLevel2Values.of(case) for case in joint.level2],
        )
