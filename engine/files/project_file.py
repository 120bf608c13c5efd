"""The project file: readable JSON with a format version. Half-finished work can be saved too."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from engine.files.attachment import attached_project
from engine.files.decoding import decode
from engine.files.storage import about_file, file_refusal, read_bytes, write_atomically
from engine.inputs.draft import Draft
from engine.inputs.errors import FieldPath, Problem
from engine.inputs.following import without_following
from engine.inputs.model import Model, fields_of
from engine.inputs.parsing import UNKNOWN_FIELD, WRONG_KIND, applicable, labelled
from engine.inputs.spec import Inherited, Numbers, Rows, Series, quoted
from engine.members.common.member import without_followed
from engine.project.kinds import KINDS
from engine.project.migrations import FORMAT_VERSION, migrated
from engine.project.project import Project, parse_project
from engine.standard.choice import book_of
from resources.translations import Text

FORMAT = "kisocalc"
SUFFIX = ".kiso"


class _Repeated(ValueError):
    pass


def _without_repeats(pairs: list[tuple[str, Any]]) -> Draft:
    seen: Draft = {}
    for key, value in pairs:
        if key in seen:
            raise _Repeated(key)
        seen[key] = value
    return seen


def read_draft(path: Path) -> Draft:
    """From a project file, or from a PDF of its sheets."""
    data = read_bytes(path)
    with about_file(path):
        text = decode(attached_project(data) if data.startswith(b"%PDF-") else data)
    return draft_from_text(text, path)


def draft_from_text(text: str, path: Path) -> Draft:
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats, parse_constant=str)
        json.dumps(data, ensure_ascii=False, allow_nan=False).encode()
    except json.JSONDecodeError as error:
        cause = Text(
            "プロジェクトファイルとして読めません（{line} 行 {column} 文字目で JSON が壊れています）。",
            "It is not a whole project file: the JSON breaks at line {line}, column {column}.",
        )
        raise file_refusal(path, cause.format(line=error.lineno, column=error.colno)) from None
    except _Repeated as error:
        cause = Text(
            "項目「{key}」が重複しています。", 'The key "{key}" stands twice in one object.'
        )
        raise file_refusal(path, cause.format(key=ascii(quoted(error))[1:-1])) from None
    except (RecursionError, ValueError):
        cause = Text(
            "入れ子が深すぎるか，扱えない数値・文字を含んでいます。",
            "It is nested too deeply, or holds a number or a character that cannot be used.",
        )
        raise file_refusal(path, cause) from None
    if not isinstance(data, dict) or data.pop("format", None) != FORMAT:
        cause = Text(
            "KisoCalc のプロジェクトファイルではありません。", "It is not a KisoCalc project."
        )
        raise file_refusal(path, cause)
    version = _known_version(data.pop("format_version", None), path)
    if problems := list(_layout_problems(Project, data, ())):
        raise labelled(Project, problems[:20])
    return migrated(data, version)


def _known_version(version: object, path: Path) -> int:
    if type(version) is not int or version < 1:
        cause = Text(
            "形式の版（format_version）が正しくありません。", "Its format_version is not valid."
        )
        raise file_refusal(path, cause)
    if version > FORMAT_VERSION:
        cause = Text(
            "新しい版の KisoCalc で保存されています（形式 {found}，この版は {own} まで）。"
            "KisoCalc を更新してください。",
            "A newer KisoCalc saved it (format {found}; this one reads up to {own}). Update KisoCalc.",
        )
        raise file_refusal(path, cause.format(found=quoted(version), own=FORMAT_VERSION))
    return version


def _layout_problems(model: type[Model], data: object, path: FieldPath) -> Iterator[Problem]:
    def wrong(value: object, at: FieldPath) -> Problem:
        return Problem(at, WRONG_KIND.format(value=quoted(value)))

    if not isinstance(data, dict):
        yield wrong(data, path)
        return
    for name, value in data.items():
        field, at = fields_of(model).get(name), (*path, name)
        if field is None or isinstance(field.spec, Inherited):
            yield Problem(at, UNKNOWN_FIELD)
        elif field.nested is None:
            several = isinstance(field.spec, Numbers | Series) and isinstance(value, list)
            if any(isinstance(item, dict | list) for item in (value if several else [value])):
                yield wrong(value, at)
        elif not isinstance(field.spec, Rows):
            yield from () if value is None else _layout_problems(field.nested, value, at)
        elif not isinstance(value, list):
            yield wrong(value, at)
        elif len(value) > field.spec.most:
            yield Problem(at, field.spec.too_many)
        else:
            for index, row in enumerate(value):
                yield from _layout_problems(field.nested, row, (*at, index))


def draft_bytes(draft: Draft) -> bytes:
    data = {"format": FORMAT, "format_version": FORMAT_VERSION, **draft}
    text = json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False)
    # A list of numbers goes on one line. No string can match, as it cannot hold a line break.
    compact = re.sub(
        r"\[\n([-+\deE., \n]+)\]", lambda found: f"[{' '.join(found[1].split())}]", text
    )
    return (compact + "\n").encode()


def draft_of(project: Project) -> Draft:
    draft = applicable(Project, project.model_dump(mode="json", exclude_none=True))
    return draft | {
        kind.field: [
            without_followed(
                kind.model, without_following(kind.model, data), book_of(member.standard)
            )
            for member, data in zip(project.members(kind), draft[kind.field], strict=True)
        ]
        for kind in KINDS
    }


def load_project(path: Path | str) -> Project:
    return parse_project(read_draft(Path(path)))


def save_project(project: Project, path: Path | str) -> None:
    write_atomically(Path(path), draft_bytes(draft_of(project)))
