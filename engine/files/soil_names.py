"""The design class of a soil from its name in a log. The last word decides."""

import re
import unicodedata
from dataclasses import dataclass

from engine.mechanics.soil.from_log import Guessed
from engine.mechanics.soil.model import Soil

_MADE_GROUND = re.compile("埋|盛|表土|耕作|改良|廃棄|互層")
_LAST_WORDS = (
    (Soil.GRAVEL, re.compile("(礫|れき|レキ|玉石|砂利)(質土)?$")),
    (Soil.SAND, re.compile("砂(質土)?$")),
    (Soil.CLAY, re.compile("(シルト|粘土)(質土)?$|(粘性土|ローム|腐植土|有機質土|泥炭|ピート)$")),
)


def soil_of(name: str) -> Soil | None:
    """None for fill, rock, alternating beds and whatever else the designer must class."""
    plain = unicodedata.normalize("NFKC", name)
    if _MADE_GROUND.search(plain):
        return None
    plain = re.sub(r"\([^()]*\)|\s", "", plain).removesuffix("層")
    return next((soil for soil, last_word in _LAST_WORDS if last_word.search(plain)), None)


_FILL = re.compile(
    "埋|盛|表土|表層|耕|改良|廃棄|客土|舗装|路盤|アスファルト|コンクリート|捨石|砕石|ガラ$"
)
_ORGANIC = re.compile("(腐[植食]土|有機質土|泥炭|ピート|黒泥|黒ボク)|^(高?有機質|腐[植食]質)")
_ROCK = re.compile(
    "岩(盤|類|体|脈|[IVⅠⅡ12]+)?$|岩.*(風化部|風化帯|級)$|(チャート|土丹|ホルンフェルス)$"
)
# What a name suggests where none of its words is a class.
_HINTS = (
    (Soil.CLAY, re.compile("表土|表層|耕|黒ボク|ヘドロ|泥|粘土|粘性|シルト|ローム|火山灰")),
    (Soil.GRAVEL, re.compile("転石|岩塊|岩砕|岩屑|岩片|[ずズ][りリ]|砕石|捨石|栗石")),
)
_FINEST_FIRST = (Soil.CLAY, Soil.SAND, Soil.GRAVEL, Soil.ROCK)


@dataclass(frozen=True)
class Classed:
    """`guess` is None where the name leaves no doubt."""

    soil: Soil
    guess: Guessed | None
    organic: bool


def _word_class(word: str) -> Soil | None:
    if _ROCK.search(word):
        return Soil.ROCK
    return next((soil for soil, last_word in _LAST_WORDS if last_word.search(word)), None)


def classed(name: str) -> Classed:
    """A class for any name. Of several it takes the finest, and sand if nothing tells."""
    plain = unicodedata.normalize("NFKC", name[:200])
    # In シルト・粘土混じり砂礫 the soils that are listed only qualify the last.
    named = plain if "互層" in plain else re.sub(r"([^・()\s]+・)+(?=[^・()\s]+混)", "", plain)
    words = [re.sub("(の?互層|層|状|主体)+$", "", w) for w in re.split(r"[\s・、,/()~〜]+", named)]
    if "互層" in plain:  # 砂シルト互層 has nothing between its two soils
        words = [
            w
            for word in words
            for w in re.split("と|(?<=シルト)(?=砂$)|(?<=粘土)(?=[砂礫]+$)", word)
        ]
    words = [word for word in words if not re.search("(質|混じ?り)$", word)]
    found = {soil for word in words if (soil := _word_class(word))}
    fill, organic = _FILL.search(plain), any(map(_ORGANIC.search, words))
    if not found:
        soil = next((soil for soil, hint in _HINTS if hint.search(plain)), Soil.SAND)
        return Classed(soil, Guessed.FILL if fill else Guessed.SOIL, organic)
    soil = min(found, key=_FINEST_FIRST.index)
    if fill:  # rock that was tipped is no longer rock
        return Classed(Soil.GRAVEL if soil is Soil.ROCK else soil, Guessed.FILL, organic)
    return Classed(soil, Guessed.ALTERNATING if len(found) > 1 else None, organic)
