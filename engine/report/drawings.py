"""Drawings as vector graphics."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportlab.lib.colors import HexColor

from engine.report.flow import LEFT, WIDTH, Strip
from engine.report.lettering import GOTHIC, TINY, Face, Page
from engine.sheet.draughting import Style, draught
from engine.sheet.drawing import Drawing, Point
from resources.translations import Language

_HEIGHT = 250.0
_LINE_SCALE = 0.7  # a style's width is in screen pixels


@dataclass
class PdfSurface:
    page: Page
    text_height: float = 7.5

    def _set(self, colour: str, width: float, dashes: Sequence[float], fill: str | None) -> None:
        self.page.saveState()
        self.page.setStrokeColor(HexColor(colour))
        self.page.setLineWidth(width)
        self.page.setLineJoin(1)
        if dashes:
            self.page.setDash(list(dashes))
        if fill:
            self.page.setFillColor(HexColor(fill))

    def polyline(
        self,
        points: Sequence[Point],
        colour: str,
        width: float,
        dashes: Sequence[float] = (),
        fill: str | None = None,
        closed: bool = False,
    ) -> None:
        self._set(colour, width, dashes, fill)
        path = self.page.beginPath()
        path.moveTo(*points[0])
        for point in points[1:]:
            path.lineTo(*point)
        if closed:
            path.close()
        self.page.drawPath(path, fill=int(fill is not None))
        self.page.restoreState()

    def path(self, points: Sequence[Point], style: Style, closed: bool = False) -> None:
        dashes, fill = (3, 1.5) if style.dashed else (), style.fill if closed else None
        self.polyline(points, style.line, _LINE_SCALE * style.width, dashes, fill, closed)

    def circle(self, centre: Point, radius: float, style: Style) -> None:
        self._set(
            style.line, _LINE_SCALE * style.width, (3, 1.5) if style.dashed else (), style.fill
        )
        self.page.circle(*centre, radius, fill=int(style.fill is not None))
        self.page.restoreState()

    def text(self, at: Point, text: str, colour: str, upright: bool = False) -> None:
        self.page.saveState()
        self.page.setFillColor(HexColor(colour))
        self.page.translate(*at)
        if upright:
            self.page.rotate(90)
        Face(GOTHIC, self.text_height).draw(self.page, 0, -0.36 * self.text_height, text, 0.5)
        self.page.restoreState()

    def text_width(self, text: str) -> float:
        return Face(GOTHIC, self.text_height).width(text)


def drawing_strip(drawing: Drawing, language: Language) -> Strip:
    legend = drawing.legend(language) if drawing.legend else ""

    def draw(page: Page, top: float) -> None:
        page.saveState()
        page.translate(LEFT, top - _HEIGHT)
        draught(drawing, PdfSurface(page), (WIDTH, _HEIGHT), language)
        TINY.draw(page, WIDTH / 2, -8, legend, 0.5)
        page.restoreState()

    return Strip(_HEIGHT + (11 if legend else 0), draw, 4, keep_with_next=True)
