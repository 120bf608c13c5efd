"""Workings and checks on the page: formula, substitution, result, limit and verdict."""

from collections.abc import Iterator, Sequence

from engine.report.flow import INDENT, LEFT, RIGHT, Strip, kept, paragraph
from engine.report.lettering import BODY, CAPTION, SMALL, TINY, Face, Page
from engine.report.typesetting import Box, beside, set_parts, set_row, text_box
from engine.sheet.check import Check, Status
from engine.sheet.expression import Quantity, leaves_of
from engine.sheet.notation import Row, Sign, equation, linear, printed, symbol, with_unit
from engine.sheet.source import Mark
from resources.translations import Language, Text

_LABEL_LEFT = LEFT + 2 * INDENT
_EQUATION_LEFT = LEFT + 3.5 * INDENT


def _terms(side: Row, face: Face) -> Iterator[Box]:
    """`side` cut before each operator, where a line may break."""
    term: list[Box] = []
    for part, box in zip(side, set_parts(side, face), strict=True):
        if isinstance(part, Sign) and term:
            yield beside(term)
            term = []
        term.append(box)
    yield beside(term)


def _lines(sides: Sequence[Row], face: Face) -> list[tuple[float, Box]]:
    """Each line with its indent. Lines break before an equals sign if they can."""
    name, equals = set_row(sides[0], face), text_box("=", face, 0.35 * face.size)
    room = RIGHT - _EQUATION_LEFT
    lines = [(0.0, [name])]

    def fits(width: float) -> bool:
        return lines[-1][0] + sum(box.width for box in lines[-1][1]) + width <= room

    for index, side in enumerate(sides[1:]):
        terms = list(_terms(side, face))
        if max(term.width for term in terms) > room - name.width - 2 * equals.width:
            return _lines(sides, face.scaled(0.92))
        if index and not fits(equals.width + sum(term.width for term in terms)):
            lines.append((name.width, []))
        lines[-1][1].append(equals)
        for term in terms:
            if not fits(term.width):
                lines.append((name.width + 2 * equals.width, []))
            lines[-1][1].append(term)
    return [(indent, beside(boxes)) for indent, boxes in lines]


def _equation(quantity: Quantity) -> Strip:
    sides = equation(quantity)
    lines = _lines(sides, BODY)
    plain = " = ".join(linear(side) for side in sides)

    def draw(page: Page, top: float) -> None:
        # Copying or searching the PDF then gives one line of text, not scattered pieces.
        page.addLiteral(f"/Span <</ActualText <FEFF{plain.encode('utf-16-be').hex()}>>> BDC")
        for indent, box in lines:
            box.draw(page, _EQUATION_LEFT + indent, top - 2 - box.ascent)
            top -= box.ascent + box.descent + 4
        page.addLiteral("EMC")

    return Strip(sum(box.ascent + box.descent + 4 for _, box in lines), draw)


def step(quantity: Quantity, language: Language) -> list[Strip]:
    meaning = quantity.meaning(language)
    source = f"[{quantity.source.citation(language)}]" if quantity.source else ""
    leaves = leaves_of(quantity.definition) if quantity.definition else ()
    changed = f"[{Mark.OVERWRITTEN.value(language)}]"
    if changed[1:] not in source and any(
        x.source and x.source.mark is Mark.OVERWRITTEN for x in leaves
    ):
        source += changed
    crowded = _LABEL_LEFT + SMALL.width(meaning) + TINY.width(source) + 8 > RIGHT

    def label(page: Page, top: float) -> None:
        SMALL.draw(page, _LABEL_LEFT, top - 9, meaning)
        TINY.draw(page, RIGHT, top - 9 - 9 * crowded, source, align=1)

    return kept([Strip(11 + 9 * crowded, label, 3), _equation(quantity)])


def symbol_list(quantities: Sequence[Quantity], language: Language) -> list[Strip]:
    opening, left = Text("ここに，", "where")(language), _LABEL_LEFT + 40

    def line(index: int, quantity: Quantity) -> Strip:
        name, value = (
            set_row(symbol(quantity.symbol), SMALL),
            with_unit(printed(quantity)[0], quantity.unit),
        )
        meaning = (
            quantity.meaning.aside(quantity.source.mark.value)
            if quantity.source and quantity.exact
            else quantity.meaning
        )
        words = SMALL.wrap(meaning(language), RIGHT - left - 140)

        def draw(page: Page, top: float) -> None:
            SMALL.draw(page, _LABEL_LEFT, top - 9, "" if index else opening)
            name.draw(page, left, top - 9)
            SMALL.draw(page, left + 26, top - 9, ":")
            for row, text in enumerate(words):
                SMALL.draw(page, left + 35, top - 9 - 11.5 * row, text)
            SMALL.draw(page, RIGHT - 100, top - 9, value)

        return Strip(
            11.5 * len(words),
            draw,
            0 if index else 3,
            keep_with_next=index == 0 < len(quantities) - 1,
        )

    return [line(*numbered) for numbered in enumerate(quantities)]


def verdict(check: Check, language: Language) -> list[Strip]:
    comparison = [text_box(check.title(language) + Text("：", ": ")(language), CAPTION)]
    if check.demand and check.capacity:
        demand, capacity = check.printed_sides
        comparison += [
            set_row((*symbol(check.demand.symbol), Sign("="), demand), BODY),
            text_box("＞" if check.status is Status.NG else "≦", BODY, 5),
            set_row((*symbol(check.capacity.symbol), Sign("="), capacity), BODY),
        ]
    outcome = check.status.label(language)
    if check.ratio is not None:
        outcome = Text("比 {r}　　{v}", "ratio {r}   {v}").format(r=check.printed_ratio, v=outcome)(
            language
        )
    left, lines = _LABEL_LEFT, [beside(comparison)]
    room = RIGHT - left - CAPTION.width(outcome) - 20
    if lines[0].width > room and len(comparison) > 1:
        lines = [comparison[0], beside(comparison[1:])]
    height = 6 + 14 * len(lines)

    def draw(page: Page, top: float) -> None:
        page.saveState()
        page.setLineWidth(0.6 if check.status.passes else 1.8)
        page.rect(left, top - height, RIGHT - left, height)
        page.restoreState()
        for row, line in enumerate(lines):
            line.draw(page, left + 6, top - 13.3 - 14 * row)
        CAPTION.draw(page, RIGHT - 6, top - height + 6.7, outcome, align=1)

    remarks = [s for text in check.remarks for s in note(text(language))]
    return kept([Strip(height + 2, draw, 6), *remarks])


def note(text: str) -> list[Strip]:
    return paragraph(text, SMALL, _LABEL_LEFT, 2, "※ ")
