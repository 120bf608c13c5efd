from PySide6.QtCore import Qt
from pytest import approx

from engine.sheet.drawing import Ink, Shape
from engine.sheet.page import Topic


def show(user, name):
    tab = user.turn_to("pile-foundation")
    [item] = tab.pages.findItems(name, Qt.MatchFlag.MatchExactly)
    return user.click(tab.pages, tab.pages.indexFromItem(item))


def test_profiles_follow_a_load_and_show_the_shear_spans(user):
    tab = show(user, "レベル1地震時")
    user.type_in_cell("load_cases", 0, "horizontal_kN", "1800")
    assert [user.plotted("shear", head)[0][0] for head in (0, 1)] == approx([200, 200])
    assert user.plotted("moment", 1)[0][0] == approx(0, abs=1e-6)
    assert any(span.label.startswith("a/d=") for span in tab.plots.plots["moment"].chart.spans)


def test_the_curve_follows_an_edit_and_the_slider_shows_plastic_soil(user):
    tab = show(user, "レベル2地震時")
    before = max(user.plotted("load_displacement")[1])
    user.type("layout.spacing_x_mm", "3200")
    assert max(user.plotted("load_displacement")[1]) > 1.1 * before
    assert user.axis("load_displacement", "left")[0] == "水平震度 kh"
    events = {marker.name.en for marker in tab.plots.plots["load_displacement"].chart.markers}
    assert events >= {"A pile cracks", "A pile yields", "Pull limit", "Rotation limit"}

    def plastic_soil():
        return [
            i
            for i in tab.drawing.drawing.views[0].items
            if isinstance(i, Shape) and i.ink is Ink.PLASTIC
        ]

    tab.scrubber.slider.setValue(0)
    assert (tab.drawing.drawing.title.en, plastic_soil()) == ("Deformed foundation (kh = 0)", [])
    tab.scrubber.slider.setValue(tab.scrubber.slider.maximum())
    assert plastic_soil()


def test_alternatives_share_one_plot(user):
    tab = show(user, "比較案")
    assert [curve.name.ja for curve in tab.plots.plots["alternatives"].chart.curves] == [
        "P1橋脚 杭基礎",
        "4列",
        "φ1000 2列",
    ]


def test_the_shared_ground_is_edited_from_either_tab(user):
    user.turn_to("pile-foundation")
    user.type_in_cell("ground.layers", 1, "N", "17")
    user.turn_to("columnar")
    rows = user.table("ground.layers").rows
    assert rows.rows[1]["N"] == 17


def test_a_linked_cap_follows_its_foundation_through_a_new_name(user):
    user.turn_to("pile-foundation")
    user.type("name", "P9")
    user.type("layout.spacing_x_mm", "2600")
    user.turn_to("pile-cap").members.choose(1)
    spacing = user.settle().form.editor(("layout", "spacing_x_mm"))
    assert (spacing.text(), spacing.isEnabled(), user.window.tab.result.name) == (
        "2600",
        False,
        "P1橋脚 フーチング",
    )


def test_monte_carlo_grows_its_histogram_and_goes_stale_with_an_edit(user, qtbot):
    tab, bars = user.turn_to("pile-foundation"), []
    user.type("reliability.samples", "30")
    tab.monte_carlo.advanced.connect(lambda _: bars.append(sum(user.plotted("histogram")[1]) / 2))
    with qtbot.waitSignal(tab.monte_carlo.ended, timeout=120_000):
        tab.monte_carlo.button.click()
    assert bars == [10, 20, 30] * 3
    assert user.settle().result.values.reliability[0].samples == 30
    assert not tab.monte_carlo.button.isEnabled()

    user.type("pier.dead_load_kN", "9600").turn_to_page(Topic.RELIABILITY)
    assert "無効" in tab.plots.plots["histogram"].chart.title.ja
    assert (user.verdicts()[-1][-1], tab.monte_carlo.button.isEnabled()) == ("未計算", True)


def test_the_window_stays_usable_during_a_run_which_can_be_cancelled(user, qtbot):
    tab = user.turn_to("pile-foundation")
    user.type("reliability.samples", "90000")
    with qtbot.waitSignal(tab.monte_carlo.advanced, timeout=60_000):
        tab.monte_carlo.button.click()
    user.turn_to("pile")
    assert user.type("section.wall_mm", "95").member.section.wall_mm == 95
    tab.monte_carlo.button.click()
    assert (
        tab.monte_carlo.worker.busy,
        user.window.document.get(("pile_foundations", 0, "saved_runs")),
    ) == (False, None)
