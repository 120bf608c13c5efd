"""A log's water levels and its tests other than the SPT. What cannot be used is named, not refused."""

import re
from collections import Counter
from dataclasses import dataclass, field
from statistics import fmean
from xml.etree.ElementTree import Element

from engine.base.numerals import read_number, typed
from engine.files.log_xml import entries_of, number_in
from engine.inputs.model import number_of
from engine.inputs.spec import quoted
from engine.mechanics.soil.from_log import Guessed
from engine.mechanics.soil.model import Deposit, Layer
from resources.translations import Text

_MODULUS_TESTS = ("孔内水平載荷試験", "孔内載荷試験")
_READ = {"標準貫入試験", "標準貫入試験詳細データ", "S波試験", "土質試験結果", *_MODULUS_TESTS}
_DRY_CODES = ("11", "21", "91")
_DRY = re.compile("無し|なし|ナシ|水位無|認められ|確認でき")
_ALLUVIAL = re.compile("完新|沖積|現世")
_OLDER = re.compile("更新|洪積|[鮮中漸始暁]新世|第三紀|[中古]生代|白亜|ジュラ|三畳|ペルム|石炭紀")
_UNUSABLE = Text("深さか値がないか，値が範囲の外", "its depth or value is missing or out of range")


@dataclass(frozen=True)
class Measured:
    """A value for the layer's field `key`, found between two depths."""

    key: str
    top_m: float
    bottom_m: float
    value: float

    @property
    def title(self) -> Text:
        spec = number_of(Layer, self.key)
        return spec.label + f" {typed(self.value)} {spec.unit}".rstrip() + at_depth(self.top_m)


@dataclass(frozen=True)
class Age:
    top_m: float
    bottom_m: float
    deposit: Deposit


@dataclass
class Water:
    """`depth_m` is the shallowest of the `readings_m`."""

    readings_m: list[float] = field(default_factory=list)
    guess: Guessed | None = None
    left_out: list[Text] = field(default_factory=list)

    @property
    def depth_m(self) -> float | None:
        return min(self.readings_m, default=None)


def at_depth(depth: float) -> Text:
    return Text("（深度 {z} m）", " at {z} m").format(z=typed(round(depth, 3)))


def read_water(root: Element, collar: float | None, bottom: float) -> Water:
    water, dry, converted = Water(), False, []
    for _, entry in entries_of(root, "孔内水位"):
        level = number_in(entry.findtext("孔内水位_孔内水位"), "孔内水位_孔内水位")
        says_dry = entry.findtext("孔内水位_水位種別コード", "").strip() in _DRY_CODES or bool(
            _DRY.search(entry.findtext("孔内水位_水位種別備考", ""))
        )
        if level is None:
            dry = dry or says_dry
            continue
        title = _water_title(level)
        if level > bottom and collar is not None and -1 <= collar - level <= bottom:
            converted.append(round(collar - level, 3))
        elif not -99 < level < 999 or level == 99.99 or (level == 0 and says_dry):
            dry = True
            water.left_out.append(Text("水位なしの意味", "it stands for no water").about(title))
        elif level > bottom + 1:
            water.left_out.append(Text("孔底より深い", "it is below the hole's end").about(title))
        else:
            water.readings_m.append(level)
    water.readings_m += converted
    if (depth := water.depth_m) is None:
        water.guess = Guessed.DRY if dry else Guessed.WATER_UNKNOWN
    elif depth in converted:
        water.guess = Guessed.WATER_ELEVATION
    elif depth <= 0:
        water.guess = Guessed.WATER_AT_SURFACE
    deeper = Text("最も浅い水位を採用", "the shallowest reading is used")
    water.left_out += [deeper.about(_water_title(z)) for z in water.readings_m if z != depth]
    return water


def _water_title(level: float) -> Text:
    return Text("孔内水位 {z} m", "Water level {z} m").format(z=typed(level))


def _value(entry: Element, name: str) -> float | None:
    return read_number(entry.findtext(f"{entry.tag}_{name}", ""))


def _laboratory(entry: Element) -> dict[str, float | None]:
    silt, clay = _value(entry, "粒度_シルト"), _value(entry, "粒度_粘土")
    strengths = [qu for n in "1234" if (qu := _value(entry, f"一軸圧縮強さ{n}"))]
    values = {
        "fines_percent": None if silt is None else round(silt + (clay or 0), 3) or None,
        "plasticity_index": _value(entry, "塑性指数"),
        "qu_kPa": round(fmean(strengths), 1) if strengths else None,
    }
    return {key: value for key, value in values.items() if value is not None}


def read_measured(root: Element) -> tuple[list[Measured], list[Text]]:
    """The values, and the tests that were left out."""
    found, left_out = [], []
    for tag in (*_MODULUS_TESTS, "S波試験", "土質試験結果"):
        for index, entry in entries_of(root, tag):
            if tag in _MODULUS_TESTS:
                top = bottom = _value(entry, "試験深度")
                values = {"E0_kPa": _value(entry, "変形係数")}
            else:
                top, bottom = _value(entry, "上端深度"), _value(entry, "下端深度")
                values = (
                    {"Vs_m_s": _value(entry, "速度")} if tag == "S波試験" else _laboratory(entry)
                )
            for key, value in values.items():
                spec = number_of(Layer, key)
                if top is None or value is None or not spec.low <= value <= spec.high:
                    left_out.append(_UNUSABLE.about(spec.label.aside(f"{tag} No.{index}")))
                else:
                    found.append(Measured(key, top, max(bottom or top, top), value))
            if tag == "土質試験結果":
                rest = Text("FC，Ip，qu 以外は読み込まない", "only FC, Ip and qu are read")
                left_out.append(rest.about(f"{tag} No.{index}"))
    others = Counter(
        entry.tag
        for core in root.iter("コア情報")
        for entry in core
        if re.search("試験|検層", entry.tag) and entry.tag not in _READ
        if "".join(entry.itertext()).strip()
    )
    unread = Text(
        "この種類の試験は読み込まない（{n} 件）", "this kind of test is not read ({n} in all)"
    )
    return found, left_out + [unread.format(n=n).about(quoted(tag)) for tag, n in others.items()]


def read_ages(root: Element) -> list[Age]:
    ages = []
    for _, entry in entries_of(root, "地質時代"):
        top, bottom = _value(entry, "上端深度"), _value(entry, "下端深度")
        name = entry.findtext("地質時代_地質時代名") or entry.findtext("地質時代_時代名", "")
        if top is not None and bottom is not None:
            if _ALLUVIAL.search(name):
                ages.append(Age(top, bottom, Deposit.ALLUVIAL))
            elif _OLDER.search(name) and not re.search("第四紀$", name.strip()):
                ages.append(Age(top, bottom, Deposit.OLDER))
    return ages
