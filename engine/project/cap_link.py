"""What a pile cap takes from its pile foundation."""

from engine.inputs.draft import Draft
from engine.inputs.parsing import parse_draft
from engine.members.pile_cap.loads import JointAssumptions
from engine.members.pile_foundation.model.foundation import PileFoundation

# The fields that come of solving the foundation, and so are results and no inputs.
SOLVED = frozenset({"load_cases", "foundation", "Kv_kN_m"})


def from_foundation(source: Draft, _: Draft) -> Draft:
    from engine.members.pile_foundation.cap_loads import cap_inputs  # loads the solver

    foundation = parse_draft(PileFoundation, source)
    inputs = cap_inputs(foundation)
    if joint := foundation.head_joint:
        assumed = joint.model_dump(include=set(JointAssumptions.model_fields))
        inputs["foundation"]["head_joint"] = assumed
    return {
        "pile_diameter_mm": foundation.diameter_mm,
        "layout": foundation.layout.model_dump(mode="json"),
        **inputs,
    }
