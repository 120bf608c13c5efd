"""The colours of verdicts and figures. Each is given for white paper, and turned for a dark theme."""

from functools import cache

from PySide6.QtGui import QColor, QGuiApplication, QPalette

from engine.sheet.check import Status

INK, PAPER = "#222222", "#ffffff"
# Background and text.
WRONG, DOUBTFUL, NEUTRAL = ("#ffe3e0", "#8c1d18"), ("#fff3bf", "#664d03"), ("#e9ecef", "#333333")
STATUS = {
    Status.OK: ("#d8f3dc", "#14532d"),
    Status.OUT_OF_RANGE: DOUBTFUL,
    Status.NOT_RUN: NEUTRAL,
    Status.NG: WRONG,
    Status.UNSOLVED: WRONG,
}


def is_dark() -> bool:
    return QGuiApplication.palette().color(QPalette.ColorRole.Base).lightness() < 128


@cache
def _turned(name: str) -> str:
    """The same hue with its lightness reversed. Pale fills are muted, or they would glare."""
    colour = QColor(name)
    hue, saturation, lightness = colour.hslHueF(), colour.hslSaturationF(), colour.lightnessF()
    muted = saturation * (0.45 if lightness > 0.7 else 0.9)
    return QColor.fromHslF(max(hue, 0), muted, 0.12 + 0.86 * (1 - lightness) ** 0.9).name()


def shade(name: str, dark: bool | None = None) -> str:
    return _turned(name) if (is_dark() if dark is None else dark) else name


def themed(name: str, dark: bool | None = None) -> QColor:
    return QColor(shade(name, dark))


def style_of(colours: tuple[str, str]) -> str:
    return f"background: {shade(colours[0])}; color: {shade(colours[1])};"
