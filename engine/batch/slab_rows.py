"""Rows of `pile-cap`, `punching`, `deep-beam` and `caisson-slab`."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from engine.batch.row import Outcome, Row
from engine.inputs.choices import Outline
from engine.inputs.errors import Problem
from engine.inputs.model import fields_of, number_of
from engine.inputs.spec import Number
from engine.members.caisson_slab.model import CaissonSlab, SlabLoad
from engine.members.caisson_slab.shear import LoadedSlab
from engine.members.caisson_slab.strength import STEEL_PERCENTAGE, UnitStrength
from engine.members.common.materials import ConcreteStrength, RebarYield
from engine.members.common.slab_limits import depth_problems, steel_problems
from engine.members.pile_cap.bending import Flexure, FourPiles
from engine.members.pile_cap.model import (
    Aggregate,
    EffectiveDepth,
    PileCap,
    Thickness,
)
from engine.members.pile_cap.punching import (
    CRITICAL_PERIMETER,
    LOADED_PERIMETER,
    OUTER_PERIMETER,
    Punching,
)
from engine.sheet.check import outside
from engine.sheet.expression import PI, define
from engine.standard.shear import STEEL_RATIO
from resources.translations import Text

_STEEL = Text("引張鉄筋量", "Tension steel")
_CLEAR_SPAN = replace(number_of(CaissonSlab, "clear_span_mm"), only=())
SteelArea = Annotated[float, Number(_STEEL, "a_t", "mm²", 10, 1e7)]
SteelPerMetre = Annotated[float, replace(number_of(CaissonSlab, "steel_y_mm2_per_m"), label=_STEEL)]
Plate = Annotated[float, Number(Text("載荷板の幅", "Loading plate"), "r", "mm", 10, 100_000)]


class PileCapRow(Row):
    RESULTS = ("aij_kN", "yield_line_kN", "yan_kN", "blevot_kN", "ohtsuki_kN")

    cap_width_mm: Annotated[
        float, replace(number_of(PileCap, "width_y_mm"), label=Text("フーチング幅", "Cap width"))
    ]
    effective_depth_mm: EffectiveDepth
    column_mm: Annotated[
        float,
        replace(number_of(PileCap, "column_y_mm"), label=Text("柱幅", "Column width"), only=()),
    ]
    pile_spacing_mm: Annotated[
        float, Number(Text("杭間隔", "Pile spacing"), "l_p", "mm", 100, 30_000)
    ]
    steel_area_mm2: SteelArea
    fy_MPa: RebarYield
    fc_MPa: ConcreteStrength

    def problems(self) -> Iterator[Problem]:
        if not self.column_mm < self.pile_spacing_mm < self.cap_width_mm:
            cause = Text(
                "柱幅より大きく，フーチング幅より小さくしてください。",
                "It must lie between the column's width and the cap's.",
            )
            yield Problem(("pile_spacing_mm",), cause)
        concrete = self.fc_MPa * self.cap_width_mm * self.effective_depth_mm
        yield from steel_problems("steel_area_mm2", self.steel_area_mm2 * self.fy_MPa, concrete)

    def formulas(self) -> FourPiles:
        q = self.q
        section = Flexure(
            q.cap_width_mm, q.effective_depth_mm, q.steel_area_mm2, q.fy_MPa, q.fc_MPa
        )
        return FourPiles(section, q.column_mm, q.pile_spacing_mm)

    def calculate(self) -> Outcome:
        four = self.formulas()
        return Outcome(
            [load.value for load in four.yield_loads()], four.alpha_remarks + four.untested
        )


class PunchingRow(Row):
    """A square plate on a wide slab, with γb = 1.3 and fs = Fc/30 as in the published table."""

    RESULTS = ("jsce_kN", "aij_kN", "simplified_kN", "extended_kN")

    thickness_mm: Thickness
    effective_depth_mm: EffectiveDepth
    plate_mm: Plate
    steel_area_mm2_per_m: SteelPerMetre
    compression_steel_area_mm2_per_m: Annotated[
        float, Number(Text("圧縮鉄筋量", "Compression steel"), "A′_s", "mm²/m", 0, 200_000)
    ]
    fc_MPa: ConcreteStrength
    aggregate_mm: Aggregate

    def problems(self) -> Iterator[Problem]:
        return depth_problems(self.effective_depth_mm, self.thickness_mm)

    def calculate(self) -> Outcome:
        q = self.q
        d, steels = (
            q.effective_depth_mm,
            (q.steel_area_mm2_per_m, q.compression_steel_area_mm2_per_m),
        )
        p, p_compression = (define("p", steel / (1000 * d), "", STEEL_RATIO) for steel in steels)
        u = define("u", 4 * q.plate_mm, "mm", LOADED_PERIMETER)
        up = define("u_p", u + PI * d, "mm", CRITICAL_PERIMETER)
        uh = define("u_h", u + 2 * PI * q.thickness_mm, "mm", OUTER_PERIMETER)
        slab = Punching(u, d, q.thickness_mm, q.fc_MPa, p, p_compression, q.aggregate_mm, up, uh)
        gamma_b = define("γ_b", 1.3, "", Text("部材係数", "Member factor"))
        return Outcome(
            [V.value for V in slab.strengths(gamma_b, q.fc_MPa / 30)], slab.aggregate_remarks
        )


class DeepBeamRow(Row):
    RESULTS = ("niwa_kN", "deep_beam_kN", "footing_kN")

    width_mm: Annotated[float, Number(Text("はり幅", "Beam width"), "b", "mm", 50, 100_000)]
    effective_depth_mm: EffectiveDepth
    steel_area_mm2: SteelArea
    plate_mm: Plate
    clear_span_mm: Annotated[float, replace(_CLEAR_SPAN, low=0)]
    fc_MPa: ConcreteStrength

    def calculate(self) -> Outcome:
        q = self.q
        b, d, av = q.width_mm, q.effective_depth_mm, q.clear_span_mm
        unit = UnitStrength(
            q.fc_MPa, define("p_w", 100 * q.steel_area_mm2 / (b * d), "%", STEEL_PERCENTAGE), d
        )
        strengths = (unit.niwa(av, q.plate_mm), unit.deep_beam(av), unit.footing(av))
        return Outcome(
            [v.value * b.value / 1e3 for v in strengths], outside("av/d", av.value / d.value, 0, 2)
        )


class CaissonSlabRow(Row):
    """A round or square pier, with no safety factors."""

    RESULTS = ("deep_beam_kN", "footing_kN", "alpha_reduced_kN", "reduced_perimeter_kN")

    shape: Annotated[Outline, fields_of(CaissonSlab)["shape"].spec]
    pier_mm: Annotated[
        float,
        replace(number_of(CaissonSlab, "pier_x_mm"), label=Text("橋脚幅", "Pier width"), only=()),
    ]
    clear_span_mm: Annotated[float, _CLEAR_SPAN]
    effective_depth_mm: EffectiveDepth
    steel_area_mm2_per_m: SteelPerMetre
    fc_MPa: ConcreteStrength
    eccentricity_mm: Annotated[float, Number(Text("偏心量", "Eccentricity"), "e", "mm", -1e5, 1e5)]

    def calculate(self) -> Outcome:
        sizes = {"pier_diameter_mm": self.pier_mm, "clear_span_mm": self.clear_span_mm}
        if self.shape is Outline.RECTANGLE:
            sizes = {f"pier_{way}_mm": self.pier_mm for way in "xy"}
            sizes |= {f"clear_span_{way}_mm": self.clear_span_mm for way in "xy"}
        sizes |= {f"effective_depth_{way}_mm": self.effective_depth_mm for way in "xy"}
        sizes |= {f"steel_{way}_mm2_per_m": self.steel_area_mm2_per_m for way in "xy"}
        # Only what the strengths depend on: a row has no thickness, support or loads.
        slab = CaissonSlab.model_construct(None, shape=self.shape, fc_MPa=self.fc_MPa, **sizes)
        loaded = LoadedSlab(
            slab, SlabLoad(name="e", vertical_kN=1000, moment_kNm=self.eccentricity_mm)
        )
        v = loaded.values
        strengths = (v.deep_beam_kN, v.footing_kN, v.alpha_reduced_kN, v.reduced_perimeter_kN)
        return Outcome(strengths, loaded.untested() if loaded.strength else (loaded.no_contact,))
