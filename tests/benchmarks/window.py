"""Times the real window: from a keystroke to painted plots, and from launch to the first paint.

python -m tests.benchmarks.window edits|launch
"""

import json
import os
import sys
import tempfile
import time

import numpy as np

# An input of each kind that moves every page.
EDITS = {
    "pile": "section.wall_mm",
    "pile-foundation": "head_depth_m",
    "pile-survey": "diameter_mm",
    "pile-cap": "thickness_mm",
    "caisson-slab": "thickness_mm",
    "columnar": "weight_kN",
}


def edits(application, window, repeats=3):
    """Every page of every member of `bridge`, which holds `pier`. Each edit follows a settled one.

    For each member: the times to painted plots and to the verdict, by the clock and by the
    processor. The latter leaves out whatever else the machine is doing.
    """
    from PySide6.QtCore import QEventLoop

    def run_until(done):
        """Sleeps in Qt's own loop, as the application does, and then lets the paint happen."""
        while not done():
            application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        for _ in range(2):
            application.processEvents()

    def now():
        return np.array([time.perf_counter(), time.process_time()])

    run_until(lambda: not window.overview.waiting)
    found = {}
    for kind, index in list(window.navigator.members):
        window.go_to(kind, index)
        tab, plotted, times = window.tab, [], []
        run_until(lambda tab=tab: not tab.busy)
        tab.plotted.connect(lambda plotted=plotted: plotted.append(True))
        path = tuple(EDITS[kind.key].split("."))
        editor, start = tab.form.editor(path), tab.binding.get(path)
        for page in list(tab.pages.pages) * max(repeats, 20 // len(tab.pages.pages)):
            tab.turn_to_page(page)
            run_until(lambda: True)
            plotted.clear()
            text, begun = str(round(start * (1 + 0.0001 * (len(times) + 1)), 6)), now()
            editor.setText(text)
            editor.textEdited.emit(text)
            run_until(lambda plotted=plotted: plotted)
            painted = now() - begun
            run_until(lambda tab=tab: tab.result is not None)
            times.append([*painted, *(now() - begun)])
            run_until(lambda tab=tab: not tab.busy)
        name = f"{tab.kind.title.en} {index + 1}"
        found[name] = np.percentile(times, 95, axis=0).tolist()
    return found


def main(what):
    os.environ.setdefault(
        "QT_QPA_PLATFORM",
        "" if os.environ.get("DISPLAY") or sys.platform != "linux" else "offscreen",
    )
    from pathlib import Path

    from gui.window.application import start

    with tempfile.TemporaryDirectory() as folder:
        application, window = start(None, Path(folder))
        application.processEvents()
        shown = time.time()
        while window.tab.busy:
            application.processEvents()
            time.sleep(0.002)
        application.processEvents()
        print(
            json.dumps(edits(application, window) if what == "edits" else [shown, time.time()]),
            flush=True,
        )
    os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1])
