"""The design class of a soil from its name in a log. The last word decides."""

import re
import unicodedata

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
