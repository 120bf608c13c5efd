"""Times the real window: from a keystroke to plots and verdict, and from launch to the first paint.

python -m tests.benchmarks.window EXAMPLE|launch
"""

import json
import math
import os
import statistics
import sys
import tempfile
import time
from functools import partial

# An input of each kind of member that all of its pages depend on.
EDITED = {
    "pile": "section.wall_mm",
    "pile-foundation": "head_depth_m",
    "pile-survey": "diameter_mm",
    "pile-cap": "thickness_mm",
    "caisson-slab": "thickness_mm",
    "columnar": "length_m",
}
LEAST_EDITS, EDITS_A_PAGE = 40, 3


def percentile_95(times):
    return sorted(times)[math.ceil(0.95 * len(times)) - 1]


def edits(application, window, example):
    """Each edit is made once the one before has settled."""
    from PySide6.QtCore import QAbstractEventDispatcher, QEvent, QEventLoop, QObject

    from engine.project.kinds import KINDS

    holds, woke, dispatcher = [], [time.perf_counter()], QAbstractEventDispatcher.instance()
    dispatcher.awake.connect(lambda: woke.append(time.perf_counter()))
    dispatcher.aboutToBlock.connect(lambda: holds.append(time.perf_counter() - woke[-1]))

    class Paints(QObject):
        """Qt paints all that has changed in a window as it handles that window's UpdateRequest."""

        ended = 0.0

        def eventFilter(self, watched, event):
            if event.type() != QEvent.Type.UpdateRequest:
                return False
            watched.event(event)
            self.ended = time.perf_counter()
            return True

    window.installEventFilter(paints := Paints())

    def held(work):
        start = time.perf_counter()
        work()
        holds.append(time.perf_counter() - start)

    def run_until(done):
        """Sleeps in Qt's own loop, as the application does. Returns when the last paint ended."""
        while not done():
            woke.append(time.perf_counter())
            application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            holds.append(time.perf_counter() - woke[-1])
        for _ in range(2):
            held(application.processEvents)
        return paints.ended

    def measure(tab):
        pages = [figures.page for figures in tab.result.figures if figures.charts]
        path, plotted, to_plots, to_verdict = tuple(EDITED[tab.kind.key].split(".")), [], {}, []
        if not tab.binding.get(path):  # a head at the surface may have no ground left to sink into
            path = ("free_length_m",)
        editor, start = tab.form.editor(path), tab.binding.get(path) or 0.01
        tab.plotted.connect(note := lambda: plotted.append(time.perf_counter()))
        judged = []
        tab.judged.connect(note_verdict := lambda _: judged.append(time.perf_counter()))
        holds.clear()
        for step in range(max(LEAST_EDITS, EDITS_A_PAGE * len(pages))):
            tab.turn_to_page(page := pages[step % len(pages)])
            run_until(lambda: not tab.busy)
            plotted.clear()
            begun, text = time.perf_counter(), str(round(start * (1 + 0.0002 * (step + 1)), 6))
            editor.setText(text)
            held(partial(editor.textEdited.emit, text))
            painted = run_until(lambda: plotted or not tab.busy)
            assert painted > plotted[0]
            to_plots.setdefault(page, []).append(painted - begun)
            to_verdict.append(run_until(lambda: tab.result is not None or not tab.busy) - begun)
            assert paints.ended > judged[-1]
            run_until(lambda: not tab.busy)
            assert tab.result is not None
        tab.plotted.disconnect(note)
        tab.judged.disconnect(note_verdict)
        return {
            "pages": len(pages),
            "plots": percentile_95([each for times in to_plots.values() for each in times]),
            "slowest": max(map(statistics.median, to_plots.values())),
            "verdict": percentile_95(to_verdict),
            "hold": max(holds),
        }

    window.showNormal()  # a small offscreen desktop has made it smaller
    window.resize(1366, 768)
    window.files.open_example(example)
    found = {}
    for kind in KINDS:
        for index in range(len(window.document.get((kind.field,)) or ())):
            window.tabs.turn_to(kind)
            window.tab.members.choose(index)
            run_until(lambda: not (window.tab.busy or window.overview.waiting))
            found[f"{kind.title.en} {index + 1}"] = measure(window.tab)
    return found


def main(what):
    os.environ.setdefault(
        "QT_QPA_PLATFORM",
        "" if os.environ.get("DISPLAY") or sys.platform != "linux" else "offscreen",
    )
    from pathlib import Path

    from gui.launch import window_module

    with tempfile.TemporaryDirectory() as folder:
        application, window = window_module().start(None, Path(folder))
        sys.excepthook = sys.__excepthook__  # the window would only log a failure
        application.processEvents()
        shown = time.time()
        while window.tab.busy:
            application.processEvents()
            time.sleep(0.002)
        application.processEvents()
        print(
            json.dumps(
                [shown, time.time()] if what == "launch" else edits(application, window, what)
            ),
            flush=True,
        )
    os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1])
