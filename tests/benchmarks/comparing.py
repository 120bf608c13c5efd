"""One comparison of about 1,000 candidates for the pier, with the start of its processes.

python -m tests.benchmarks.comparing
"""

import json
import time

from engine.files.examples import example_draft
from engine.project.comparison.run import compare, cores
from engine.project.comparison.saved import with_entry

SEARCH = {
    "piles": [
        {
            "pile_type": "cast-in-place",
            "method": "cast-in-place",
            "diameters_mm": [1000, 1200, 1500],
        },
        {"pile_type": "steel-pipe", "method": "inner-excavation", "diameters_mm": [800]},
    ]
}

if __name__ == "__main__":
    project = with_entry(example_draft("pier"), 0, search=SEARCH)
    start = time.perf_counter()
    outcomes = compare(project, 0).results().outcomes
    seconds = time.perf_counter() - start
    assert all(outcome.design for outcome in outcomes)
    candidates = sum(outcome.candidates for outcome in outcomes)
    print(json.dumps({"seconds": seconds, "candidates": candidates, "cores": cores()}))
