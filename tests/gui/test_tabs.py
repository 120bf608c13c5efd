"""Types published specimens into each tab, and reads the plots and verdicts."""

import math
import threading

from PySide6.QtCore import Qt
from pytest import approx

from gui.state import evaluation


def test_pile(user):
    tab = user.turn_to("pile")
    tab.catalogue.choose("500-B")
    tab.catalogue.activated.emit(tab.catalogue.currentIndex())
    for field, text in (
        ("fc_MPa", "80"),
        ("flexural_tensile_MPa", "4.3"),
        ("confinement_MPa", "2.45"),
    ):
        user.type(f"section.{field}", text)
    user.type_in_cell("load_cases", 0, "axial_kN", "0")
    user.type_in_cell("load_cases", 0, "moment_kNm", "280")
    # PWRI 494, table 2.4.6.
    phi, moment = user.plotted("moment_curvature")
    assert list(phi) == approx([0, 0.00123, 0.008567, 0.03821], rel=0.002)
    assert list(moment) == approx([0, 123.7, 244.3, 325.6], rel=0.002)
    assert min(user.plotted("interaction")[1]) == approx(-1152 * 1.42)
    label, ticks = user.axis("moment_curvature", "bottom")
    assert (label, "0.02" in ticks) == ("曲率 φ (1/m)", True)
    label, ticks = user.axis("interaction", "left")
    assert (label, "4000" in ticks) == ("軸力 N (kN)", True)
    assert user.verdicts()[2][1:] == ["曲げ", "280 kN·m", "244.3 kN·m", "1.146", "NG"]
    assert "NG" in tab.verdicts.banner.text()


def test_pile_cap(user):
    user.turn_to("pile-cap")
    # Ohtsuki and Suzuki, specimen 35.
    both = {"width_{}_mm": 900, "column_{}_mm": 200, "steel_{}_mm2": 356.5, "top_steel_{}_mm2": 0}
    both |= {"layout.rows_{}": 2, "layout.spacing_{}_mm": 450}
    values = {name.format(way): value for name, value in both.items() for way in "xy"}
    values |= {"thickness_mm": 300, "pile_diameter_mm": 150, "fy_MPa": 390.3, "fc_MPa": 27.75}
    for path, value in (values | {"effective_depth_mm": 250}).items():
        tab = user.type(path, str(value))
    assert tab.drawing.marked == "effective_depth_mm"
    assert [value[0] for value in user.marked("bending")] == approx([250, 488.4], rel=0.004)
    depths, column_face = user.plotted("bending", 1)
    assert column_face[list(depths).index(250)] == approx(549.2, rel=0.004)
    assert user.axis("bending", "left")[0] == "柱荷重 P (kN)"
    assert "200" in user.axis("bending", "bottom")[1]
    assert user.verdicts()[0][-1] == "NG"


def test_caisson_slab(user):
    user.window.files.open_example("caisson-slab")
    user.settle()
    user.choose("shape", "circle")
    # Tanimura et al., specimen C-5.
    values = {"pier_diameter_mm": 300, "clear_span_mm": 100, "fc_MPa": 24.5, "member_factor": 1}
    values |= {f"effective_depth_{w}_mm": 190.5 for w in "xy"} | {
        f"steel_{w}_mm2_per_m": 2865 for w in "xy"
    }
    for path, value in values.items():
        user.type(path, str(value))
    user.type_in_cell("load_cases", 0, "moment_kNm", "0")
    user.type_in_cell("load_cases", 0, "vertical_kN", "1,000")
    assert [value[0] for value in user.marked("shear")] == approx([190.5, 1530], rel=0.001)
    assert set(user.plotted("shear", 2)[1]) == {1000}
    label, ticks = user.axis("shear", "left")
    assert (label, "2000" in ticks) == ("設計せん断耐力 (kN)", True)
    assert user.verdicts()[0][-3:] == ["1530 kN", "0.654", "OK"]


def test_columnar(user):
    tab = user.turn_to("columnar")
    user.type_in_cell("load_cases", 0, "horizontal_kN", "5000")
    user.type_in_cell("load_cases", 0, "moment_kNm", "30000")
    user.type("length_m", "15")
    shear, depth = user.plotted("shear")
    assert (shear[0], user.plotted("moment")[0][0], depth[-1]) == approx(
        (5000, 30_000, 15), rel=1e-5
    )
    assert any(math.isclose(H, 5000, rel_tol=1e-5) for H in user.plotted("load_displacement")[1])
    label, ticks = user.axis("load_displacement", "left")
    assert (label, "10000" in ticks) == ("水平力 H (kN)", True)
    assert [row[-1][:2] for row in user.verdicts()[:4]] == ["OK"] * 4

    user.type_in_cell("load_cases", 0, "horizontal_kN", "900000")
    assert [row[-1] for row in user.verdicts()[:3]] == ["解なし"] * 3
    assert tab.plots.plots["reaction"].chart.bands


def test_bad_input_names_the_field_keeps_the_text_and_shows_no_result(user):
    tab = user.type("section.diameter_mm", "0.6")
    assert tab.verdicts.problems.item(0).text().startswith("断面 / 杭の外径: 0.6 は入力範囲")
    assert (tab.result, user.verdicts(), tab.plots.veil.isVisible()) == (None, [], True)
    assert tab.form.editor(("section", "diameter_mm")).text() == "0.6"
    assert not user.type("section.diameter_mm", "600").plots.veil.isVisible()


def test_a_stale_result_never_shows_as_current(user, monkeypatch, qtbot):
    started, release, threads, real = threading.Event(), threading.Event(), [], evaluation.calculate

    def slow(member, *_):
        threads.append(threading.current_thread())
        started.set()
        release.wait(30)
        return real(member)

    for name in ("calculate", "plotted"):
        monkeypatch.setattr(evaluation, name, slow)
    tab, shown = user.type("section.prestress_MPa", "4", wait=False), []
    tab.worker.finished.connect(shown.append)
    assert started.wait(30)
    user.type("section.prestress_MPa", "6", wait=False)
    assert (tab.result, tab.verdicts.banner.text()) == (None, "計算中…")
    qtbot.waitUntil(tab.plots.veil.isVisible)
    release.set()
    user.settle()
    assert {each.member.section.prestress_MPa for each in shown} == {6}
    assert threading.main_thread() not in threads
    assert [each.outcome for each in shown if each.whole and each.drawn] == [tab.result]
    assert (
        tab.result.values
        == real(tab.kind.model.model_validate(user.window.document.get(("piles", 0)))).values
    )


def test_escape_in_a_cell_restores_its_value(user):
    before = user.window.document.draft
    user.type_in_cell("load_cases", 0, "shear_kN", "999", last=Qt.Key.Key_Escape)
    assert user.window.document.draft == before


def test_an_unchecked_item_is_counted_and_can_be_referred_elsewhere(user):
    tab = user.turn_to("columnar")
    count, key = len(tab.result.unchecked), tab.result.unchecked[0].key
    assert f"未照査 {count} 件" in tab.verdicts.banner.text()
    tab.verdicts.unchecked.item(0, 2).setText("別冊 p.3")
    user.settle()
    assert f"未照査 {count - 1} 件，別途検討 1 件" in tab.verdicts.banner.text()
    assert tab.binding.get(("checked_elsewhere",)) == [{"key": key, "reference": "別冊 p.3"}]


def test_a_case_named_like_a_page_keeps_a_page_of_its_own(user):
    tab = user.turn_to("pile-foundation")
    tab.binding.edit(("load_cases", 0, "name"), "Alternatives")
    user.settle().turn_to_page("Alternatives")
    user.type("head_depth_m", "2.1")
    assert "moment" in tab.plots.plots
    assert "alternatives" not in [chart.key for chart in tab.figures.charts]
