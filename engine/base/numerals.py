"""Numbers as people type them and as the sheets print them."""

import math
import re

DIGITS = 4
MINUS = "−"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISE = str.maketrans("0123456789-", SUPERSCRIPTS)
LOWER_SUPERSCRIPTS = str.maketrans(SUPERSCRIPTS, "0123456789-")

# Not NFKC, which would read 10² as 102.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {
    ord(dash): ord("-") for dash in "−‐‑–ーｰ"
}
# In kana mode the point and comma keys type these.
_KANA_MARKS = str.maketrans("。｡、､", "..,,")
_NUMBER = re.compile(
    r"[+-]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)([eE][+-]?\d+)?", flags=re.ASCII
)


def narrow(text: str) -> str:
    return text if text.isascii() else text.translate(_NARROW)


def read_number(text: str) -> float | None:
    """The finite number that `text` spells, with full-width digits and 1,200; otherwise None."""
    plain = narrow(text).translate(_KANA_MARKS).strip()
    if not _NUMBER.fullmatch(plain):
        return None
    value = float(plain.replace(",", ""))
    return value if math.isfinite(value) else None


def typed(value: float) -> str:
    """An input as it was typed: every digit, and no exponent in the range of real use."""
    if 1e-9 <= abs(value) < 1e-4:
        return f"{value:.18f}".rstrip("0")
    return f"{value + 0.0:.12g}"


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_RAISE)


def rounded(value: float, digits: int = DIGITS) -> tuple[str, float]:
    """A result as printed, and the number that a reader takes it for.

    It has `digits` significant figures, but whole digits are never dropped below ten million.
    """
    if value == 0:
        return "0", 0.0
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if not -7 < exponent < 7:
        text, read = f"{mantissa}×{power_of_ten(exponent)}", float(f"{mantissa}e{exponent}")
    else:
        text = f"{value:.{max(0, digits - 1 - exponent)}f}"
        read = float(text)
        if "." in text and math.isclose(read, value, rel_tol=1e-12):
            text = text.rstrip("0").rstrip(".")
    return text.replace("-", MINUS), read


def figure(value: float, digits: int = DIGITS) -> str:
    return rounded(value, digits)[0]


def last_place(value: float) -> float:
    """The size of one unit in the last printed digit of `value`."""
    exponent = int(f"{value:.{DIGITS - 1}e}".partition("e")[2])
    place = 10.0 ** (exponent - DIGITS + 1)
    return min(place, 1.0) if exponent < 7 else place


def fixed(value: float, places: int) -> str:
    """For a column of a table, in which small values need no digits of their own."""
    return f"{round(value, places) + 0.0:.{places}f}".replace("-", MINUS)
