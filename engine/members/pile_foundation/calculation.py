"""Calculates a pile foundation: analysis, checks, and the values for programs."""

from functools import partial

from engine.members.pile_foundation import sheet
from engine.members.pile_foundation.analysis import analyse
from engine.members.pile_foundation.checks import judge
from engine.members.pile_foundation.dynamics.scatter import scatters
from engine.members.pile_foundation.elastic.checks import displacement_limit
from engine.members.pile_foundation.head_joint.analysis import analyse_joint
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.members.pile_foundation.springs.design import Design
from engine.members.pile_foundation.values import FoundationValues, foundation_values
from engine.sheet.result import CaseFigures, Result


def _defaults(design: Design, values: FoundationValues) -> dict[str, float]:
    names = ("Kv_kN_m", "Ru_kN", "push_limit_kN", "pull_limit_kN")
    defaults = {f"springs.{name}": getattr(values, name) for name in names}
    if design.foundation.springs.Ru_kN is None:
        defaults["springs.qd_kPa"] = design.axial.qd.value
    defaults |= {f"segments.{p.number - 1}.EI_kNm2": p.EI.value for p in design.pile.parts}
    if design.foundation.reliability:
        Kv, limits, *_ = scatters(design.foundation, design.foundation.reliability)
        for name, scatter in (("Kv", Kv), ("axial_limit", limits)):
            defaults |= {
                f"reliability.{name}_mean": scatter.mean,
                f"reliability.{name}_cov": scatter.cov,
            }
    if values.head_joint:
        defaults["head_joint.virtual_diameter_mm"] = values.head_joint.virtual_diameter_mm
    options = design.foundation.options
    defaults["options.concrete_weight_kN_m3"] = options.concrete_weight_kN_m3
    defaults["options.modular_ratio"] = options.modular_ratio
    return defaults | {"options.displacement_limit_mm": displacement_limit(design).value}


def calculate(foundation: PileFoundation) -> Result[FoundationValues]:
    analysis = analyse(foundation)
    joint = analyse_joint(analysis)
    findings, values = judge(analysis, joint), foundation_values(analysis, joint)
    verdict = findings.close()
    return Result(
        foundation.name,
        values,
        verdict,
        partial(sheet.write, analysis, joint, values, verdict),
        partial(sheet.figures, analysis, joint),
        _defaults(analysis.design, values),
    )


def figures_alone(foundation: PileFoundation) -> list[CaseFigures]:
    analysis = analyse(foundation)
    return sheet.figures(analysis, analyse_joint(analysis))
