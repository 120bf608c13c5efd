"""Every benchmark, as the tables of docs/performance.md.

python installer/bootstrap.py benchmark [peers] [scaling] [window] [sheets]
"""

import statistics
import sys
import time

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
    header(
        "member of `bridge`, 95th percentile over its pages",
        "edit to painted plots",
        "of which processor time",
        "edit to the whole verdict",
        "of which processor time",
    )
    for name, times in in_own_process("window", "edits").items():
        row(name, *map(ms, times))
    launches = [(time.time(), in_own_process("window", "launch")) for _ in range(5)]
    header("from launch to", "median of 5")
    for index, name in enumerate(("a usable window", "the example's first curves")):
        row(
            name,
            f"{statistics.median(moments[index] - start for start, moments in launches):.2f} s",
        )


def sheets():
    from engine.files.examples import example_draft
    from engine.project.project import calculate_project, parse_project, with_monte_carlo
    from engine.report.document import make_report

    project = with_monte_carlo(parse_project(example_draft("bridge")))
    seconds, report = timed(lambda: make_report(project, calculate_project(project), "ja"), 3)
    header("sheets", "calculated and written, median of 3")
    row(f"bridge example, {report.pages} pages", f"{seconds:.2f} s")


PARTS = {part.__name__: part for part in (peers, scaling, window, sheets)}
if not set(sys.argv[1:]) <= set(PARTS):
    sys.exit(__doc__)
for name in sys.argv[1:] or PARTS:
    PARTS[name]()
