"""Recognises a field's name or a choice however a person or a spreadsheet has spelt it."""

import re
import unicodedata
from collections.abc import Iterable

from engine.inputs.model import Field
from engine.inputs.spec import Flag, Number
from resources.translations import LANGUAGES, Language

_YES = {"true", "yes", "y", "1", "on", "する", "はい", "あり", "有", "○"}
_NO = {"false", "no", "n", "0", "off", "しない", "いいえ", "なし", "無", "×"}


def folded(text: str) -> str:
    """Without case, width, spaces or joining marks."""
    return re.sub(r"[\s_\-−‐–・·^\u200b\ufeff]", "", unicodedata.normalize("NFKC", text).casefold())


def column_title(field: Field, language: Language) -> str:
    unit = field.spec.unit if isinstance(field.spec, Number) else ""
    return f"{field.spec.label(language)} ({unit})" if unit else field.spec.label(language)


def spellings(field: Field) -> set[str]:
    """Its key, or its label in either language, bare or with its own unit and symbol."""
    spec, names = field.spec, {field.name}
    for label in (spec.label(language) for language in LANGUAGES):
        names.add(label)
        if isinstance(spec, Number):
            units = {spec.unit, *(["MPa"] if spec.unit == "N/mm²" else [])}
            tails = {
                spec.symbol,
                *(
                    f"{symbol}{a}{unit}{b}"
                    for symbol in ("", spec.symbol)
                    for unit in units
                    for a, b in ("()", "[]")
                ),
            }
            names |= {label + tail for tail in tails}
    return {folded(name) for name in names}


def names_by_spelling(fields: Iterable[Field]) -> dict[str, str]:
    return {spelling: field.name for field in fields for spelling in spellings(field)}


def choice_of(field: Field, text: str) -> object:
    """The option or yes/no that `text` spells; otherwise `text` itself, for validation to refuse."""
    word = folded(text)
    if isinstance(field.spec, Flag):
        return True if word in _YES else False if word in _NO else text
    spelt = (
        o
        for o in field.options
        if word in {folded(o), *(folded(o.label(language)) for language in LANGUAGES)}
    )
    return next((option.value for option in spelt), text)
