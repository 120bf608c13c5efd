"""The example projects."""

import json
from typing import Any

import resources
from engine.files.project_file import read_draft
from engine.inputs.draft import Draft, with_value
from engine.inputs.following import followed
from engine.inputs.model import Model, as_input, fields_of
from engine.members.common.bars import NOT_GIVEN
from engine.project.kinds import CAISSON_SLAB, COLUMNAR, PILE_CAP, Kind
from resources.translations import Language, Text

BRIDGE = "bridge"
EXAMPLES = {
    BRIDGE: Text("橋梁（すべての部材）", "Bridge, with every kind of member"),
    "pier": Text("液状化する地盤の橋脚（杭基礎とフーチング）", "Pier in liquefying ground"),
    "pile": Text("杭", "Pile"),
    PILE_CAP.key: PILE_CAP.title,
    CAISSON_SLAB.key: CAISSON_SLAB.title,
    COLUMNAR.key: COLUMNAR.title,
    "redundancy": Text("杭基礎 2・3・4列の比較", "Pile groups of 2, 3 and 4 rows"),
}
_FOLDER = resources.FOLDER / "examples"


def english_names() -> dict[str, str]:
    return dict(json.loads((_FOLDER / "names_en.json").read_text(encoding="utf-8")))


def example_draft(name: str, language: Language = "ja") -> Draft:
    draft = read_draft(_FOLDER / f"{name}.kiso")
    if language == "en":
        draft = renamed(draft, english_names())
    return draft


def example_for_programs(name: str) -> Draft:
    """A single member's has areas and depths in place of bars, so that a program can overwrite them."""
    draft = example_draft(name)
    for kind in (each for each in (PILE_CAP, CAISSON_SLAB, COLUMNAR) if each.key == name):
        [member] = draft[kind.field]
        for path, quantity in followed(kind.model, member).items():
            member = with_value(member, path, as_input(quantity))
        draft = draft | {kind.field: [_without_bars(kind.model, member)]}
    return draft


def _without_bars(model: type[Model], draft: Draft) -> Draft:
    fields = fields_of(model)
    kept = {
        name: value
        for name, value in draft.items()
        if fields[name].spec.empty is not NOT_GIVEN and name != "outer_bars"
    }
    return {
        name: _without_bars(nested, value)
        if (nested := fields[name].nested) and isinstance(value, dict)
        else value
        for name, value in kept.items()
    }


def example_member(kind: Kind, language: Language) -> Draft:
    """One that stands on its own, with no link to another member."""
    member: Draft = example_draft(kind.key if kind.key in EXAMPLES else "pile", language)[
        kind.field
    ][0]
    return member


def renamed(data: Any, names: dict[str, str]) -> Any:
    if isinstance(data, dict):
        return {key: renamed(value, names) for key, value in data.items()}
    if isinstance(data, list):
        return [renamed(value, names) for value in data]
    return names.get(data, data)
