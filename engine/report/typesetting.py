"""Sets mathematical notation as boxes: fractions, roots, scripts and brackets by layout."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from engine.report.lettering import Face, Page
from engine.sheet.notation import Fence, Fraction, Part, Root, Row, Script, Sign

_AXIS = 0.33  # height of the fraction bar, in ems


@dataclass(frozen=True)
class Box:
    """`draw` takes the left end of the baseline."""

    width: float
    ascent: float
    descent: float
    draw: Callable[[Page, float, float], None]


def text_box(text: str, face: Face, pad: float = 0.0) -> Box:
    def draw(page: Page, x: float, y: float) -> None:
        face.draw(page, x + pad, y, text)

    return Box(face.width(text) + 2 * pad, 0.82 * face.size, 0.2 * face.size, draw)


def beside(boxes: Sequence[Box]) -> Box:
    def draw(page: Page, x: float, y: float) -> None:
        for box in boxes:
            box.draw(page, x, y)
            x += box.width

    ascent, descent = max(box.ascent for box in boxes), max(box.descent for box in boxes)
    return Box(sum(box.width for box in boxes), ascent, descent, draw)


def set_row(row: Row, face: Face) -> Box:
    return beside(set_parts(row, face))


def set_parts(row: Row, face: Face) -> list[Box]:
    boxes: list[Box] = []
    base = None
    for part in row:
        boxes.append(_part(part, face, base))
        base = base if isinstance(part, Script) else boxes[-1]
    return boxes


def _part(part: Part, face: Face, before: Box | None) -> Box:
    match part:
        case Sign(","):
            return text_box(", ", face)
        case Sign(text):
            return text_box(text, face, {"·": -0.04, "×": 0.1}.get(text, 0.28) * face.size)
        case Fraction(above, below):
            return _fraction(set_row(above, face), set_row(below, face), face.size)
        case Root(body, degree):
            return _root(set_row(body, face), degree, face)
        case Script(body, raised):
            lift = (before.ascent if before else face.size) - 0.42 * face.size
            return _shifted(set_row(body, face.scaled(0.72)), lift if raised else -0.2 * face.size)
        case Fence(body, bars):
            return _fence(set_row(body, face), bars, face)
        case _:
            return text_box(part, face)


def _shifted(box: Box, lift: float) -> Box:
    return Box(
        box.width, box.ascent + lift, box.descent - lift, lambda p, x, y: box.draw(p, x, y + lift)
    )


def _fraction(above: Box, below: Box, em: float) -> Box:
    nested = max(above.ascent, below.ascent) > 1.3 * em  # its bar must outreach an inner one
    width, axis, gap = (
        max(above.width, below.width) + (0.5 + 0.7 * nested) * em,
        _AXIS * em,
        0.14 * em,
    )
    up, down = axis + gap + above.descent, axis - gap - below.ascent

    def draw(page: Page, x: float, y: float) -> None:
        above.draw(page, x + (width - above.width) / 2, y + up)
        page.line(x + 0.1 * em, y + axis, x + width - 0.1 * em, y + axis)
        below.draw(page, x + (width - below.width) / 2, y + down)

    return Box(width, up + above.ascent, below.descent - down, draw)


def _root(body: Box, degree: int, face: Face) -> Box:
    em = face.size
    lead, top = (0.7 if degree == 2 else 0.85) * em, body.ascent + 0.12 * em

    def draw(page: Page, x: float, y: float) -> None:
        foot, hook, start = y - body.descent, y - body.descent + 0.5 * em, x + lead
        points = [
            (start - 0.65 * em, hook - 0.08 * em),
            (start - 0.52 * em, hook),
            (start - 0.32 * em, foot),
            (start - 0.06 * em, y + top),
            (start + body.width + 0.05 * em, y + top),
        ]
        page.lines([(*a, *b) for a, b in pairwise(points)])
        if degree != 2:
            face.scaled(0.58).draw(page, start - 0.62 * em, hook + 0.12 * em, str(degree))
        body.draw(page, start, y)

    return Box(lead + body.width + 0.15 * em, top + 0.08 * em, body.descent, draw)


def _fence(body: Box, bars: bool, face: Face) -> Box:
    em = face.size
    if not bars and body.ascent + body.descent < 1.6 * em:
        return beside([text_box("(", face, -0.04 * em), body, text_box(")", face, -0.04 * em)])
    room = 0.45 * em

    def draw(page: Page, x: float, y: float) -> None:
        low, high, bow = y - body.descent, y + body.ascent, 0.0 if bars else 0.32 * em
        third = (high - low) / 4
        for tip, side in ((x + 0.8 * room, -1), (x + 1.2 * room + body.width, 1)):
            tip += 0.15 * em * side * bars
            page.bezier(
                tip, low, tip + side * bow, low + third, tip + side * bow, high - third, tip, high
            )
        body.draw(page, x + room, y)

    return Box(body.width + 2 * room, body.ascent, body.descent, draw)
