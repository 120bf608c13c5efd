"""Rows of `pile-section` and `pile-shear`."""

from collections.abc import Iterator
from dataclasses import astuple, fields, replace
from typing import Annotated

from engine.batch.row import Outcome, Row
from engine.inputs.errors import InputError, Problem, refusal
from engine.inputs.model import number_of
from engine.inputs.parsing import parse
from engine.inputs.spec import EMPTY, Number
from engine.mechanics.section.bending import require_in_range
from engine.members.common.key_points import KeyPointValues
from engine.members.common.materials import (
    CONCRETE_MODULUS,
    REBAR_YIELD,
    ConcreteStrength,
    FlexuralTensile,
)
from engine.members.pile import shear
from engine.members.pile.kinds import kind_class, pile_kind
from engine.members.pile.model import (
    AXIAL,
    CONFINEMENT,
    DEDUCT_STEEL,
    DIAMETER,
    PRESTRESS,
    SHEAR_SPAN,
    TYPE,
    WALL,
    PcBars,
    PileSection,
    PileType,
    circle_problems,
    wall_problems,
)
from engine.members.pile.rebars import Rebars, Spiral
from engine.sheet.expression import total
from engine.standard.choice import standard_of
from engine.standard.pile_shear import AXIAL_FACTOR, Hoops
from resources.translations import Text

_NONE = Text("なし", "none")
_PC, _BARS = Text("PC鋼材", "PC bars"), Text("軸方向鉄筋", "Deformed bars")


def _optional(spec: Number, group: Text | None = None) -> Number:
    """Empty or 0 where the pile has no such steel. `group` tells alike labels apart."""
    return replace(spec, low=0, empty=_NONE, label=spec.label.aside(group) if group else spec.label)


_PC_CIRCLE = number_of(PcBars, "circle_mm")
_PC_AREA = _optional(number_of(PcBars, "area_mm2"))
_REBAR_AREA = _optional(number_of(Rebars, "area_mm2"))
_COLUMNS = {"circle_mm": "circle_mm", "count": "bars", "area_mm2": "area_mm2", "fy_MPa": "fy_MPa"}
_GROUPS = {
    "pc_bars": {key: f"pc_{name}" for key, name in (_COLUMNS | {"fu_MPa": "fu_MPa"}).items()},
    "rebars": {key: f"rebar_{name}" for key, name in _COLUMNS.items()},
}
_SHARED = (
    "diameter_mm",
    "fc_MPa",
    "Ec_MPa",
    "flexural_tensile_MPa",
    "confinement_MPa",
    "deduct_steel",
)


class PileSectionRow(Row):
    RESULTS = tuple(field.name for field in fields(KeyPointValues))

    diameter_mm: Annotated[float, DIAMETER]
    wall_mm: Annotated[float, WALL]
    prestress_MPa: Annotated[float, PRESTRESS]
    fc_MPa: ConcreteStrength
    Ec_MPa: Annotated[float, CONCRETE_MODULUS]
    flexural_tensile_MPa: FlexuralTensile = None
    pc_circle_mm: Annotated[float | None, _optional(_PC_CIRCLE, _PC)] = None
    pc_bars: Annotated[int | None, _optional(number_of(PcBars, "count"), _PC)] = None
    pc_area_mm2: Annotated[float | None, _PC_AREA] = None
    pc_fy_MPa: Annotated[float | None, _optional(number_of(PcBars, "fy_MPa"))] = None
    pc_fu_MPa: Annotated[float | None, _optional(number_of(PcBars, "fu_MPa"))] = None
    rebar_circle_mm: Annotated[float | None, _optional(number_of(Rebars, "circle_mm"), _BARS)] = (
        None
    )
    rebar_bars: Annotated[int | None, _optional(number_of(Rebars, "count"), _BARS)] = None
    rebar_area_mm2: Annotated[float | None, _REBAR_AREA] = None
    rebar_fy_MPa: Annotated[float | None, _optional(REBAR_YIELD)] = None
    confinement_MPa: Annotated[float, CONFINEMENT]
    deduct_steel: Annotated[bool, DEDUCT_STEEL] = True
    axial_kN: Annotated[float, AXIAL]

    def _has(self, group: str) -> bool:
        columns = _GROUPS[group]
        return any(getattr(self, columns[key]) for key in ("count", "area_mm2"))

    def problems(self) -> Iterator[Problem]:
        if not self._has("pc_bars") and (self.prestress_MPa or not self._has("rebars")):
            yield Problem(("pc_area_mm2",), EMPTY)

    def section(self) -> PileSection:
        """Steel and wall are as given. The type only has to be one that admits them."""
        data = {name: getattr(self, name) for name in _SHARED}
        data |= {
            group: {key: getattr(self, column) for key, column in columns.items()}
            for group, columns in _GROUPS.items()
            if self._has(group)
        }
        # The confinement is given, so this spiral enters no result.
        spiral = {"area_mm2": 100, "pitch_mm": 100, "fy_MPa": 345}
        if self._has("pc_bars"):
            data |= {"wall_mm": self.wall_mm, "prestress_MPa": self.prestress_MPa}
            data |= (
                {"pile_type": "PRC", "spiral": spiral}
                if self._has("rebars")
                else {"pile_type": "PHC"}
            )
        else:
            data |= {"pile_type": "cast-in-place", "spiral": spiral}
        try:
            section = parse(PileSection, data).model_copy(update={"wall_mm": self.wall_mm})
            if problems := list(section.problems()):
                raise InputError(problems)
        except InputError as error:
            raise InputError(Problem((_column(p),), p.cause) for p in error.problems) from None
        return section

    def calculate(self) -> Outcome:
        kind = pile_kind(standard_of(), self.section())
        require_in_range(kind.axial_range_kN, self.axial_kN, "axial_kN")
        [bending] = kind.bending([self.q.axial_kN])
        return Outcome(astuple(KeyPointValues.of(bending)), bending.remarks)


def _column(problem: Problem) -> str:
    group, *field = map(str, problem.path)
    return _GROUPS[group][field[0]] if field else group


class PileShearRow(Row):
    """Strengths as against tests: no member factors, and no reduction."""

    RESULTS = (
        "jra_kN",
        "jra_deep_kN",
        "jsce_kN",
        "jsce_deep_kN",
        "copita_kN",
        "modified_copita_kN",
    )

    pile_type: Annotated[PileType, TYPE]
    nominal_diameter_mm: Annotated[
        float, replace(DIAMETER, label=Text("呼び径", "Nominal diameter"))
    ]
    diameter_mm: Annotated[float, DIAMETER]
    wall_mm: Annotated[float, WALL]
    prestress_MPa: Annotated[float, PRESTRESS]
    fc_MPa: ConcreteStrength
    pc_circle_mm: Annotated[float, _PC_CIRCLE]
    pc_area_mm2: Annotated[float, replace(_PC_AREA, empty=None)]
    rebar_area_mm2: Annotated[float, replace(_REBAR_AREA, empty=None)]
    spiral_fy_MPa: Annotated[float | None, _optional(number_of(Spiral, "fy_MPa"))] = None
    spiral_area_mm2: Annotated[float | None, _optional(number_of(Spiral, "area_mm2"))] = None
    spiral_pitch_mm: Annotated[float | None, _optional(number_of(Spiral, "pitch_mm"))] = None
    shear_span_ratio: Annotated[float, SHEAR_SPAN]
    axial_kN: Annotated[float, AXIAL]
    cN: Annotated[float, Number(AXIAL_FACTOR, "c_N", "", 1, 2)] = 2.0

    @property
    def _spiral_counts(self) -> bool:
        return kind_class(self.pile_type).has_spiral

    def problems(self) -> Iterator[Problem]:
        yield from wall_problems(self.diameter_mm, self.wall_mm)
        yield from circle_problems(
            self.pc_circle_mm, self.diameter_mm, self.wall_mm, "pc_circle_mm"
        )
        if self.pc_area_mm2 + self.rebar_area_mm2 == 0:
            yield Problem(("pc_area_mm2",), EMPTY)
        for name in ("fy_MPa", "area_mm2", "pitch_mm") if self._spiral_counts else ():
            try:
                if number_of(Spiral, name).clean(getattr(self, f"spiral_{name}")) is None:
                    yield Problem((f"spiral_{name}",), EMPTY)
            except InputError as error:
                yield Problem((f"spiral_{name}",), error.problems[0].cause)

    def section(self) -> shear.ShearSection:
        q, hoops = self.q, None
        if self._spiral_counts:
            hoops = Hoops(q.spiral_area_mm2, q.spiral_pitch_mm, q.spiral_fy_MPa)
        steel = total([q.pc_area_mm2, q.rebar_area_mm2])
        return shear.ShearSection(
            q.diameter_mm,
            q.nominal_diameter_mm,
            q.wall_mm,
            q.fc_MPa,
            q.prestress_MPa,
            q.pc_circle_mm,
            steel,
            hoops,
        )

    def calculate(self) -> Outcome:
        pile, N, span, cN = self.section(), self.q.axial_kN, self.q.shear_span_ratio, self.q.cN
        if abs(pile.axial_stress(N).value) >= self.fc_MPa or shear.copita(pile, N, span).value <= 0:
            cause = Text(
                "軸力が断面の負担できる範囲の外です。", "It is beyond the section's range."
            )
            raise refusal(cause, "axial_kN")
        strengths = [
            shear.jra(standard_of(), pile, span, cN),
            shear.jra_deep(standard_of(), pile, span, cN),
            shear.jsce(pile, design=False),
            shear.jsce_deep(pile, span, design=False),
            shear.copita(pile, N, span),
            shear.modified_copita(pile, N, span),
        ]
        tested = kind_class(self.pile_type).shear_tested
        remarks = shear.untested(self.nominal_diameter_mm, span, tested_type=tested)
        return Outcome([strength.value for strength in strengths], remarks)
