"""Times the real window: from a keystroke to painted plots, and from launch to the first paint.

python -m tests.benchmarks.window edits|launch
"""

import json
import os
import sys
import tempfile
import time

from engine.sheet.page import page_title

EDITS = (
    ("pile", 0, "section.wall_mm", 90),
    ("pile-foundation", 0, "head_depth_m", 1.5),
    ("pile-foundation", 2, "head_depth_m", 1.5),
    ("pile-foundation", 3, "head_depth_m", 1.5),
    ("pile-foundation", 4, "head_depth_m", 1.5),
    ("pile-survey", 0, "diameter_mm", 600),
    ("pile-cap", 0, "effective_depth_mm", 1600),
    ("caisson-slab", 0, "effective_depth_x_mm", 2300),
    ("columnar", 0, "reinforcement.bar_pitch_mm", 180),
)


def edits(application, window):
    """Each edit is made once the one before has settled."""
    from PySide6.QtCore import QAbstractEventDispatcher, QEventLoop

    from engine.project.kinds import KINDS

    holds, woke, dispatcher = [], [time.perf_counter()], QAbstractEventDispatcher.instance()
    dispatcher.awake.connect(lambda: woke.append(time.perf_counter()))
    dispatcher.aboutToBlock.connect(lambda: holds.append(time.perf_counter() - woke[-1]))

    def held(work):
        start = time.perf_counter()
        work()
        holds.append(time.perf_counter() - start)

    def run_until(done):
        """Sleeps in Qt's own loop, as the application does, and then lets the paint happen."""
        while not done():
            woke.append(time.perf_counter())
            application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            holds.append(time.perf_counter() - woke[-1])
        for _ in range(2):
            held(application.processEvents)

    found = {}
    for key, page, path, start in EDITS:
        window.tabs.turn_to(next(kind for kind in KINDS if kind.key == key))
        tab, plotted, times = window.tab, [], []
        run_until(lambda tab=tab: not tab.busy)
        tab.turn_to_page(tab.cases.itemText(page))
        run_until(lambda: True)
        holds.clear()
        tab.plotted.connect(lambda plotted=plotted: plotted.append(True))
        editor = tab.form.editor(tuple(path.split(".")))
        for step in range(1, 41):
            plotted.clear()
            begun, text = (
                time.perf_counter(),
                str(round(start * (1 + 0.0005 * step + 0.0001 * page), 6)),
            )
            editor.setText(text)
            held(lambda editor=editor, text=text: editor.textEdited.emit(text))
            run_until(lambda plotted=plotted: plotted)
            times.append(time.perf_counter() - begun)
            run_until(lambda tab=tab: not tab.busy)
        assert tab.result is not None
        found[f"{tab.kind.title.en}: {page_title(tab.figures.page).en}"] = (
            sorted(times)[37],
            max(holds),
        )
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
