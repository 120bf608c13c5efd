"""The working of one check or value. It opens on the answer, and each symbol unfolds from there."""

from html import escape

from PySide6.QtCore import QUrl, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from engine.sheet.check import Check, Status
from engine.sheet.expression import Quantity, quantities_in
from engine.sheet.notation import Fence, Fraction, Part, Root, Row, Script, Sign, equation, symbol
from gui.widgets.colours import STATUS, shade
from resources.translations import Language
from resources.translations import navigation as words
from resources.translations import window as window_words

# The place of a quantity in the tree: which side, and then which symbol of each formula.
Trail = tuple[int, ...]
_INDENT = 22


def markup(row: Row) -> str:
    return "".join(map(_markup, row))


def _term(row: Row) -> str:
    several = (
        any(isinstance(part, Sign | Fraction) for part in row)
        or sum(not isinstance(p, Script) for p in row) > 1
    )
    return f"({markup(row)})" if several else markup(row)


def _markup(part: Part) -> str:
    match part:
        case Sign(text):
            return ", " if text == "," else f" {escape(text)} "
        case Fraction(above, below):
            return f"({_term(above)} / {_term(below)})"
        case Root(body, degree):
            return f"{'' if degree == 2 else f'<sup>{degree}</sup>'}√({markup(body)})"
        case Script(body, raised):
            return f"<sup>{markup(body)}</sup>" if raised else f"<sub>{markup(body)}</sub>"
        case Fence(body, bars):
            return f"|{markup(body)}|" if bars else f"({markup(body)})"
        case _:
            return escape(part)


def _side(row: Row) -> str:
    whole_fraction = len(row) == 1 and isinstance(row[0], Fraction)
    return markup(row)[1:-1] if whole_fraction else markup(row)


def _parts(quantity: Quantity) -> list[Quantity]:
    used = quantities_in(quantity.definition) if quantity.definition else ()
    return list({(each.symbol, each.value): each for each in used}.values())


class WorkingView(QDialog):
    """Stays open beside the tab, and shows whichever result was clicked last."""

    input_wanted = Signal(object)
    sheet_wanted = Signal(object)

    def __init__(self, parent: QWidget, language: Language) -> None:
        super().__init__(parent)
        self._language = language
        self.subject: Check | Quantity | None = None
        self._open: set[Trail] = set()
        self.setWindowTitle(window_words.WORKING_TITLE(language))
        self.text = QTextBrowser(openLinks=False)
        font = self.font()
        font.setPixelSize(self.fontInfo().pixelSize() + 2)
        self.text.setFont(font)
        self.text.anchorClicked.connect(self._toggle)
        self.mend, self.sheet = (
            QPushButton(text(language), autoDefault=False)
            for text in (words.MEND, words.IN_THE_SHEET)
        )
        self.mend.clicked.connect(lambda: self.input_wanted.emit(self.subject))
        self.sheet.clicked.connect(lambda: self.sheet_wanted.emit(self.subject))
        buttons, layout = QHBoxLayout(), QVBoxLayout(self)
        buttons.addStretch(1)
        buttons.addWidget(self.mend)
        buttons.addWidget(self.sheet)
        layout.addWidget(self.text, 1)
        layout.addLayout(buttons)
        self.resize(680, 560)
        self.move(parent.mapToGlobal(parent.rect().topLeft()))

    def explain(self, subject: Check | Quantity) -> None:
        self.subject, self._open = subject, {(0,), (1,)}
        self.mend.setVisible(isinstance(subject, Check))
        self._write()
        self.show()

    def _toggle(self, link: QUrl) -> None:
        self._open ^= {tuple(map(int, link.fragment().split(".")))}
        bar = self.text.verticalScrollBar()
        position = bar.value()
        self._write()
        bar.setValue(position)

    def _write(self) -> None:
        subject = self.subject
        sides = (subject.demand, subject.capacity) if isinstance(subject, Check) else (subject,)
        lines = [self._verdict(subject)] if isinstance(subject, Check) else []
        lines += [self._unfolded(side, (index,)) for index, side in enumerate(sides) if side]
        if any(part.definition for side in sides if side for part in _parts(side)):
            lines.append(f"<p>{_faint(words.UNFOLD(self._language))}</p>")
        self.text.setHtml("".join(lines))

    def _verdict(self, check: Check) -> str:
        language, comparison = self._language, ""
        if check.demand and check.capacity:
            left, right = (
                f"{markup(symbol(side.symbol))} = {escape(number)}"
                for side, number in zip(
                    (check.demand, check.capacity), check.printed_sides, strict=True
                )
            )
            sign = "＞" if check.status is Status.NG else "≦"
            comparison = f"{left} {sign} {right} &emsp;&emsp; {words.RATIO(language)} {check.printed_ratio} &emsp; "
        title = check.title.aside(check.case) if check.case else check.title
        background, ink = map(shade, STATUS[check.status])
        return (
            f'<table width="100%" cellpadding="8" bgcolor="{background}"><tr><td style="color: {ink}">'
            f"<p><b>{escape(title(language))}</b></p>"
            f'<p style="white-space: pre-wrap">{comparison}'
            f"<b>{escape(check.status.label(language))}</b></p></td></tr></table>"
        ) + "".join(f"<p>※ {escape(remark(language))}</p>" for remark in check.remarks)

    def _unfolded(self, quantity: Quantity, trail: Trail) -> str:
        language, is_open = self._language, trail in self._open
        name, *steps, result = map(_side, equation(quantity))
        about = quantity.meaning
        if quantity.definition is None and not quantity.exact:
            about = about.aside(words.ANALYSED)
        if quantity.source and (is_open or quantity.definition is None):
            about += f" [{quantity.source.citation(language)}]"
        if quantity.definition:
            link = ".".join(map(str, trail))
            name = f'<a href="#{link}" style="text-decoration: none">{"▼" if is_open else "▶"} {name}</a>'
        else:
            name = f"\u3000 {name}"
        left = _INDENT * (len(trail) - 1)
        top = 12 if len(trail) == 1 else 4
        html = _line(f"{name} = {result} &emsp; {_faint(about(language))}", left, top)
        if is_open and quantity.definition:
            html += "".join(_line(f"= {step}", left + _INDENT, 4) for step in steps)
            html += "".join(
                self._unfolded(part, (*trail, index)) for index, part in enumerate(_parts(quantity))
            )
        return html


def _line(html: str, left: int, top: int) -> str:
    return f'<p style="margin: {top}px 0 0 {left}px; white-space: pre-wrap">{html}</p>'


def _faint(text: str) -> str:
    return f'<span style="color: {shade("#5f6368")}">{escape(text)}</span>'
