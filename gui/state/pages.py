"""Which page of a result each check belongs to. No Qt in here."""

from collections.abc import Sequence

from engine.sheet.check import Check, governing
from engine.sheet.page import Page, Topic

# By the start of a check's key.
_TOPICS = {
    "joint_": Topic.HEAD_JOINT,
    "peak_": Topic.TIME_HISTORY,
    "reliability": Topic.RELIABILITY,
}


def _topic(check: Check) -> Topic | None:
    return next((topic for start, topic in _TOPICS.items() if check.key.startswith(start)), None)


def page_of(check: Check) -> Page | None:
    return _topic(check) or check.case


def own_checks(checks: Sequence[Check], page: Page | None) -> list[Check]:
    if isinstance(page, Topic):
        return [check for check in checks if _topic(check) is page]
    return [check for check in checks if page is not None and check.case == page]


def checks_on(checks: Sequence[Check], page: Page | None, pages: Sequence[Page]) -> list[Check]:
    """The page's own, and then those that have no page, so that every check shows somewhere.

    A page with neither shows them all.
    """
    homeless = [c for c in checks if c.case not in pages and _topic(c) not in pages]
    own = own_checks(checks, page)
    return own if own and isinstance(page, Topic) else own + homeless or list(checks)


def governing_page(checks: Sequence[Check], pages: Sequence[Page]) -> Page | None:
    """Where a member opens: the load case that is nearest to failing."""
    paged = [check for check in checks if check.case in pages]
    return governing(paged).case if paged else next(iter(pages), None)
