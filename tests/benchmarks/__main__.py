"""Every benchmark, as the tables of docs/performance.md.

python installer/bootstrap.py benchmark [peers] [scaling] [window] [comparison] [sheets]
"""

import statistics
import sys
import tempfile
import time
from functools import partial

from tests.benchmarks.measuring import header, in_own_process, ms, row, timed


def peers():
    from tests.benchmarks import against_peers

    against_peers.main()


def scaling():
    header("Monte Carlo", "time", "growth", "peak memory")
    sizes = {
        "100 samples, 3,000 steps, 9 piles": (100, 1, 3, 3),
        "10 × the samples": (1000, 1, 3, 3),
        "10 × the record": (100, 10, 3, 3),
        "10 × the piles": (100, 1, 9, 10),
    }
    first = None
    for name, size in sizes.items():
        run = in_own_process("sampling", *size)
        first = first or run["seconds"]
        row(
            name,
            f"{run['seconds']:.2f} s",
            f"{run['seconds'] / first:.1f} ×",
            f"{run['MB']:.0f} MB",
        )


def window():
    header("member", "pages", "edit to plots", "slowest page", "edit to verdict", "longest hold")
    for example in ("pier", "bridge", "redundancy"):
        for name, found in in_own_process("window", example).items():
            row(f"{example}: {name}", str(found.pop("pages")), *map(ms, found.values()))
    with tempfile.TemporaryDirectory() as folder:  # an installed program has its bytecode
        with_bytecode = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder}
        launch = partial(in_own_process, "window", "launch", environment=with_bytecode)
        launches = [(time.time(), launch()) for _ in range(6)][1:]
    header("from launch to", "median of 5")
    for index, name in enumerate(("a usable window", "the example's first curves")):
        row(
            name,
            f"{statistics.median(moments[index] - start for start, moments in launches):.2f} s",
        )


def comparison():
    header("pile comparison", "candidates", "cores", "median of 3")
    runs = [in_own_process("comparing") for _ in range(3)]
    seconds = statistics.median(run["seconds"] for run in runs)
    row("pier example", f"{runs[0]['candidates']:,}", str(runs[0]["cores"]), f"{seconds:.1f} s")


def sheets():
    from engine.files.examples import example_draft
    from engine.members.pile_foundation import solution
    from engine.project.project import parse_project
    from engine.report.document import write_sheets

    def write(example):
        solution._kept.clear()  # or the first run would have solved the cases for the rest
        return write_sheets(parse_project(example_draft(example)), "ja")

    header("sheets", "calculated and written, median of 3")
    for example in ("pier", "bridge"):
        seconds, report = timed(partial(write, example), 3)
        row(f"{example} example, {report.pages} pages", f"{seconds:.2f} s")


PARTS = {part.__name__: part for part in (peers, scaling, window, comparison, sheets)}
if not set(sys.argv[1:]) <= set(PARTS):
    sys.exit(__doc__)
for name in sys.argv[1:] or PARTS:
    PARTS[name]()
