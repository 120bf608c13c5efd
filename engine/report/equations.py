"""Workings and checks on the page: formula, substitution, result, limit and verdict."""

from collections.abc import Iterator, Sequence

from engine.report.flow import INDENT, LEFT, RIGHT, Pointer, Strip, kept, paragraph
from engine.report.lettering import BODY, CAPTION, SMALL, TINY, Face, Page
from engine.report.typesetting import Box, beside, set_parts, set_row, text_box
from engine.sheet.check import Check, Status
from engine.sheet.expression import Constant, Quantity, leaves_of
from engine.sheet.notation import Row, Sign, equation, linear, symbol
from engine.sheet.source import UNCONFIRMED, Mark
from resources.translations import Language, Text

_LABEL_LEFT = LEFT + 2 * INDENT
_EQUATION_LEFT = LEFT + 3.5 * INDENT
_BESIDE_LEFT = LEFT + 14 * INDENT
_FORMULA_AT = Text("式は p.{n}", "formula on p. {n}")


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


def _equation(sides: Sequence[Row], lines: Sequence[tuple[float, Box]], left: float) -> Strip:
    plain = " = ".join(linear(side) for side in sides)

    def draw(page: Page, top: float) -> None:
        # Copying or searching the PDF then gives one line of text, not scattered pieces.
        page.addLiteral(f"/Span <</ActualText <FEFF{plain.encode('utf-16-be').hex()}>>> BDC")
        for indent, box in lines:
            box.draw(page, left + indent, top - 2 - box.ascent)
            top -= box.ascent + box.descent + 4
        page.addLiteral("EMC")

    return Strip(sum(box.ascent + box.descent + 4 for _, box in lines), draw)


def _cited(quantity: Quantity, language: Language) -> str:
    """Its source, with what the coefficients that stand in it as numbers add."""
    cited = f"[{quantity.source.citation(language)}]" if quantity.source else ""
    leaves = list(leaves_of(quantity.definition)) if quantity.definition else []
    sources = [leaf.source for leaf in leaves if leaf.source]
    numbers = [leaf.source for leaf in leaves if isinstance(leaf, Constant)]
    changed = f"[{Mark.OVERWRITTEN.value(language)}]"
    if changed[1:] not in cited and any(source.mark is Mark.OVERWRITTEN for source in sources):
        cited += changed
    if UNCONFIRMED not in cited and any(s and s.confirmed is False for s in numbers):
        cited = f"{cited[:-1]}{UNCONFIRMED}]" if cited else UNCONFIRMED
    return cited


def step(quantity: Quantity, language: Language, formula_at: Pointer | None = None) -> list[Strip]:
    """With `formula_at`, the formula stands there already, and only its numbers are put in."""
    sides, meaning = equation(quantity), quantity.meaning(language)
    if len(sides) < 4:
        formula_at = None
    if formula_at:
        del sides[1]
    cited, lines = _cited(quantity, language), _lines(sides, BODY)

    def aside(number: int) -> str:
        return _FORMULA_AT.format(n=number)(language) if formula_at else cited

    def label(page: Page, y: float, lower: float = 0) -> None:
        SMALL.draw(page, _LABEL_LEFT, y, meaning)
        TINY.draw(page, RIGHT, y - lower, aside(formula_at() if formula_at else 0), align=1)

    room, box = RIGHT - TINY.width(aside(999)) - 8, lines[0][1]
    left = max(_BESIDE_LEFT, _LABEL_LEFT + SMALL.width(meaning) + 10)
    if len(lines) == 1 and left + box.width <= room:
        beside_it = _equation(sides, lines, left)

        def both(page: Page, top: float) -> None:
            label(page, top - 2 - box.ascent)
            beside_it.draw(page, top)

        return [Strip(beside_it.height, both, 2)]
    lower = 9 * (_LABEL_LEFT + SMALL.width(meaning) > room)
    heading = Strip(11 + lower, lambda page, top: label(page, top - 9, lower), 2)
    return kept([heading, _equation(sides, lines, _EQUATION_LEFT)])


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
