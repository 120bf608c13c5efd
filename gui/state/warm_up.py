"""Gets the solver ready at launch, so that the first foundation need not wait for its compile."""

from engine.files.examples import example_draft
from engine.inputs.parsing import parse_draft
from engine.project.kinds import COLUMNAR, PILE_FOUNDATION, calculate

_PULSE = {"name": "pulse", "dt_s": 0.01, "accelerations_m_s2": [0, 1, 0, -1, 0]}
_BRIEFLY = {
    "alternatives": [],
    "monte_carlo": False,
    "dynamics": {
        "substeps": 1,
        "motion": {"source": "imported", "ground_class": "III", "record": _PULSE},
    },
}


def warm_up() -> None:
    """One pushover of each kind and a very short time history reach every compiled function."""
    example = example_draft("redundancy")[PILE_FOUNDATION.field][0]
    del example["pile_bending"]  # by default the piles yield
    _ = calculate(parse_draft(PILE_FOUNDATION.model, example | _BRIEFLY)).figures

    caisson = example_draft(COLUMNAR.key)[COLUMNAR.field][0]
    calculate(parse_draft(COLUMNAR.model, caisson | {"load_cases": caisson["load_cases"][:1]}))
