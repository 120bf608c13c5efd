"""The page, and the flow of horizontal strips down it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm

from engine.report.lettering import BODY, Face, Page

PAGE_WIDTH, PAGE_HEIGHT = A4
LEFT, RIGHT = 25 * mm, PAGE_WIDTH - 17 * mm  # wider on the left, for binding
TOP, BOTTOM = PAGE_HEIGHT - 22 * mm, 20 * mm
WIDTH = RIGHT - LEFT
INDENT = 10.0
SQUEEZE = 10.0  # how far closed-up pages may reach into the bottom margin


@dataclass(frozen=True, eq=False)
class Strip:
    """`draw` takes the y of the strip's top. A `header` is repeated if the strip opens a page."""

    height: float
    draw: Callable[[Page, float], None]
    space_before: float = 0.0
    keep_with_next: bool = False
    new_page: bool = False
    header: "Strip | None" = None


Leaf = list[tuple[Strip, float]]
# The number of a page, which is known only once every strip has its place.
Pointer = Callable[[], int]


def kept(strips: Sequence[Strip], *, with_next: bool = False) -> list[Strip]:
    """`strips` held on one page."""
    last = len(strips) - 1
    return [replace(s, keep_with_next=with_next or i < last) for i, s in enumerate(strips)]


def paragraph(
    text: str, face: Face = BODY, left: float = LEFT + INDENT, space: float = 4.0, bullet: str = ""
) -> list[Strip]:
    start = left + face.width(bullet)

    def line(index: int, words: str) -> Strip:
        def draw(page: Page, top: float) -> None:
            face.draw(page, left, top - 1.15 * face.size, "" if index else bullet)
            face.draw(page, start, top - 1.15 * face.size, words)

        return Strip(1.48 * face.size, draw, 0.0 if index else space)

    return kept([line(*numbered) for numbered in enumerate(face.wrap(text, RIGHT - start))])


def _groups(strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    group: list[Strip] = []
    for strip in strips:
        if strip.new_page and group:
            yield group
            group = []
        group.append(strip)
        if not strip.keep_with_next:
            yield group
            group = []
    if group:
        yield group


def paginate(strips: Sequence[Strip]) -> list[Leaf]:
    """Each page's strips, with their tops. They close up if that saves a nearly empty last page."""
    pages = _flow(strips, 1, BOTTOM)
    if len(pages) > 1 and pages[-1][-1][1] > TOP - 0.25 * (TOP - BOTTOM):
        return min(pages, _flow(strips, 0.5, BOTTOM - SQUEEZE), key=len)
    return pages


def _flow(strips: Sequence[Strip], spacing: float, bottom: float) -> list[Leaf]:
    """A group that is taller than a page is split."""
    pages: list[Leaf] = []
    y = 0.0
    for group in _groups(strips):
        whole = sum(strip.height + spacing * strip.space_before for strip in group)
        for index, strip in enumerate(group):
            needed = (
                whole
                if index == 0 and whole <= TOP - BOTTOM
                else strip.height + spacing * strip.space_before
            )
            if strip.new_page or y - needed < bottom:
                pages.append([(strip.header, TOP)] if strip.header else [])
                y = TOP - (strip.header.height if strip.header else 0)
            else:
                y -= spacing * strip.space_before
            pages[-1].append((strip, y))
            y -= strip.height
    return pages
