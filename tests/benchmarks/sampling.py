"""One Monte Carlo run of the 3 × 3 case in a process of its own, so that its peak memory shows.

python -m tests.benchmarks.sampling SAMPLES REPEATS_OF_THE_RECORD ROWS PILES_PER_ROW
"""

import json
import re
import resource
import sys
import time
from pathlib import Path

from engine.api import PileFoundation
from engine.members.pile_foundation.dynamics.monte_carlo import run_monte_carlo
from engine.members.pile_foundation.dynamics.shaking import ShakenGroup
from engine.members.pile_foundation.springs.design import Design
from tests.benchmarks.measuring import case
from tests.reference.run_case import pile_group_data, shaken
from tests.support import CASES


def foundation(samples, repeats=1, rows=3, across=3):
    given = case("pile_group_3x3")
    data = pile_group_data(given | {"rows": rows, "piles_per_row": across}) | shaken(
        given, CASES / "synthetic_motion.csv"
    )
    data["dynamics"]["motion"]["record"]["accelerations_m_s2"] *= repeats
    data["dynamics"]["substeps"] = 1
    more = {"monte_carlo": True, "reliability": {"samples": samples, "target_beta": 3}}
    return PileFoundation(**data, **more, options={"element_length_m": 0.5})


def peak_megabytes():
    """On Linux, getrusage would report the parent's peak if that was higher."""
    if sys.platform == "linux":
        return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


if __name__ == "__main__":
    sampled = foundation(*map(int, sys.argv[1:]))
    ShakenGroup(Design(sampled)).shake()  # loads the compiled solver
    start = time.perf_counter()
    run_monte_carlo(sampled)
    print(json.dumps({"seconds": time.perf_counter() - start, "MB": peak_megabytes()}))
