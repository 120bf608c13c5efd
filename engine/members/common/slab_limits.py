"""What makes the section of a cap or a slab impossible."""

from collections.abc import Iterator

from engine.base.numerals import typed
from engine.inputs.errors import Problem
from resources.translations import Text


def depth_problems(d: float, h: float, field: str = "effective_depth_mm") -> Iterator[Problem]:
    if d >= h:
        cause = Text(
            "厚さ {h} mm より小さくしてください。", "It must be less than the thickness, {h} mm."
        )
        yield Problem((field,), cause.format(h=typed(h)))


def steel_problems(field: str, tension_N: float, concrete_N: float) -> Iterator[Problem]:
    """`concrete_N` is Fc B d. The formulas need the steel to yield, so the block stays in d/2."""
    if tension_N > 0.85 * concrete_N / 2:
        cause = Text(
            "鉄筋が多すぎて圧縮域が有効高の半分を超え，降伏を前提とする式を使えません。",
            "With this much steel the compression block passes half the depth, and the formulas "
            "for yielding do not hold.",
        )
        yield Problem((field,), cause)
