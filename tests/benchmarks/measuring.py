"""Timing, and the rows of the report."""

import json
import os
import statistics
import subprocess
import sys
import time

from tests.support import CASES, ROOT


def case(name):
    return json.loads((CASES / f"{name}.json").read_text())["input"]


def timed(work, repeats=5):
    """The median time in seconds, and the last answer."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), answer


def in_turn(own, peer, rounds=25):
    """The median time of each, and the peer's answer. Taking turns, both meet the same load."""
    ours, theirs = [], []
    for _ in range(rounds):
        ours.append(timed(own, 15)[0])
        seconds, answer = timed(peer)
        theirs.append(seconds)
    return statistics.median(ours), statistics.median(theirs), answer


def in_own_process(module, *arguments, environment=None):
    """What `python -m tests.benchmarks.<module>` prints last, as JSON."""
    command = [sys.executable, "-m", f"tests.benchmarks.{module}", *map(str, arguments)]
    printed = subprocess.check_output(command, cwd=ROOT, env=os.environ | (environment or {}))
    return json.loads(printed.splitlines()[-1])


def difference(ours, theirs, tolerance):
    worst = max(abs(a / b - 1) for a, b in zip(ours, theirs, strict=True))
    if worst > tolerance:
        raise SystemExit(f"The answers differ by {worst:.1%}, so the times cannot be compared.")
    return f"{100 * worst:.2f} %"


def row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def header(*names):
    print()
    row(*names)
    row(*["---"] * len(names))


def ms(seconds):
    return f"{1e3 * seconds:,.{1 if seconds < 0.1 else 0}f} ms"
