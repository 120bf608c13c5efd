"""The sections that are tried for each type and diameter, and the head bars that go with them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

from engine.base.numerals import typed
from engine.inputs.draft import Draft
from engine.inputs.errors import refusal
from engine.inputs.parsing import parse
from engine.members.pile.catalogue import catalogue_sections
from engine.members.pile.model import Pile, PileSection, PileType
from engine.project.comparison.model import Search
from engine.sheet.expression import Constant
from engine.standard.bars import BarSize
from engine.standard.edition import Standard
from engine.standard.footing import CONCRETE_MODULUS
from engine.standard.materials import STEEL_WEIGHT
from resources.translations import Text, verbatim

_GRAVITY = 9.80665
# A cage in a hollow pile: from the bore to the bars' centres, and their pitch over their size.
_CAGE_COVER_MM, _CAGE_PITCH = 70, 2.75
_CAGE_SIZES = (BarSize.D22, BarSize.D25, BarSize.D29, BarSize.D32, BarSize.D35)


@dataclass(frozen=True)
class Build:
    """`segment` is the raw data of a segment but for its length. `size` is of a solid pile's bars."""

    name: Text
    section: PileSection
    segment: Draft
    size: BarSize | None = None

    def steel_t_per_m(self, std: Standard) -> float:
        section = self.section
        area = sum(ring.area_mm2 for ring in section.rings)
        area += section.pc_bars.area_mm2 if section.pc_bars else 0
        if tube := section.tube:
            area += math.pi * (section.diameter_mm - tube.thickness_mm) * tube.thickness_mm
        if (spiral := section.spiral) and (main := section.rebars or section.pc_bars):
            turn = math.pi * (spiral.circle_mm or main.circle_mm)
            area += spiral.area_mm2 * turn / spiral.pitch_mm
        return area / 1e6 * std.value(STEEL_WEIGHT) / _GRAVITY


def _own(name: str, data: Draft, size: BarSize | None = None) -> Build:
    return Build(verbatim(name), parse(PileSection, data), {"section": data}, size)


def _even_count(circle_mm: float, pitch_mm: float) -> int:
    return 2 * int(math.pi * circle_mm / pitch_mm / 2)


def _cast_in_place(std: Standard, search: Search, diameter: float, size: BarSize) -> Build:
    circle = diameter - 2 * search.bar_cover_mm
    count, hoop = _even_count(circle, search.bar_pitch_mm), search.hoop_size
    data = {
        "pile_type": PileType.CAST_IN_PLACE.value,
        "diameter_mm": diameter,
        "concrete_grade": search.concrete_grade.value,
        "Ec_MPa": std.read(CONCRETE_MODULUS, Constant(search.concrete_grade.strength)).value,
        "rebars": {
            "bars": f"{count}-{size.value}",
            "cover_mm": search.bar_cover_mm,
            "grade": search.bar_grade.value,
        },
        "spiral": {
            "bars": f"{hoop.value}@{typed(search.hoop_pitch_mm)}",
            "grade": search.bar_grade.value,
            "circle_mm": circle + size.nominal_mm + hoop.nominal_mm,
        },
    }
    return _own(f"{count}-{size.value}", data, size)


def _pipe(search: Search, diameter: float, wall: float) -> Build:
    tube = {
        "thickness_mm": wall,
        "corrosion_mm": search.corrosion_mm,
        "grade": search.tube_grade.value,
    }
    data = {"pile_type": PileType.STEEL_PIPE.value, "diameter_mm": diameter, "tube": tube}
    return _own(f"t = {typed(wall)}", data)


def _catalogued(pile_type: PileType, diameter: float) -> list[Build]:
    grade = Text("{grade}種", "Class {grade}")
    return [
        Build(grade.format(grade=name[-1]), parse(PileSection, data["section"]), data)
        for name, data in catalogue_sections().items()
        if name.startswith(f"{pile_type.value} {typed(diameter)}-")
    ]


def builds(
    std: Standard, search: Search, pile_type: PileType, diameter: float, own: Sequence[Pile]
) -> list[Build]:
    """`own` are the project's sections. They serve the types of which we hold no catalogue."""
    match pile_type:
        case PileType.CAST_IN_PLACE:
            sizes = [size for size in BarSize if size.nominal_mm in search.bar_sizes]
            return [_cast_in_place(std, search, diameter, size) for size in sizes]
        case PileType.STEEL_PIPE:
            return [_pipe(search, diameter, wall) for wall in sorted(set(search.walls_mm))]
        case PileType.PHC | PileType.REINFORCED_PHC:
            found = _catalogued(pile_type, diameter)
            lack = Text("φ{D} の標準断面はありません。", "The catalogue has no pile of {D} mm.")
        case PileType.PRC | PileType.CPRC | PileType.SC:
            found = [
                Build(verbatim(pile.name), pile.section, {"section_from": pile.name})
                for pile in own
                if (pile.section.pile_type, pile.section.diameter_mm) == (pile_type, diameter)
            ]
            lack = Text(
                "φ{D} の{pile}の断面を，先に「杭の断面」で作成してください。",
                "First make a {pile} section of {D} mm, under Pile section.",
            )
        case _:
            assert_never(pile_type)
    if not found:
        raise refusal(lack.format(D=typed(diameter), pile=pile_type.label))
    return found


def head_bars(build: Build) -> list[tuple[Draft, Draft | None]]:
    """The outer and inner rings that may anchor this pile, from the least steel up."""

    def ring(size: BarSize, circle: float) -> Draft | None:
        count = _even_count(circle, _CAGE_PITCH * size.nominal_mm)
        fits = count >= 6 and circle >= 100
        return {"size": size.value, "count": count, "circle_mm": circle} if fits else None

    if build.size and (own := build.section.rebars):
        return [({"size": build.size.value, "count": own.count, "circle_mm": own.circle_mm}, None)]
    circle = 10 * math.floor((build.section.bore_mm - 2 * _CAGE_COVER_MM) / 10)
    cages: list[tuple[Draft, Draft | None]] = []
    for size in _CAGE_SIZES:
        if outer := ring(size, circle):
            cages.append((outer, None))
            if inner := ring(size, circle - 10 * math.ceil(2 * _CAGE_PITCH * size.nominal_mm / 10)):
                cages.append((outer, inner))
    return sorted(
        cages, key=lambda rings: sum(r["count"] * BarSize(r["size"]).area_mm2 for r in rings if r)
    )
