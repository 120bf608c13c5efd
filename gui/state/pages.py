"""Which page of a result each check belongs to. No Qt in here."""

from collections.abc import Sequence
from functools import cache

from engine.sheet.check import Check, governing
from engine.sheet.page import Page, Topic

# By the start of a check's key.
_TOPICS = {
    "joint_": Topic.HEAD_JOINT,
    "peak_": Topic.TIME_HISTORY,
    "reliability": Topic.RELIABILITY,
}


def _topic(check: Check) -> Topic | None:
    return _topic_of(check.key)


@cache
def _topic_of(key: str) -> Topic | None:
    return next((topic for start, topic in _TOPICS.items() if key.startswith(start)), None)


def page_of(check: Check) -> Page | None:
    return _topic(check) or check.case


def by_page(checks: Sequence[Check]) -> dict[Page, list[Check]]:
    """A check of a topic stands on its case's page too."""
    found: dict[Page, list[Check]] = {}
    for check in checks:
        for page in (_topic(check), check.case):
            if page is not None:
                found.setdefault(page, []).append(check)
    return found


def checks_on(checks: Sequence[Check], page: Page | None, pages: Sequence[Page]) -> list[Check]:
    """The page's own, and then those that have no page, so that every check shows somewhere.

    A page with neither shows them all.
    """
    homeless = [c for c in checks if c.case not in pages and _topic(c) not in pages]
    own = [] if page is None else by_page(checks).get(page, [])
    return own if own and isinstance(page, Topic) else own + homeless or list(checks)


def governing_page(checks: Sequence[Check], pages: Sequence[Page]) -> Page | None:
    """Where a member opens: the load case that is nearest to failing."""
    paged = [check for check in checks if check.case in pages]
    return governing(paged).case if paged else next(iter(pages), None)
