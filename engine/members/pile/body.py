"""Builds the cross-section of a concrete pile from its inputs."""

from engine.base.numerals import figure
from engine.inputs.errors import refusal
from engine.mechanics.materials.concrete import SECTION_METHOD, Es
from engine.mechanics.materials.laws import MildSteel, PrestressedSteel
from engine.mechanics.section.analysis import SectionAnalysis
from engine.mechanics.section.bending import Bending, BendingSection, Transformed
from engine.mechanics.section.geometry import Bars, CrossSection, Tube, bar_circle, ring
from engine.members.pile.model import PcBars, PileSection, SteelTube
from engine.members.pile.spiral import confining_stress
from engine.sheet.expression import PI, Quantity, define, total
from engine.standard.concrete_laws import concrete_model, flexural_tensile_strength
from engine.standard.edition import Standard, remembered
from resources.translations import Text

_AREA = Text("杭の断面積", "Area of the section")
_INERTIA = Text("杭の断面二次モーメント", "Second moment of the section")


def diameter(section: PileSection) -> Quantity:
    """The outer diameter, less what corrosion takes from a tube."""
    D = section.q.diameter_mm
    if section.tube is None or section.tube.corrosion_mm == 0:
        return D
    meaning = Text("腐食代を除いた外径", "Diameter after corrosion")
    return define("D_e", D - 2 * section.tube.q.corrosion_mm, "mm", meaning)


def wall(section: PileSection) -> Quantity:
    if section.wall_mm is None:
        return define("t", section.q.diameter_mm / 2, "mm", Text("中実断面の肉厚", "Wall, solid"))
    if section.tube is None or section.tube.corrosion_mm == 0:
        return section.q.wall_mm
    meaning = Text("腐食代を除いた肉厚", "Wall after corrosion")
    return define("t_e", section.q.wall_mm - section.tube.q.corrosion_mm, "mm", meaning)


def gross_area(D: Quantity, t: Quantity) -> Quantity:
    return define("A_c", PI * t * (D - t), "mm²", _AREA)


def gross_inertia(D: Quantity, t: Quantity) -> Quantity:
    fourth_powers = D**4 if 2 * t.value == D.value else D**4 - (D - 2 * t) ** 4
    return define("I_c", PI * fourth_powers / 64, "mm⁴", _INERTIA)


def tube_properties(section: PileSection, tube: SteelTube) -> tuple[Quantity, Quantity, Quantity]:
    """The tube's inner diameter, area and second moment."""
    D, inner = diameter(section), section.q.diameter_mm - 2 * tube.q.thickness_mm
    Di = define("D_i", inner, "mm", Text("鋼管の内径", "Inner diameter of the tube"))
    area = define("A_t", PI * (D**2 - Di**2) / 4, "mm²", Text("鋼管の断面積", "Area of the tube"))
    meaning = Text("鋼管の断面二次モーメント", "Second moment of the tube")
    return Di, area, define("I_t", PI * (D**4 - Di**4) / 64, "mm⁴", meaning)


def confinement(section: PileSection, by_spiral: bool) -> Quantity | None:
    if section.confinement_MPa is not None:
        return section.q.confinement_MPa
    return confining_stress(section, section.spiral) if section.spiral and by_spiral else None


def _prestrain(section: PileSection, bars: PcBars, Ac: Quantity) -> Quantity:
    prestress, Ap = section.q.prestress_MPa, bars.q.area_mm2
    concrete = Ac - Ap if section.deduct_steel else Ac
    strain = define(
        "ε_pe",
        prestress * concrete / (Ap * Es) + prestress / section.q.Ec_MPa,
        "",
        Text("PC鋼材の初期ひずみ", "Prestrain of the PC bars"),
        SECTION_METHOD,
    )
    if strain.value * Es.value >= bars.fy_MPa:
        cause = Text(
            "このプレストレスではPC鋼材の応力度が {stress} N/mm² となり，降伏点を超えます。"
            "PC鋼材の断面積（全本数の合計）を確認してください。",
            "This prestress puts {stress} N/mm² into the PC bars, beyond their yield stress. "
            "Check their area, which is the total of all bars.",
        )
        raise refusal(cause.format(stress=figure(strain.value * Es.value)), "prestress_MPa")
    return strain


@remembered
def pile_body(std: Standard, section: PileSection, confined: bool) -> BendingSection:
    """`confined` says whether the spiral confines the concrete."""
    D, t, Ec, fc = diameter(section), wall(section), section.q.Ec_MPa, section.q.fc_MPa
    Ac, Ic = gross_area(D, t), gross_inertia(D, t)
    steels: list[Bars | Tube] = []
    working = []
    if pc := section.pc_bars:
        working.append(_prestrain(section, pc, Ac))
        steel = PrestressedSteel(pc.fy_MPa, pc.fu_MPa, working[0].value)
        steels.append(bar_circle(steel, pc.circle_mm, pc.count, pc.area_mm2))
    if bars := section.rebars:
        steels += [
            bar_circle(MildSteel(bars.fy_MPa), r.circle_mm, r.count, r.area_mm2)
            for r in section.rings
        ]
    circles = [group.q for group in (section.pc_bars, *section.rings) if group]
    steel_area = total(group.area_mm2 for group in circles)
    steel_inertia = total(group.area_mm2 * group.circle_mm**2 / 8 for group in circles)
    concrete_diameter = D
    if section.tube:
        concrete_diameter, steel_area, steel_inertia = tube_properties(section, section.tube)
        steels.append(Tube(MildSteel(section.tube.fy_MPa), ring(D.value, concrete_diameter.value)))

    concrete = concrete_model(std, fc, Ec, confinement(section, confined))
    patches = ring(concrete_diameter.value, section.bore_mm)
    transformed = Transformed.of(
        (Ac, Ic),
        (steel_area, steel_inertia),
        D / 2,
        Ec,
        flexural_tensile_strength(std, fc, section.flexural_tensile_MPa),
        section.q.prestress_MPa if section.pc_bars else None,
    )
    geometry = CrossSection(concrete.law, patches, steels, section.deduct_steel)
    return BendingSection(SectionAnalysis(geometry), transformed, concrete, working)


@remembered
def key_points(std: Standard, section: PileSection, confined: bool, axial_kN: float) -> Bending:
    """For an axial force within the section's range."""
    N = Quantity("N", axial_kN, "kN", Text("軸力", "Axial force"))
    return pile_body(std, section, confined).bending([N])[0]
