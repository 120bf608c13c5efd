"""Stresses in the pile body against the allowable ones."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.mechanics.materials.laws import STEEL_MODULUS
from engine.mechanics.section.working_stress import working_stresses
from engine.mechanics.solver.lateral import Profile
from engine.members.pile_foundation.elastic.displacement_method import Footing
from engine.members.pile_foundation.springs.lateral import SECOND_HAND
from engine.members.pile_foundation.springs.pile import Part
from engine.sheet.check import Check
from engine.sheet.expression import Quantity, define, given, greatest, kN_to_N, kNm_to_Nmm
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.sheet.source import OURS
from engine.standard.conditions import Condition
from resources.translations import Text

_INCREASE = {Condition.NORMAL: 1.0, Condition.STORM: 1.25, Condition.LEVEL_1: 1.5}
_COMPRESSION = Text("曲げ圧縮応力度", "Bending compression")
_TENSION = Text("曲げ引張応力度", "Bending tension")
_AXIAL = Text("軸圧縮応力度", "Axial compression")
_STEEL = Text("鋼材の応力度", "Steel stress")


def peak_between(profile: Profile, values: Sequence[float], top: float, bottom: float) -> float:
    """The largest size of `values`, which stand at the profile's nodes, between two depths."""
    depths = np.array(profile.depth_m)
    at = np.concatenate([[top, bottom], depths[(depths > top) & (depths < bottom)]])
    return float(np.abs(np.interp(at, depths, values)).max())


@dataclass(frozen=True)
class _Forces:
    head: Text
    N: Quantity
    M: Quantity


def _forces(footings: Sequence[Footing], part: Part) -> list[_Forces]:
    """The part's largest moment, with the largest and the smallest axial force of the heads."""
    found = []
    for footing in footings:
        head, profile = footing.pile.head.label, footing.profile
        peak = peak_between(profile, profile.moment_kNm, part.top, part.bottom)
        M = Quantity(
            "M", peak, "kN·m", Text("区間の最大曲げモーメント", "Largest moment in it").aside(head)
        )
        found += [
            _Forces(head, Quantity(N.symbol, N.value, N.unit, N.meaning.aside(head)), M)
            for N in footing.axial_extremes
        ]
    return found


def check_stresses(sheet: Section, footings: Sequence[Footing], part: Part) -> None:
    load, section = footings[0].load, part.segment.section
    increase = given(
        "k",
        _INCREASE[load.condition],
        "",
        Text("許容応力度の割増し係数", "Increase of the allowable stresses"),
    )

    def allowable(symbol: str, normal: float, meaning: Text) -> Quantity:
        limit = Text("許容値", "allowable")
        base = given(
            f"{symbol}0", normal, "N/mm²", meaning.aside(Text("常時の許容値", "allowable, normal"))
        )
        return define(symbol, increase * base, "N/mm²", meaning.aside(limit), SECOND_HAND)

    forces, entered = _forces(footings, part), part.segment.concrete_allowable_MPa or 27
    compression = allowable("σ_ca", entered, _COMPRESSION)
    if section.rebars or section.tube:
        stresses = _cracked(sheet, footings[0], part, forces)
        limits = [compression, allowable("σ_sa", part.segment.steel_allowable_MPa or 0, _STEEL)]
        keys = ["concrete_stress", "steel_stress"]
    else:
        stresses = _uncracked(part, forces)
        limits = [
            compression,
            _allowable_tension(section.prestress_MPa or 0, load.condition),
            allowable("σ_na", round(23 * min(entered / 27, 1), 1), _AXIAL),
        ]
        keys = ["concrete_stress", "tensile_stress", "axial_stress"]
        if entered < 27:
            lowered = Text(
                "許容軸圧縮応力度は，入力した許容曲げ圧縮応力度の 23/27 倍とする。",
                "the axial limit is 23/27 of the entered limit in bending.",
            )
            sheet.say(lowered.about(part.name), OURS)
    introduction = Text(
        "最も厳しい組合せの応力度と許容値は次のとおり。", "the worst stresses and their limits."
    )
    sheet.work(introduction.about(part.name), *stresses, *limits)
    for key, stress, limit in zip(keys, stresses, limits, strict=True):
        sheet.add(
            Check(f"{key}_{part.number}", stress.meaning.aside(part.name), load.name, stress, limit)
        )


def _allowable_tension(prestress: float, condition: Condition) -> Quantity:
    seismic = 5.0 if prestress >= 7.8 else 3.0 if prestress >= 3.9 else 0.0
    value = seismic if condition is Condition.LEVEL_1 else 0.0
    return given("σ_ta", value, "N/mm²", _TENSION.aside(Text("許容値", "allowable")), SECOND_HAND)


def _uncracked(part: Part, forces: list[_Forces]) -> list[Quantity]:
    body, prestress = part.body.transformed, part.segment.section.q.prestress_MPa
    Z = define(
        "Z_e",
        body.inertia / body.edge,
        "mm³",
        Text("換算断面係数", "Section modulus").aside(part.name),
    )
    candidates = [
        (
            define(
                "σ_c",
                prestress + kN_to_N(f.N) / body.area + kNm_to_Nmm(f.M) / Z,
                "N/mm²",
                _COMPRESSION,
            ),
            define(
                "σ_t",
                greatest(kNm_to_Nmm(f.M) / Z - prestress - kN_to_N(f.N) / body.area, 0),
                "N/mm²",
                _TENSION,
            ),
            define("σ_n", prestress + kN_to_N(f.N) / body.area, "N/mm²", _AXIAL),
        )
        for f in sorted(forces, key=lambda f: (f.N.value, -f.M.value))
    ]
    return [max(kind, key=lambda stress: stress.value) for kind in zip(*candidates, strict=True)]


def _cracked(sheet: Section, footing: Footing, part: Part, forces: list[_Forces]) -> list[Quantity]:
    geometry, ratio = part.body.analysis.section, STEEL_MODULUS / part.segment.section.Ec_MPa
    if part.cast_in_place:
        geometry, ratio = (
            replace(geometry, deduct_steel=False),
            footing.design.foundation.options.modular_ratio,
        )
    stresses = [working_stresses(geometry, ratio, 1e3 * f.N.value, 1e6 * f.M.value) for f in forces]
    method = Text(
        "コンクリートの引張を無視した弾性断面として応力度を求める（ヤング係数比 {n}）。",
        "the stresses are those of an elastic section with no tension in the concrete (modular ratio {n}).",
    )
    sheet.say(method.format(n=f"{ratio:.3g}").about(part.name))
    header: list[Cell] = [
        Text("杭頭", "Head"),
        Symbol("N", "kN"),
        Symbol("M", "kN·m"),
        Symbol("σ_c", "N/mm²"),
        Symbol("σ_s", "N/mm²"),
    ]
    rows: list[list[Cell]] = [
        [f.head, f.N, f.M, *pair] for f, pair in zip(forces, stresses, strict=True)
    ]
    sheet.add(Table(Text("応力度", "Stresses").aside(part.name), header, rows))
    concrete, steel = np.max(stresses, axis=0)
    return [
        Quantity("σ_c", concrete, "N/mm²", _COMPRESSION),
        Quantity("σ_s", steel, "N/mm²", _STEEL),
    ]
