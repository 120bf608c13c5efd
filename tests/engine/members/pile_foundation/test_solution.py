"""A case is solved no more often than it must be."""

import pytest

from engine.api import PileFoundation, calculate
from engine.inputs.parsing import parse_draft
from engine.members.pile_foundation.level2.pushover import GroupPushover
from engine.project.cap_link import from_foundation
from tests.comparisons import small


@pytest.fixture
def pushed(monkeypatch):
    names, run = [], GroupPushover._run
    monkeypatch.setattr(
        GroupPushover, "_run", lambda self, n: (names.append(self.load.name), run(self, n))
    )
    return names


@pytest.mark.parametrize("cap_first", [True, False])
def test_a_foundation_and_its_cap_share_one_solution(pushed, cap_first):
    draft = small()["pile_foundations"][0] | {"name": f"only here {cap_first}"}
    jobs = [
        lambda: calculate(parse_draft(PileFoundation, draft)),
        lambda: from_foundation(draft, {}),
    ]
    for job in reversed(jobs) if cap_first else jobs:
        job()
    assert len(pushed) == 2
    from_foundation(draft | {"head_depth_m": 2.6}, {})
    assert len(pushed) == 4


def test_a_page_solves_its_own_case_and_not_the_twin(pushed):
    foundation = parse_draft(PileFoundation, small()["pile_foundations"][0] | {"name": "pages"})
    whole = calculate(foundation)
    for name in pushed[:]:
        pushed.clear()
        part = calculate(foundation.reduced_to(name))
        assert pushed == [name]
        [own], [same] = ([page for page in r.figures if page.page == name] for r in (part, whole))
        assert own.charts == same.charts
