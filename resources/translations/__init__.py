"""Text in both languages.

A wording is always a pair, so a translation cannot be missing. The window's and the report's own
wordings are in this package; the label of an input or a formula stands in its declaration.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, ...] = ("ja", "en")


@dataclass(frozen=True, slots=True, init=False)
class Text:
    ja: str
    en: str

    def __init__(self, ja: str, en: str) -> None:
        """Twice as quick as a frozen class's own. A verdict makes thousands."""
        _set_ja(self, ja)
        _set_en(self, en)

    def __call__(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    def __add__(self, other: Text | str) -> Text:
        return Text(self.ja + say(other, "ja"), self.en + say(other, "en"))

    def format(self, **values: object) -> Text:
        """Fill the {placeholders}; a value that is itself a Text follows the language."""
        ja, en = {}, {}
        for key, value in values.items():
            both = (value.ja, value.en) if isinstance(value, Text) else (str(value),) * 2
            ja[key], en[key] = both
        return Text(self.ja.format_map(ja), self.en.format_map(en))

    def aside(self, remark: Text | str) -> Text:
        """This text followed by a remark in brackets."""
        return Text(f"{self.ja}（{say(remark, 'ja')}）", f"{self.en} ({say(remark, 'en')})")

    def about(self, subject: Text | str) -> Text:
        """This text after the name of what it concerns."""
        return Text(f"{say(subject, 'ja')}：{self.ja}", f"{say(subject, 'en')}: {self.en}")


_set_ja, _set_en = (vars(Text)[language].__set__ for language in LANGUAGES)


def verbatim(text: str) -> Text:
    """What reads the same in both languages, such as a name that the user typed."""
    return Text(text, text)


def say(value: object, language: Language) -> str:
    return value(language) if isinstance(value, Text) else str(value)


def join(separator: Text, parts: Iterable[Text]) -> Text:
    texts = list(parts)
    return Text(separator.ja.join(t.ja for t in texts), separator.en.join(t.en for t in texts))
