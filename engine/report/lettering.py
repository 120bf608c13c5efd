"""Measures, wraps and draws plain text in the bundled fonts. Nothing is read as markup."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from reportlab import rl_config
from reportlab.pdfbase import pdfdoc, pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

import resources
from engine.base.numerals import LOWER_SUPERSCRIPTS, SUPERSCRIPTS

MINCHO, GOTHIC = "BIZUDMincho", "BIZUDGothic"
_SUBSTITUTE = "〓"
# These glyphs are full-width, and gape inside a formula: (room cut on the left, advance) in ems.
_TIGHT = (
    dict.fromkeys("αβγδεζηθικλμνξπρστυχ", (0.19, 0.62))
    | dict.fromkeys("φψωΔΣ×", (0.13, 0.74))
    | {"′": (0.03, 0.32), "°": (0.0, 0.42)}
)
_PIECES = re.compile(f"((?<=10)[{SUPERSCRIPTS}]+|[{''.join(_TIGHT)}])")
# A word, or one wide character, with what may not start or end a line stuck to it.
_UNBREAKABLE = re.compile(
    r"[（「\[]*(?:[!-Z\\-~\u00a1-\u03ff′−⁰-⁹⁻]+|.)[\]、。，．）」：；・ーっゃゅょッャュョァィゥェォ]*[ ]*",
    re.DOTALL,
)


@cache
def _widths(font: str) -> dict[int, float]:
    file = resources.MINCHO_FONT if font == MINCHO else resources.GOTHIC_FONT
    loaded: Any = TTFont(font, str(file))
    pdfmetrics.registerFont(loaded)
    return {code: width / 1000 for code, width in loaded.face.charWidths.items() if code <= 0xFFFF}


def load_fonts() -> None:
    rl_config.useA85 = 0  # it would take a third of the time, and only makes the file larger
    for font in (MINCHO, GOTHIC):
        _widths(font)


class Page(Canvas):
    """A canvas that remembers the characters which the fonts lack."""

    def __init__(self, file: Any, size: tuple[float, float], language: str) -> None:
        load_fonts()
        # Without it, the PDF lists a Helvetica that is not embedded. The stubs mistype it.
        font: Any = MINCHO
        super().__init__(
            file, pagesize=size, initialFontName=font, pageCompression=1, lang=language
        )
        self.missing: dict[str, None] = {}
        self._shown: dict[tuple[str, float, str], str] = {}

    def write(self, font: str, size: float, x: float, y: float, text: str) -> None:
        """Symbols and units recur thousands of times, and reportlab is slow to encode them."""
        if (font, size, text) not in self._shown:
            pen = self.beginText()
            pen.setFont(font, size)
            pen.textOut(text)
            self._shown[font, size, text] = pen.getCode().partition(" Tm ")[2]
        self.addLiteral(f"BT 1 0 0 1 {x:.3f} {y:.3f} Tm {self._shown[font, size, text]}")

    def cell(self, x: float, y: float, width: float, height: float, *, shaded: bool) -> None:
        """As `rect`, whose formatting of numbers is slow."""
        box = f"{x:.2f} {y:.2f} {width:.2f} {height:.2f} re"
        self.addLiteral(f".92 g {box} B 0 g" if shaded else f"{box} S")

    def attach(self, name: str, data: bytes) -> None:
        """reportlab has no call for an embedded file, so its document is reached directly."""
        document: Any = vars(self)["_doc"]
        make: Any = pdfdoc
        stream = make.PDFStream(
            make.PDFDictionary({"Type": make.PDFName("EmbeddedFile")}), data, [make.PDFZCompress]
        )
        label, files = make.PDFString(name), make.PDFDictionary({"F": document.Reference(stream)})
        entry = make.PDFDictionary(
            {"Type": make.PDFName("Filespec"), "F": label, "UF": label, "EF": files}
        )
        tree = make.PDFDictionary({"Names": make.PDFArray([label, document.Reference(entry)])})
        document.Catalog.Names = make.PDFDictionary({"EmbeddedFiles": tree})


@dataclass(frozen=True)
class _Run:
    text: str
    start: float
    raised: bool


@lru_cache(maxsize=20_000)
def _set(font: str, text: str) -> tuple[list[_Run], float, str]:
    """The runs of `text` and its width, in ems, and the characters that had to be replaced."""
    widths, runs, x, missing = _widths(font), [], 0.0, ""
    for index, piece in enumerate(_PIECES.split(text)):
        if piece in _TIGHT:
            runs.append(_Run(piece, x - _TIGHT[piece][0], raised=False))
            x += _TIGHT[piece][1]
        elif piece:
            raised = index % 2 == 1
            piece = piece.translate(LOWER_SUPERSCRIPTS).replace("-", "−") if raised else piece
            missing += "".join(c for c in piece if ord(c) not in widths)
            piece = "".join(c if ord(c) in widths else _SUBSTITUTE for c in piece)
            runs.append(_Run(piece, x, raised))
            x += sum(widths[ord(c)] for c in piece) * (0.7 if raised else 1)
    return runs, x, missing


@dataclass(frozen=True)
class Face:
    font: str
    size: float

    def scaled(self, factor: float) -> "Face":
        return replace(self, size=self.size * factor)

    def width(self, text: str) -> float:
        return _set(self.font, text)[1] * self.size

    def draw(self, page: Page, x: float, y: float, text: str, align: float = 0.0) -> None:
        """`align` is 0 to start at x, 0.5 to centre on it, and 1 to end there."""
        runs, width, missing = _set(self.font, text)
        page.missing.update(dict.fromkeys(missing))
        left = x - align * width * self.size
        for run in runs:
            size, rise = (0.7 * self.size, 0.4 * self.size) if run.raised else (self.size, 0)
            page.write(self.font, size, left + run.start * self.size, y + rise, run.text)

    def wrap(self, text: str, width: float) -> list[str]:
        lines = []
        for paragraph in text.split("\n"):
            if self.width(paragraph) <= width + 1e-6:
                lines.append(paragraph)
                continue
            line, used = "", 0.0
            for piece in self._pieces(paragraph, width):
                if line and used + self.width(piece.rstrip()) > width + 1e-6:
                    lines.append(line.rstrip())
                    line, used = "", 0.0
                line, used = line + piece, used + self.width(piece)
            lines.append(line.rstrip())
        return lines

    def _pieces(self, text: str, width: float) -> Iterator[str]:
        for piece in _UNBREAKABLE.findall(text):
            yield from [piece] if self.width(piece.rstrip()) <= width else piece

    def clipped(self, text: str, width: float) -> str:
        if self.width(text) <= width:
            return text
        while text and self.width(text + "…") > width:
            text = text[:-1]
        return text + "…"


BODY = Face(MINCHO, 9.5)
SMALL = Face(MINCHO, 8.5)
TINY = Face(MINCHO, 7)
CAPTION = Face(GOTHIC, 9)
