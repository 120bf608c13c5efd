"""A slider along a load-displacement curve."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QHBoxLayout, QSlider, QWidget

from engine.sheet.result import Frames
from gui.widgets.editors import plain_label
from resources.translations import Language
from resources.translations import window as words


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Scrubber(QWidget):
    moved = Signal(object)

    def __init__(self, language: Language) -> None:
        super().__init__()
        self._language = language
        self._frames: Frames | None = None
        self.slider, self.caption = _Slider(Qt.Orientation.Horizontal), plain_label()
        self.slider.setAccessibleName(words.DEFORMED(language))
        self.caption.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 47))
        self.slider.valueChanged.connect(self._show)
        self.slider.sliderPressed.connect(self._show)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plain_label(words.DEFORMED(language)))
        layout.addWidget(self.slider, 1)
        layout.addWidget(self.caption)
        self.hide()

    def offer(self, frames: Frames | None) -> None:
        self._frames = None
        self.setVisible(frames is not None)
        if frames is not None:
            self.slider.setRange(0, frames.count - 1)
            self.slider.setValue(frames.start)
            self.caption.setText(frames.at(frames.start).caption(self._language))
        self._frames = frames

    def withdraw(self) -> None:
        """The curve is stale, so moving the slider must not bring it back."""
        self._frames = None

    def _show(self) -> None:
        if self._frames is not None:
            frame = self._frames.at(self.slider.value())
            self.caption.setText(frame.caption(self._language))
            self.moved.emit(frame)
