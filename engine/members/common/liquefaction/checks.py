"""Answers the requirements of liquefaction and of lateral spreading."""

from collections.abc import Collection, Iterator

from engine.mechanics.soil.model import Waterfront
from engine.members.common.findings import Findings, R
from engine.members.common.liquefaction.analysis import COMMA, Liquefaction
from engine.standard.conditions import Condition
from engine.standard.liquefaction import Quake
from resources.translations import Text, join

_NOTHING_LIQUEFIES = Text("液状化する土層がない。", "No layer liquefies.")
_NO_WATER = Text(
    "地下水位が未入力である。地下水が深い場合も，その深さを入力する必要がある。",
    "No water table is entered. Enter its depth, even if it is deep.",
)


def judge_liquefaction(
    findings: Findings[R], liquefaction: Liquefaction, requirement: R, spreading_requirement: R
) -> None:
    """The caller checks a liquefied twin of each seismic case that has a reduction."""
    findings.note(*liquefaction.notes)
    open_points = [*liquefaction.gaps, *_waived(liquefaction), *_caseless(findings, liquefaction)]
    open_points += [_NO_WATER] * liquefaction.may_be_wet
    for reason in open_points:
        findings.unchecked(requirement, reason)
    liquefies = _liquefies(liquefaction) or _liquefies(liquefaction.as_calculated)
    if not open_points and any(map(liquefaction.reduction, Quake)):
        findings.met(requirement)
    elif not open_points:
        unreduced = Text(
            "液状化する点はあるが，どの層も DE = 1 であり，土質定数は低減されない。",
            "Some points liquefy, but every layer has DE = 1, so nothing is reduced.",
        )
        findings.not_applicable(requirement, unreduced if liquefies else _NOTHING_LIQUEFIES)
    _judge_spreading(findings, liquefaction, spreading_requirement, liquefies=liquefies)


def require_types(
    findings: Findings[R],
    liquefaction: Liquefaction,
    requirement: R,
    types: Collection[Quake | None],
) -> None:
    """`types` are those of the Level 2 cases. One that is unstated covers both."""
    reason = Text(
        "{quake}で土質定数を低減する土層があるが，このタイプの荷重ケースがない。",
        "A layer is reduced under {quake}, but no case is of that type.",
    )
    for quake in (Quake.TYPE_I, Quake.TYPE_II) if types and None not in types else ():
        if quake not in types and liquefaction.reduction(quake):
            findings.unchecked(requirement, reason.format(quake=quake.label))


def _liquefies(liquefaction: Liquefaction) -> bool:
    """A reduction that is entered says so too."""
    return any(
        liquefaction.liquefied(layer, quake)
        or (not layer.very_soft and liquefaction.factor(quake, layer.number).value < 1)
        for layer in liquefaction.profile.layers
        for quake in Quake
    )


def _waived(liquefaction: Liquefaction) -> Iterator[Text]:
    """Where a doubtful value leaves no liquefied case, there is no check for it to flag."""
    if motions := [
        quake.label
        for quake in Quake
        if not liquefaction.reduction(quake)
        and (liquefaction.doubts(quake) or liquefaction.as_calculated.reduction(quake))
    ]:
        yield Text(
            "{motions}では，入力した DE・地盤種別または層の平均化により低減がなくなり，"
            "液状化時を照査していない。",
            "{motions}: an entered DE or ground class, or a layer's mean, removes all reduction, so no "
            "liquefied case is checked.",
        ).format(motions=join(COMMA, motions))


def _caseless(findings: Findings[R], liquefaction: Liquefaction) -> Iterator[Text]:
    reason = Text(
        "土質定数を低減する土層があるが，{level}の荷重ケースがない。",
        "A layer is reduced at {level}, but there is no such case.",
    )
    if liquefaction.reduction(Quake.LEVEL_1) and not findings.has_case(Condition.LEVEL_1):
        yield reason.format(level=Condition.LEVEL_1.label)
    if liquefaction.reduction(None) and not findings.has_case(Condition.LEVEL_2, None):
        yield reason.format(level=Condition.LEVEL_2.label)


def _judge_spreading(
    findings: Findings[R], liquefaction: Liquefaction, requirement: R, *, liquefies: bool
) -> None:
    waterfront = liquefaction.site.waterfront
    unjudged = any(layer.part and not layer.points for layer in liquefaction.profile.layers)
    if waterfront is Waterfront.AWAY:
        away = Text("水際線に近い地点ではない。", "The site is not near a waterfront.")
        findings.not_applicable(requirement, away)
    elif liquefies and waterfront is Waterfront.NEAR:
        near = Text(
            "水際線に近く，液状化する土層がある。本プログラムでは流動力を扱わない。",
            "A layer liquefies near a waterfront. This program does not model the spreading.",
        )
        findings.unchecked(requirement, near)
    elif liquefies:
        unstated = Text(
            "液状化する土層があり，水際線に近い地点かどうかが未指定である。",
            "A layer liquefies, and it is not stated whether the site is near a waterfront.",
        )
        findings.unchecked(requirement, unstated)
    elif unjudged or liquefaction.may_be_wet:
        unknown = Text(
            "液状化を判定していない土層がある。", "Not every layer is judged for liquefaction."
        )
        findings.unchecked(requirement, unknown)
    else:
        findings.not_applicable(requirement, _NOTHING_LIQUEFIES)
