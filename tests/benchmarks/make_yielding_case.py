"""Writes tests/reference/cases/yielding_piles.json: the 3 × 3 case with piles that yield, by OpenSees.

    python -m tests.benchmarks.make_yielding_case

The M-φ corners are input to both programs. They are the engine's, which other tests check.
"""

import json

import openseespy.opensees as ops

from engine.api import PileFoundation
from engine.members.pile.kinds import pile_kind
from engine.standard.choice import standard_of
from tests.benchmarks.opensees_group import Group
from tests.reference.run_case import pile_group_data
from tests.support import CASES

if __name__ == "__main__":
    given = json.loads((CASES / "pile_group_3x3.json").read_text())["input"]
    section = PileFoundation(**pile_group_data(given)).segments[0].section
    forces = (given["dead_load_kN"] / 9, 0.0)
    given["moment_curvature"] = [
        pile_kind(standard_of(), section).key_points(force).corners for force in forces
    ]
    curve = Group(given, 0.05).push([0.001 * step for step in range(1, 401)])
    case = {
        "source": f"OpenSees {ops.version()}, 0.05 m elements, 1 mm steps",
        "input": given,
        "expected": {
            "curve": [curve[step - 1] for step in (10, 25, 50, 75, 100, 150, 200, 300, 400)]
        },
    }
    (CASES / "yielding_piles.json").write_text(json.dumps(case, indent=1) + "\n")
