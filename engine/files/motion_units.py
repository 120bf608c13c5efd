"""The unit of acceleration that a motion file states."""

import math
import re
from collections.abc import Sequence

from engine.inputs.errors import refusal
from resources.translations import Text

UNITS = {"gal": 0.01, "m/s2": 1.0, "g": 9.80665}
_PER_S2 = r"[/_∕]s(ec)?(\^?2|²|\*\*2|/s)"
_UNIT_WORDS = {
    "gal": rf"(?<![a-z])gal(?![a-z])|ガル|(cm|㎝){_PER_S2}",
    "m/s2": rf"(?<![a-z])m{_PER_S2}|㎨",
    "g": r"(units?|単位) ?(of|=|:) *g\b|[(\[]g[)\]]|_g\b",
}
_OTHER_UNIT = re.compile(rf"(mm|in|ft|μm){_PER_S2}|(?<![a-z])mgal|[(\[](mg|%g)[)\]]")
_ANY_UNIT = "|".join(_UNIT_WORDS.values())
# As in "max 313 gal": it tells of the wave, and the columns may be in another unit.
_PEAK = re.compile(rf"最大|max|peak|pga|(?<![a-z\d.-])\d[\d.]* ?({_ANY_UNIT})")


def unit_in(text: str) -> str | None:
    found = [unit for unit, words in _UNIT_WORDS.items() if re.search(words, text)]
    return found[0] if len(found) == 1 else None


def unit_of_columns(
    titles: Sequence[str], header: Sequence[str], peak: float
) -> tuple[str | None, list[Text]]:
    """The columns' own titles come before the lines above them. With it, any warning."""
    titles = [title.lower() for title in titles]
    units = {unit_in(title) for title in titles} - {None}
    if len(units) > 1 or any(map(_OTHER_UNIT.search, titles)):
        cause = Text(
            "加速度の列の単位を gal，m/s²，g のどれか1つにしてください。",
            "Give all the columns of acceleration in one of gal, m/s² and g.",
        )
        raise refusal(cause)
    peaks = [line for line in header if _PEAK.search(line) and not re.search("unit|単位", line)]
    stated = units.pop() if units else unit_in("\n".join(x for x in header if x not in peaks))
    if stated:
        return stated, []
    for line in peaks:
        if (own := unit_in(line)) is None:
            continue
        for number in re.findall(r"(?<![a-z\d.])\d+(?:\.\d+)?", line):
            for unit, size in UNITS.items():
                # A gal and a g lie far enough apart, but a year or a serial number must not decide.
                tells = re.search(
                    rf"{number} ?[(\[]?({_ANY_UNIT})|[)\]] ?[=:]? ?-?{number}|(max|pga)\W*{number}",
                    line,
                )
                if tells and math.isclose(peak * size, float(number) * UNITS[own], rel_tol=0.03):
                    return unit, [_FROM_PEAK.format(unit=unit.replace("2", "²"))] * (unit != own)
    return None, []


_FROM_PEAK = Text(
    "列に単位がありません。表題の最大値と列の最大値が一致する {unit} としました。",
    "The column states no unit. It is read as {unit}, in which its peak is the one in the title.",
)
