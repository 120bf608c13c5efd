"""Collects garbage on the UI thread alone: in a worker it would destroy widgets off their thread."""

import gc

from PySide6.QtCore import QObject, QTimer

# More objects than any one result has, so that a result on show is seldom searched.
_MANY = 200_000
_ROUNDS_TO_A_FULL_SEARCH = 200


def take_over(parent: QObject) -> None:
    gc.disable()
    timer = QTimer(parent, interval=1000)
    timer.timeout.connect(_collect_if_many)
    timer.start()


def _collect_if_many() -> None:
    if gc.get_count()[0] > _MANY:
        collect()


def collect() -> None:
    """It costs least between one result's end and the next one's making, when little is alive."""
    gc.collect(2 if gc.get_count()[2] > _ROUNDS_TO_A_FULL_SEARCH else 1)


def settle_in() -> None:
    """What is loaded by now stays, and a search through it would hold the window for 0.1 s."""
    gc.freeze()
