"""Asks which component of a motion file to take, and for whatever the file does not state."""

from typing import Any

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWidget

from engine.base.numerals import figure, read_number, typed
from engine.files.motion_file import MotionFile
from engine.files.motion_units import UNITS
from engine.inputs.errors import InputError
from gui.widgets.editors import Chooser, plain_label
from gui.widgets.messages import ConfirmDialog
from resources.translations import Language
from resources.translations import importing as own_words
from resources.translations import window as words


class MotionDialog(ConfirmDialog):
    """`record` is what will be stored, once nothing is missing."""

    def __init__(self, parent: QWidget, language: Language, motion: MotionFile, name: str) -> None:
        super().__init__(parent, language, words.IMPORT_MOTION_TITLE)
        self._motion, self._name = motion, name
        self.record: dict[str, Any] | None = None
        self.component, self.unit, self.step = (
            Chooser(),
            Chooser(),
            QLineEdit(typed(motion.dt) if motion.dt else ""),
        )
        self.component.list_names(list(motion.components), 0)
        self.unit.offer([(unit.replace("2", "²"), unit) for unit in UNITS], motion.unit)
        self.unit.setEnabled(motion.unit is None)
        self.step.setEnabled(motion.dt is None)
        form = QFormLayout()
        form.addRow(plain_label(name))
        for label, editor in (
            (words.COMPONENT, self.component),
            (words.UNIT, self.unit),
            (words.TIME_STEP, self.step),
        ):
            form.addRow(label(language), editor)
        self.body.addLayout(form)
        self.anyway = QCheckBox(own_words.USE_ANYWAY(language))
        self.body.addWidget(self.anyway)
        self.component.currentIndexChanged.connect(lambda _: self.anyway.setChecked(False))
        for changed in (
            self.component.currentIndexChanged,
            self.unit.currentIndexChanged,
            self.step.textChanged,
            self.anyway.toggled,
        ):
            changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        step = None if self._motion.dt else read_number(self.step.text())
        cautions = self._motion.cautions(self.component.currentText())
        warnings = [each(self.language) for each in (*self._motion.remarks, *cautions)]
        self.anyway.setVisible(bool(cautions))
        try:
            self.record = self._motion.given(self.unit.currentData(), step).as_record(
                self.component.currentText(), self._name
            )
        except InputError as error:
            self.record = None
            self.report(
                "\n".join([error.message(self.language, with_key=False), *warnings]), ready=False
            )
            return
        values = self.record["accelerations_m_s2"]
        summary = words.MOTION_SUMMARY.format(n=len(values), peak=figure(max(map(abs, values))))
        self.report(
            "\n".join([summary(self.language), *warnings]),
            ready=not cautions or self.anyway.isChecked(),
        )
