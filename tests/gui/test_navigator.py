"""The navigator, the toolbar, and the subjects of a foundation's form."""

import pytest
from PySide6.QtWidgets import QApplication

from engine.files.examples import example_draft
from engine.inputs.model import fields_of
from engine.members.pile_foundation.model.foundation import PileFoundation
from engine.project.kinds import CAISSON_SLAB, COLUMNAR, PILE_CAP, PILE_FOUNDATION
from engine.project.links import with_links_followed
from engine.project.project import calculate_project, parse_project
from engine.sheet.page import Topic
from gui.state import remedies
from gui.tabs.foundation_subjects import SUBJECTS
from gui.widgets.binding import walk


def open_and_judge(user, draft):
    user.window.document.start(draft)
    return judged(user)


def judged(user):
    user.qtbot.waitUntil(lambda: not user.window.overview.waiting, timeout=60_000)
    user.settle()
    return user.window.navigator


def row(item):
    return [item.text(column) for column in range(4)]


def click(user, item):
    navigator = user.window.navigator
    return user.click(navigator, navigator.indexFromItem(item))


def caisson():
    bridge = example_draft("bridge")
    return {kind.field: bridge[kind.field] for kind in (COLUMNAR, CAISSON_SLAB)} | {
        PILE_CAP.field: example_draft("pile-cap")[PILE_CAP.field]
    }


def test_members_stand_by_substructure_with_the_verdicts_of_a_run(user):
    navigator = open_and_judge(user, caisson())
    assert [navigator.topLevelItem(i).text(0) for i in range(2)] == ["P2", "P3"]
    for kind, result in calculate_project(parse_project(caisson())):
        shown = [{"ok": "OK", "out_of_range": "OK*"}[result.status], result.highest.printed_ratio]
        assert row(navigator.members[kind, 0])[1:] == [*shown, str(len(result.open_items))]
    assert navigator.topLevelItem(0).text(1) == "OK*"
    assert click(user, navigator.members[PILE_CAP, 0]).result.name == "P3橋脚 フーチング"


def test_a_member_out_of_sight_follows_the_one_that_it_is_linked_to(user):
    navigator = open_and_judge(user, caisson())
    click(user, navigator.members[COLUMNAR, 0])
    user.window.tab.binding.edit(("load_cases", 0, "vertical_kN"), 400_000)
    assert user.window.overview.standing((CAISSON_SLAB, 0)) is None
    assert user.window.overview.standing((PILE_CAP, 0)) is not None
    assert row(judged(user).members[CAISSON_SLAB, 0])[1] == "NG"
    user.window.menus.undo.trigger()
    assert row(judged(user).members[CAISSON_SLAB, 0])[1] == "OK*"


def test_a_failed_check_leads_to_its_page_and_to_the_bars_that_mend_it(user):
    draft = caisson()
    draft["pile_caps"][0]["bars_y"] = "20-D25"
    cap = open_and_judge(user, draft).members[PILE_CAP, 0]
    item = next(
        c for i in range(cap.childCount()) if (c := cap.child(i)).concern.key == "bending_y"
    )
    case = item.concern.case
    tab = click(user, item)
    assert (QApplication.focusWidget().objectName(), tab.figures.page) == ("bars_y", case)
    user.qtbot.keyClicks(QApplication.focusWidget(), "52-D25")
    assert row(judged(user).members[PILE_CAP, 0])[1] == "OK"


def test_unchecked_items_and_bad_input_lead_to_their_fields(user):
    draft = caisson()
    draft["columnar_foundations"][0]["reinforcement"]["horizontal_bars"] = None
    draft["pile_caps"][0]["fc_MPa"] = "x"
    navigator = open_and_judge(user, draft)
    assert row(navigator.members[PILE_CAP, 0])[1:] == ["入力", "", ""]
    click(user, navigator.members[PILE_CAP, 0].child(0))
    assert QApplication.focusWidget().objectName() == "fc_MPa"

    shaft = navigator.members[COLUMNAR, 0]
    click(user, shaft)
    items = {shaft.child(i).concern.key: shaft.child(i) for i in range(shaft.childCount())}
    click(user, items["level2_body_shear"])
    assert QApplication.focusWidget().objectName() == "reinforcement.horizontal_bars"
    tab = click(user, items["sinking"])
    assert QApplication.focusWidget() is tab.verdicts.unchecked


def test_every_check_and_unchecked_item_leads_to_an_input_that_exists(user):
    draft = with_links_followed(user.window.document.draft)
    for kind, result in calculate_project(parse_project(user.window.document.draft)):
        member = next(each for each in draft[kind.field] if each["name"] == result.name)
        paths = {remedies.for_check(kind, member, check) for check in result.checks}
        paths |= {remedies.for_omission(kind, member, item) for item in result.unchecked} - {None}
        for path in paths:
            model = kind.model
            for name in (step for step in path if isinstance(step, str)):
                assert name in fields_of(model), (kind.key, path)
                model = fields_of(model)[name].nested


def test_the_toolbar_works_in_either_language(user):
    user.window.set_language("en")
    actions = {a.iconText(): a for a in user.window.toolbar.actions() if not a.isSeparator()}
    assert {"Open", "Save", "Undo", "Boring log", "Preview", "PDF"} <= actions.keys()
    user.settle()
    user.type("section.wall_mm", "95")
    actions["Undo"].trigger()
    assert user.settle().member.section.wall_mm == 90


@pytest.mark.parametrize(
    ("path", "subject", "page"),
    [
        ("pier.dead_load_kN", "レベル2", "レベル2地震時"),
        ("dynamics.damping_ratio", "時刻歴", Topic.TIME_HISTORY),
    ],
)
def test_an_input_of_a_subject_turns_to_its_page(user, path, subject, page):
    tab = user.turn_to("pile-foundation")
    tab.turn_to_page("常時")
    editor = tab.form.editor(tuple(path.split(".")))
    assert not editor.isVisible()
    tab.reveal(tuple(path.split(".")))
    assert (editor.isVisible(), tab.subject.title.ja, tab.figures.page) == (True, subject, page)


def test_every_input_of_a_foundation_is_in_one_subject():
    listed = [name for subject in SUBJECTS for name in subject.fields]
    assert sorted(listed) == sorted(fields_of(PileFoundation))
    assert {s.table for s in SUBJECTS} - {None} <= {path for path, _ in walk(PILE_FOUNDATION.model)}
