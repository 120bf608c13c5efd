"""The example projects. Each single-kind example is that part of the bridge."""

import json
from typing import Any

import resources
from engine.files.project_file import Draft, read_draft
from engine.kinds import KINDS
from resources.translations import Language

BRIDGE = "bridge"
_FOLDER = resources.FOLDER / "examples"


def example_draft(name: str, language: Language = "ja") -> Draft:
    draft = read_draft(_FOLDER / "bridge.kiso")
    if name != BRIDGE:
        field = next(kind.field for kind in KINDS if kind.key == name)
        draft = {key: draft[key] for key in ("title_block", field)}
    if language == "en":
        draft = _renamed(draft, json.loads((_FOLDER / "names_en.json").read_text(encoding="utf-8")))
    return draft


def _renamed(data: Any, names: dict[str, str]) -> Any:
    if isinstance(data, dict):
        return {key: _renamed(value, names) for key, value in data.items()}
    if isinstance(data, list):
        return [_renamed(value, names) for value in data]
    return names.get(data, data)
