"""The office's confirmations of the standard: a project file that need hold nothing else."""

from pathlib import Path

from engine.files.project_file import draft_bytes, read_draft
from engine.files.storage import about_file, read_bytes, write_atomically
from engine.inputs.draft import Draft
from engine.inputs.errors import refusal
from engine.inputs.parsing import parse_draft
from engine.project.project import Project
from engine.standard.choice import Confirmation, StandardChoice
from resources.translations import Text


def choice_in(draft: Draft) -> StandardChoice:
    return parse_draft(Project, {"standard": draft.get("standard")}).standard


def read_office_file(path: Path) -> StandardChoice:
    draft = read_draft(path)
    with about_file(path):
        return choice_in(draft)


def joined(
    first: StandardChoice, second: StandardChoice
) -> tuple[StandardChoice, list[Confirmation]]:
    """`first` with what only `second` has confirmed, and those of `second` that it contradicts."""
    if first.edition is not second.edition:
        raise refusal(Text("基準の版が異なります。", "It is for another edition of the standard."))
    held = {entry.key: stated for entry, stated in first.edition.entries.items()}
    own = {each.key: each for each in first.entries}

    def numbers(each: Confirmation) -> object:
        return each.values or held[each.key].values, each.at or held[each.key].at

    added = [each for each in second.entries if each.key not in own]
    differing = [e for e in second.entries if e.key in own and numbers(e) != numbers(own[e.key])]
    return first.model_copy(update={"entries": (*first.entries, *added)}), differing


def write_office_file(path: Path, choice: StandardChoice) -> list[Confirmation]:
    """What the file holds already is kept, but for the entries returned, which `choice` replaces."""
    draft: Draft = {}
    if path.exists():
        with about_file(path):
            if read_bytes(path).startswith(b"%PDF-"):
                raise refusal(Text("PDF には保存できません。", "It cannot be saved into a PDF."))
        draft = read_draft(path)
    with about_file(path):
        both, replaced = joined(choice, choice_in(draft))
    write_atomically(path, draft_bytes(draft | {"standard": both.model_dump(mode="json")}))
    return replaced
