"""Draws a page of our own sheets on a QPainter as outlines. Qt can only render a PDF to a bitmap.

Letters are outlines too: Windows has fonts of the same names as ours, which a driver could take
instead. A page with anything that is not known here is reported, and never drawn in part.
"""

import re
from dataclasses import dataclass, field, replace
from typing import Any

from pypdf import PageObject
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPainterPath, QPen, QRawFont, QTransform

import resources

_EM = 1000  # a PDF gives widths in thousandths of the size
_JOINS = (Qt.PenJoinStyle.SvgMiterJoin, Qt.PenJoinStyle.RoundJoin, Qt.PenJoinStyle.BevelJoin)
_CAPS = (Qt.PenCapStyle.FlatCap, Qt.PenCapStyle.RoundCap, Qt.PenCapStyle.SquareCap)
_FONT_FILES = {file.stem: file for file in (resources.GOTHIC_FONT, resources.MINCHO_FONT)}


class Unknown(Exception):
    pass


@dataclass(frozen=True)
class Mark:
    """A path, in the page's points from its lower left once `transform` is applied."""

    path: QPainterPath
    transform: QTransform
    fill: QColor | None
    pen: QPen | None

    def draw(self, painter: QPainter, page: QTransform) -> None:
        painter.setTransform(self.transform * page)
        if self.fill is not None:
            painter.fillPath(self.path, self.fill)
        if self.pen is not None:
            painter.strokePath(self.path, self.pen)


class _Subset:
    """Up to 256 letters of one of our fonts, each with its outline and width."""

    def __init__(self, font: Any) -> None:
        file = _FONT_FILES.get(font["/BaseFont"].partition("+")[2])
        if file is None:
            raise Unknown(font["/BaseFont"])
        face = QRawFont(str(file), _EM, QFont.HintingPreference.PreferNoHinting)
        if not face.isValid():
            raise Unknown(file.name)
        table = font["/ToUnicode"].get_data().partition(b"beginbfchar")[2]
        self._letters = {
            int(code, 16): face.pathForGlyph(face.glyphIndexesForString(chr(int(letter, 16)))[0])
            for code, letter in re.findall(rb"<(\w\w)> <(\w{4,5})>", table)
        }
        self._widths = [float(width) for width in font["/Widths"]]

    def outline(self, codes: bytes) -> tuple[QPainterPath, float]:
        path, x = QPainterPath(), 0.0
        path.setFillRule(Qt.FillRule.WindingFill)
        for code in codes:
            if code not in self._letters:
                raise Unknown(code)
            path.addPath(self._letters[code].translated(x, 0))
            x += self._widths[code]
        return path, x


@dataclass
class _State:
    transform: QTransform = field(default_factory=QTransform)
    fill: QColor = field(default_factory=lambda: QColor("black"))
    stroke: QColor = field(default_factory=lambda: QColor("black"))
    width: float = 1
    join: int = 0
    cap: int = 0
    dashes: tuple[float, ...] = ()
    phase: float = 0
    font: str = ""
    size: float = 0

    def pen(self) -> QPen:
        pen = QPen(self.stroke, self.width, c=_CAPS[self.cap], j=_JOINS[self.join])
        pen.setMiterLimit(10)
        if self.dashes:  # Qt counts them in widths, and in pairs
            unit = self.width or 1
            pen.setDashPattern([length / unit for length in self.dashes * 2])
            pen.setDashOffset(self.phase / unit)
        return pen


def _colour(levels: list[float]) -> QColor:
    red, green, blue = levels * 3 if len(levels) == 1 else levels
    return QColor.fromRgbF(red, green, blue)


def _extend(path: QPainterPath, operator: str, numbers: list[Any]) -> None:
    steps: dict[str, Any] = {
        "m": path.moveTo,
        "l": path.lineTo,
        "c": path.cubicTo,
        "re": path.addRect,
        "h": path.closeSubpath,
    }
    steps[operator](*numbers)


class Outlines:
    """For the pages of one document."""

    def __init__(self) -> None:
        self._subsets: dict[str, _Subset] = {}

    def _subset(self, page: Any, name: str) -> _Subset:
        if name not in self._subsets:
            self._subsets[name] = _Subset(page["/Resources"]["/Font"][name])
        return self._subsets[name]

    def marks(self, page: PageObject) -> list[Mark]:
        """Raises Unknown."""
        contents = page.get_contents()
        marks: list[Mark] = []
        state, saved, path, text = _State(), list[_State](), QPainterPath(), QTransform()
        for operands, code in contents.operations if contents is not None else ():
            numbers = [float(each) for each in operands if isinstance(each, int | float)]
            match operator := code.decode():
                case "Tj":
                    letters, width = self._subset(page, state.font).outline(
                        operands[0].original_bytes
                    )
                    scale = state.size / _EM
                    place = QTransform.fromScale(scale, -scale) * text * state.transform
                    marks.append(Mark(letters, place, state.fill, None))
                    text = QTransform.fromTranslate(width * scale, 0) * text
                case "Tf":
                    state.font, state.size = operands[0], numbers[0]
                case "BT" | "Tm":
                    text = QTransform(*numbers)
                case "m" | "l" | "c" | "re" | "h":
                    _extend(path, operator, numbers)
                case "S" | "f" | "f*" | "B" | "B*":
                    odd = operator.endswith("*")
                    path.setFillRule(Qt.FillRule.OddEvenFill if odd else Qt.FillRule.WindingFill)
                    fill = None if operator == "S" else state.fill
                    pen = None if operator[0] == "f" else state.pen()
                    marks.append(Mark(path, state.transform, fill, pen))
                    path = QPainterPath()
                case "n":
                    path = QPainterPath()
                case "q":
                    saved.append(replace(state))
                case "Q":
                    state = saved.pop()
                case "cm":
                    state.transform = QTransform(*numbers) * state.transform
                case "g" | "rg":
                    state.fill = _colour(numbers)
                case "G" | "RG":
                    state.stroke = _colour(numbers)
                case "w":
                    state.width = numbers[0]
                case "j":
                    state.join = int(numbers[0])
                case "J":
                    state.cap = int(numbers[0])
                case "d":
                    state.dashes, state.phase = tuple(map(float, operands[0])), numbers[0]
                case "ET" | "TL" | "BDC" | "BMC" | "EMC":  # these draw nothing
                    pass
                case _:
                    raise Unknown(operator)
        return marks
