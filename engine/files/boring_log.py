"""Boring logs in the XML of 地質・土質調査成果電子納品要領, versions 1.10 to 4.00."""

import re
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from engine.base.numerals import narrow, read_number
from engine.files.decoding import read_text
from engine.files.soil_names import soil_of
from engine.files.storage import about_file
from engine.inputs.errors import refusal
from engine.inputs.spec import quoted
from engine.mechanics.soil.model import Soil
from resources.translations import Text

MOST_ENTRIES = 2000
DEEPEST_NESTING = 30
LARGEST_N = 300.0
_NEWEST = "工学的地質区分名現場土質名"
# By the version's first digit: a layer's element, its bottom, its name, and mm to a unit of penetration.
_LAYOUTS = {
    "1": ("地質区分", "深度", "地質名称1", 10),
    "2": ("土質岩種区分", "下端深度", "土質岩種区分1", 10),
    "3": ("岩石土区分", "下端深度", "岩石土名", 10),
    "4": (_NEWEST, "下端深度", _NEWEST, 1),
}


@dataclass(frozen=True)
class LogLayer:
    """`soil` is None where the designer must decide, as for fill and rock."""

    bottom_m: float
    name: str
    soil: Soil | None


@dataclass(frozen=True)
class Spt:
    """N is the blows for 300 mm, at most 300, which a refusal is given. None if not recorded."""

    depth_m: float
    blows: float | None
    penetration_mm: float | None
    N: float | None


@dataclass(frozen=True)
class BoringLog:
    """`water_depth_m` is the shallowest of the `water_readings_m`."""

    name: str
    version: str
    layers: list[LogLayer]
    spt: list[Spt]
    water_depth_m: float | None
    water_readings_m: list[float]
    collar_m: float | None

    def summary(self) -> dict[str, Any]:
        return {"kind": "boring-log"} | asdict(self)


def looks_like_xml(text: str) -> bool:
    return text.lstrip().startswith("<")


def _root(text: str) -> Element:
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


def _number(text: str | None, where: str) -> float | None:
    if not (text := (text or "").strip()) or narrow(text) == "-":
        return None
    value = read_number(text)
    if value is None or abs(value) > 1e5 or "," in narrow(text):
        raise refusal(
            Text(
                "{where} の「{text}」は数値として読めません。",
                '"{text}" in {where} is not a number.',
            ).format(where=where, text=quoted(text))
        )
    return value


def _field(element: Element, name: str, index: int) -> float | None:
    tag = f"{element.tag}_{name}"
    value = _number(element.findtext(tag), f"{tag} (No.{index})")
    if value is not None and value < 0:
        raise refusal(
            Text("{tag} (No.{n}) が負の値です。", "{tag} (No.{n}) is negative.").format(
                tag=tag, n=index
            )
        )
    return value


def _entries(root: Element, tag: str) -> list[tuple[int, Element]]:
    """Those that are filled in: programs write an empty element where there is none."""
    found = [(n, e) for n, e in enumerate(root.iter(tag), 1) if "".join(e.itertext()).strip()]
    if len(found) > MOST_ENTRIES:
        raise refusal(
            Text("{tag} が上限の {n} 件を超えています。", "There are over {n} of {tag}.").format(
                tag=tag, n=MOST_ENTRIES
            )
        )
    return found


def _layers(root: Element, tag: str, bottom: str, name: str) -> list[LogLayer]:
    layers: list[LogLayer] = []
    for index, element in _entries(root, tag):
        depth, words = (
            _field(element, bottom, index),
            " ".join(element.findtext(f"{tag}_{name}", "").split()),
        )
        if depth is None or depth <= (layers[-1].bottom_m if layers else 0):
            cause = Text(
                "{n} 番目の地層の下端深度がないか，上の層より深くありません。",
                "The bottom of layer {n} is missing, or not below the one before.",
            )
            raise refusal(cause.format(n=index))
        layers.append(LogLayer(depth, words, soil_of(words)))
    if not layers:
        raise refusal(
            Text(
                "この版の地層（{tag}）がありません。", "It has no layers of its version ({tag})."
            ).format(tag=tag)
        )
    return layers


def _spt(element: Element, index: int, mm: int) -> Spt:
    depth, blows, penetration = (
        _field(element, name, index) for name in ("開始深度", "合計打撃回数", "合計貫入量")
    )
    if depth is None:
        raise refusal(
            Text("{n} 番目の標準貫入試験に開始深度がありません。", "SPT {n} has no depth.").format(
                n=index
            )
        )
    penetration, N = None if penetration is None else round(mm * penetration, 6), None
    if blows is not None and penetration:
        N = min(round(300 * blows / penetration, 2), LARGEST_N)
    elif blows and penetration == 0:
        N = LARGEST_N
    return Spt(depth, blows, penetration, N)


def _numbers_of(root: Element, tag: str) -> list[float]:
    return [
        value for element in root.iter(tag) if (value := _number(element.text, tag)) is not None
    ]


def log_from_text(text: str) -> BoringLog:
    root = _root(text)
    version = narrow(root.get("DTD_version", "")).strip()
    if not re.fullmatch(r"[1-4](\.\d+)?", version):
        cause = Text(
            "DTD_version「{v}」には対応していません（1.10～4.00）。",
            'DTD_version "{v}" is not one of 1.10 to 4.00.',
        )
        raise refusal(cause.format(v=quoted(version)))
    tag, bottom, name, mm = _LAYOUTS[version[0]]
    water = [
        depth
        for depth in _numbers_of(root, "孔内水位_孔内水位")
        if -99 < depth < 999 and depth != 99.99
    ]
    # A collar can really stand at 999.99 m, so only what no ground does counts as absent.
    collars = [level for level in _numbers_of(root, "孔口標高") if -99 < level < 4000]
    return BoringLog(
        " ".join(root.findtext(".//ボーリング名", "").split()),
        version,
        _layers(root, tag, bottom, name),
        [_spt(element, index, mm) for index, element in _entries(root, "標準貫入試験")],
        min(water, default=None),
        water,
        collars[0] if collars else None,
    )


def read_log(path: Path) -> BoringLog:
    text = read_text(path)
    with about_file(path):
        return log_from_text(text)
