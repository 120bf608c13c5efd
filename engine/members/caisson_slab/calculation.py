"""Calculates a caisson's top slab: its verdict, its numbers, and on demand its sheet."""

from dataclasses import dataclass

from engine.members.caisson_slab.analysis import SlabCase
from engine.members.caisson_slab.checks import judge
from engine.members.caisson_slab.figures import SLAB_METHODS, case_figures
from engine.members.caisson_slab.model import CaissonSlab
from engine.members.caisson_slab.shear import LoadedSlab, SlabCaseValues
from engine.members.caisson_slab.sheet import write
from engine.sheet.result import Result
from engine.standard.choice import standard_of

__all__ = ["SLAB_METHODS", "LoadedSlab", "calculate"]


@dataclass(frozen=True)
class SlabValues:
    load_cases: list[SlabCaseValues]


def calculate(slab: CaissonSlab) -> Result[SlabValues]:
    std = standard_of(slab.standard)
    cases = [SlabCase(std, slab, load) for load in slab.all_cases]
    findings, values = judge(std, slab, cases), SlabValues([case.values for case in cases])
    verdict = findings.close()
    return Result(
        slab.name,
        values,
        verdict,
        lambda: write(slab, cases, verdict),
        lambda: [case_figures(case) for case in cases],
    )
