"""The elements and numbers of a boring log's XML, read safely."""

import re
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from engine.base.numerals import narrow, read_number
from engine.inputs.errors import refusal
from engine.inputs.spec import quoted
from resources.translations import Text

DEEPEST_NESTING = 30
MOST_ENTRIES = 2000


def looks_like_xml(text: str) -> bool:
    return text.lstrip().startswith("<")


def root_of(text: str) -> Element:
    # The text is decoded already, and its declaration is often wrong.
    body = re.sub(r"^\s*<\?xml[^>]*\?>", lambda found: "\n" * found[0].count("\n"), text)
    try:
        root: Element = fromstring(body)
    except DefusedXmlException:
        raise refusal(
            Text(
                "XML の実体宣言は安全のため展開しません。",
                "It declares XML entities, which are never expanded.",
            )
        ) from None
    except ParseError as error:
        cause = Text("XML が {line} 行目で壊れています。", "The XML breaks at line {line}.")
        raise refusal(cause.format(line=error.position[0])) from None
    level = [root]
    for _ in range(DEEPEST_NESTING):
        level = [child for element in level for child in element]
    if level:
        raise refusal(
            Text(
                "XML の入れ子が上限の {n} 段を超えています。", "The XML is nested over {n} deep."
            ).format(n=DEEPEST_NESTING)
        )
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    if root.tag != "ボーリング情報":
        raise refusal(
            Text("ボーリング柱状図の XML ではありません。", "It is not the XML of a boring log.")
        )
    return root


def number_in(text: str | None, where: str) -> float | None:
    if not (text := (text or "").strip()) or narrow(text) == "-":
        return None
    value = read_number(re.sub(r"^0+(?=-)", "", narrow(text)))  # padding can stand before a sign
    if value is None or abs(value) > 1e5 or "," in narrow(text):
        raise refusal(
            Text(
                "{where} の「{text}」は数値として読めません。",
                '"{text}" in {where} is not a number.',
            ).format(where=where, text=quoted(text))
        )
    return value


def field_of(element: Element, name: str, index: int) -> float | None:
    tag = f"{element.tag}_{name}"
    value = number_in(element.findtext(tag), f"{tag} (No.{index})")
    if value is not None and value < 0:
        raise refusal(
            Text("{tag} (No.{n}) が負の値です。", "{tag} (No.{n}) is negative.").format(
                tag=tag, n=index
            )
        )
    return value


def entries_of(root: Element, tag: str) -> list[tuple[int, Element]]:
    """Those that are filled in: programs write an empty element where there is none."""
    found = [(n, e) for n, e in enumerate(root.iter(tag), 1) if "".join(e.itertext()).strip()]
    if len(found) > MOST_ENTRIES:
        raise refusal(
            Text("{tag} が上限の {n} 件を超えています。", "There are over {n} of {tag}.").format(
                tag=tag, n=MOST_ENTRIES
            )
        )
    return found
