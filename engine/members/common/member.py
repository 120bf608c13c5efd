"""What the inputs of every member have in common."""

from collections.abc import Sequence
from typing import Annotated, Generic, Self, TypeVar

from pydantic import model_validator

from engine.inputs.draft import Draft
from engine.inputs.model import CaseName, Model, Name, fields_of
from engine.inputs.spec import Choice, Group, Inherited, Rows, Words
from engine.sheet.cells import ELSEWHERE
from engine.sheet.page import Page
from engine.standard.choice import AS_PRINTED, STANDARD, FromStandard, StandardChoice, book_of
from engine.standard.edition import Book
from engine.standard.required import Requirement
from resources.translations import Text

R = TypeVar("R", bound=Requirement)
M = TypeVar("M", bound=Model)


class Case(Model):
    name: CaseName


C = TypeVar("C", bound=Case)


def on_page(cases: Sequence[C], page: Page) -> tuple[C, ...]:
    return tuple(case for case in cases if case.name == page)


class Elsewhere(Model, Generic[R]):
    """A required check that the designer has made outside this program."""

    key: Annotated[R, Choice(Text("照査項目", "Check"))]
    reference: Annotated[str, Words(Text("参照先（図書名・ページなど）", "Reference"))]


CHECKED_ELSEWHERE = Rows(
    ELSEWHERE,
    empty=Text("なし", "none"),
    help=Text(
        "未照査の項目のうち，別の資料で検討したものとその参照先。",
        "Unchecked items that another document covers, and where.",
    ),
)


class Member(Model):
    """One thing to design, with a chapter of its own in the sheets."""

    name: Name
    standard: Annotated[StandardChoice, Inherited(STANDARD)] = AS_PRINTED

    @model_validator(mode="after")
    def _follow_standard(self) -> Self:
        if self.standard != AS_PRINTED:
            vars(self).update(vars(_following(self, book_of(self.standard), None)))
        return self

    def under(self, standard: StandardChoice) -> Self:
        """Under another standard, which the inputs that followed the present one follow too."""
        if standard == self.standard:
            return self
        moved = _following(self, book_of(standard), book_of(self.standard))
        return moved.model_copy(update={"standard": standard})

    def reduced_to(self, page: Page) -> Self | None:
        """This member with only what the figures of one page need, to show them sooner.

        None if that would save nothing.
        """
        return None

    def _with_one_case(self, load_cases: Sequence[Case], page: Page) -> Self | None:
        kept = on_page(load_cases, page)
        if not 0 < len(kept) < len(load_cases):
            return None
        return self.model_copy(update={"load_cases": kept})


def _following(model: M, book: Book, former: Book | None) -> M:
    """With the book's value in each FromStandard input that is unset, or holds the `former` one."""
    changes: dict[str, object] = {}
    for name, item in fields_of(type(model)).items():
        spec, value = item.spec, vars(model)[name]
        if isinstance(spec, Group) and value is not None:
            changes[name] = _following(value, book, former)
        elif isinstance(spec, FromStandard) and spec.applies(vars(model)):
            unset = name not in model.model_fields_set
            if value == former.in_force[spec.entry].values[0] if former else unset:
                changes[name] = book.in_force[spec.entry].values[0]
    return model.model_copy(update=changes)


def without_followed(model: type[Model], draft: Draft, book: Book) -> Draft:
    """A member's draft less what its project's standard gives it, so that it goes on following."""
    kept: Draft = {}
    for name, value in draft.items():
        item = fields_of(model)[name]
        follows = (
            isinstance(item.spec, FromStandard)
            and (value,) == book.in_force[item.spec.entry].values
        )
        if isinstance(item.spec, Group) and item.nested and value is not None:
            kept[name] = without_followed(item.nested, value, book)
        elif not (follows or isinstance(item.spec, Inherited)):
            kept[name] = value
    return kept
