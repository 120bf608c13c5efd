"""Keeps a log's guesses with their layers while rows come and go. No Qt in here."""

from collections.abc import Sequence

from engine.inputs.draft import Draft


def renumbered(
    guesses: Sequence[Draft], before: Sequence[Draft], after: Sequence[Draft]
) -> list[Draft]:
    """The guesses once rows of layers were added or removed. A copy of a row shares its guesses."""
    kept = []
    for guess in guesses:
        marked = [row for n, row in enumerate(before, 1) if n in (guess.get("layers") or ())]
        numbers = [n for n, row in enumerate(after, 1) if row in marked]
        if numbers or not marked:
            kept.append(guess | {"layers": numbers})
    return kept
