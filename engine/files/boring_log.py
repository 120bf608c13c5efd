"""Boring logs in the XML of 地質・土質調査成果電子納品要領, versions 1.10 to 4.00."""

import re
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from engine.base.numerals import narrow, read_number
from engine.files.decoding import read_text
from engine.files.log_readings import Age, Measured, Water, read_ages, read_measured, read_water
from engine.files.log_xml import entries_of, field_of, number_in, root_of
from engine.files.soil_names import soil_of
from engine.files.storage import about_file
from engine.inputs.errors import refusal
from engine.inputs.spec import quoted
from engine.mechanics.soil.from_log import Guessed
from engine.mechanics.soil.model import Soil
from resources.translations import Text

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
    """`soil` is None unless the name is plainly that of a natural soil."""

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

    @property
    def middle_m(self) -> float:
        """Of its own drive. A refusal lies just below its start, in what stopped it."""
        drive = self.penetration_mm
        if drive is None:
            drive = 0 if self.N == LARGEST_N else 300
        return round(self.depth_m + max(drive, 20) / 2000, 3)


@dataclass(frozen=True)
class BoringLog:
    """Depths run from the collar. `doubts` concern the whole hole."""

    name: str
    version: str
    layers: list[LogLayer]
    spt: list[Spt]
    water: Water
    collar_m: float | None
    measured: list[Measured]
    ages: list[Age]
    doubts: list[Guessed]
    left_out: list[Text]

    def summary(self) -> dict[str, Any]:
        return {
            "kind": "boring-log",
            "name": self.name,
            "version": self.version,
            "layers": [asdict(layer) for layer in self.layers],
            "spt": [asdict(test) for test in self.spt],
            "water_depth_m": self.water.depth_m,
            "water_readings_m": self.water.readings_m,
            "collar_m": self.collar_m,
        }


def _layers(root: Element, tag: str, bottom: str, name: str) -> list[LogLayer]:
    layers: list[LogLayer] = []
    for index, element in entries_of(root, tag):
        depth, words = (
            field_of(element, bottom, index),
            " ".join(element.findtext(f"{tag}_{name}", "").split()),
        )
        if depth is None or depth <= (layers[-1].bottom_m if layers else 0):
            cause = Text(
                "{n} 番目の地層の下端深度がないか，上の層より深くありません。",
                "The bottom of layer {n} is missing, or not below the one before.",
            )
            raise refusal(cause.format(n=index))
        layers.append(LogLayer(depth, words, soil_of(words)))
    return layers


def _total(element: Element, name: str, index: int) -> float | None:
    """As stated, or else the sum over the parts of the drive."""
    if (stated := field_of(element, f"合計{name}", index)) is not None:
        return stated
    parts = [read_number(part.text or "") for part in element if part.tag.endswith(name)]
    known = [part for part in parts if part is not None and 0 <= part < 1e5]
    return sum(known) if known else None


def _spt(element: Element, index: int, mm: int) -> Spt:
    if (depth := field_of(element, "開始深度", index)) is None:
        cause = Text("{n} 番目の標準貫入試験に開始深度がありません。", "SPT {n} has no depth.")
        raise refusal(cause.format(n=index))
    blows, penetration = _total(element, "打撃回数", index), _total(element, "貫入量", index)
    penetration, N = None if penetration is None else round(mm * penetration, 6), None
    remark = element.findtext("標準貫入試験_備考", "")
    if blows and penetration:
        N = min(round(300 * blows / penetration, 2), LARGEST_N)
    elif not blows and ("自沈" in remark or (blows == 0 and penetration)):
        N = 0.0
    elif re.search("不能|反発|反撥", remark) or (blows and penetration == 0):
        N = LARGEST_N
    return Spt(depth, blows, penetration, N)


def _unit_of_penetration(tests: list[Spt], stated: int) -> int:
    """A drive that was not cut short is 300 mm, which shows up a log written in the other unit."""
    whole = [t.penetration_mm for t in tests if t.penetration_mm and 0 < (t.blows or 0) < 50]
    other = 10 if stated == 1 else 1
    full = sum(drive / stated * other == 300 for drive in whole)
    return other if 2 * full > len(whole) else stated


def _layers_of_any_version(root: Element, version: str) -> list[LogLayer]:
    """Some programs write one version's number over another's layers."""
    for tag, bottom, name, _ in (_LAYOUTS[version[0]], *_LAYOUTS.values()):
        if layers := _layers(root, tag, bottom, name):
            return layers
    cause = Text("地層（{tag}）がありません。", "It has no layers ({tag}).")
    raise refusal(cause.format(tag=_LAYOUTS[version[0]][0]))


def log_from_text(text: str) -> BoringLog:
    root = root_of(text)
    version = narrow(root.get("DTD_version", "")).strip()
    if not re.fullmatch(r"[1-4](\.\d+)?", version):
        cause = Text(
            "DTD_version「{v}」には対応していません（1.10～4.00）。",
            'DTD_version "{v}" is not one of 1.10 to 4.00.',
        )
        raise refusal(cause.format(v=quoted(version)))
    layers, stated = _layers_of_any_version(root, version), _LAYOUTS[version[0]][3]
    entries = entries_of(root, "標準貫入試験")
    mm = _unit_of_penetration([_spt(each, index, stated) for index, each in entries], stated)
    collar = number_in(root.findtext(".//孔口標高"), "孔口標高")
    # A collar can really stand at 999.99 m, so only what no ground does counts as absent.
    collar = collar if collar is not None and -99 < collar < 4000 else None
    water, (measured, left_out) = read_water(root, collar, layers[-1].bottom_m), read_measured(root)
    # The angle is only marked: logs give it from the vertical, from the horizontal or as a bearing.
    angle = read_number(root.findtext(".//掘進角度") or root.findtext(".//角度", ""))
    doubts = [water.guess] if water.guess else []
    doubts += [Guessed.INCLINED] * (0 < abs(angle or 0) < 360)
    doubts += [Guessed.PENETRATION_UNIT] * (mm != stated)
    return BoringLog(
        " ".join(root.findtext(".//ボーリング名", "").split()),
        version,
        layers,
        [_spt(each, index, mm) for index, each in entries],
        water,
        collar,
        measured,
        read_ages(root),
        doubts,
        water.left_out + left_out,
    )


def read_log(path: Path) -> BoringLog:
    text = read_text(path)
    with about_file(path):
        return log_from_text(text)
