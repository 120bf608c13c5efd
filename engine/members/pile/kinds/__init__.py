"""One class for each kind of pile. Nothing else asks which kind a pile is."""

from typing import assert_never

from engine.members.pile.kinds.base import PileKind
from engine.members.pile.kinds.cast_in_place import CastInPlace
from engine.members.pile.kinds.prestressed import PlainPhc, Prc, ReinforcedPhc
from engine.members.pile.kinds.steel_composite import SteelComposite
from engine.members.pile.kinds.steel_pipe import SteelPipe
from engine.members.pile.model import PileSection, PileType
from engine.standard.edition import Standard


def kind_class(pile_type: PileType) -> type[PileKind]:
    match pile_type:
        case PileType.PHC:
            return PlainPhc
        case PileType.REINFORCED_PHC:
            return ReinforcedPhc
        case PileType.PRC | PileType.CPRC:
            return Prc
        case PileType.SC:
            return SteelComposite
        case PileType.CAST_IN_PLACE:
            return CastInPlace
        case PileType.STEEL_PIPE:
            return SteelPipe
        case _:
            assert_never(pile_type)


def pile_kind(std: Standard, section: PileSection) -> PileKind:
    return kind_class(section.pile_type)(std, section)
