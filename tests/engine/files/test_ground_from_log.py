import pytest
from pytest import approx

from engine.files.boring_log import log_from_text, read_log
from engine.files.ground_from_log import Shaping, propose
from engine.files.soil_names import classed
from engine.inputs.errors import InputError
from engine.inputs.parsing import parse
from engine.mechanics.soil.drawing import ground_items
from engine.mechanics.soil.model import Ground
from tests.samples import boring_log, element, log_of
from tests.support import ROOT

SHARED = ROOT.parent / "shared" / "samples"
needs_samples = pytest.mark.skipif(
    not SHARED.is_dir(), reason="others' files are not in the project"
)


def proposed(text, **shaping):
    proposal = propose(log_from_text(text), Shaping(**shaping))
    return parse(Ground, proposal.ground), [each.en for each in proposal.left_out]


def layers(ground):
    return [(x.soil, x.thickness_m, x.N) for x in ground.layers]


def marked(ground, what):
    return next((guess.layers for guess in ground.guesses if guess.what == what), None)


def every_metre(*blows):
    return [(metre + 1.15, N) for metre, N in enumerate(blows)]


@pytest.mark.parametrize(
    ("name", "soil", "guess"),
    [
        ("盛土（礫質粘土）", "clay", "fill"),
        ("玉石混り砂礫・盛土", "gravel", "fill"),
        ("盛土(軟岩)", "gravel", "fill"),
        ("埋土", "sand", "fill"),
        ("シルト・砂互層", "clay", "alternating"),
        ("風化岩(砂礫状)", "gravel", "alternating"),
        ("シルト・粘土混じり砂礫", "gravel", None),
        ("砂岩・頁岩互層", "rock", None),
        ("凝灰角礫岩", "rock", None),
        ("花崗岩（D級）", "rock", None),
        ("岩片混じり粘土", "clay", None),
        ("岩塊", "gravel", "soil"),
        ("崖錐堆積物", "sand", "soil"),
    ],
)
def test_every_name_gets_a_class(name, soil, guess):
    assert (classed(name).soil, classed(name).guess) == (soil, guess)


@pytest.mark.parametrize(("seam", "N"), [("粘土", 4), ("腐植土", 1), ("砂", 40), ("空洞", 0)])
def test_an_untested_seam_is_no_stronger_than_its_neighbours_or_its_kind(seam, N):
    text = log_of([(2.5, "砂礫"), (3, seam), (5, "砂礫")], every_metre(50, 40, 50, 50))
    ground, _ = proposed(text)
    assert (ground.layers[1].N, marked(ground, "N")) == (N, (2,))


def test_soil_takes_no_N_from_rock_and_rock_none_above_its_neighbours():
    ground, _ = proposed(log_of([(1, "砂礫"), (2, "風化岩"), (9, "砂岩")], [(1.15, 35)]))
    assert layers(ground) == [("gravel", 1, 10), ("rock", 1, 35), ("rock", 7, 35)]
    assert marked(ground, "rock") == (2, 3)


def test_a_log_without_tests_leaves_N_to_the_designer():
    with pytest.raises(InputError, match="A value is required"):
        proposed(log_of([(5, "砂")]))


def test_the_tests_stay_with_the_profile_and_the_rest_are_named():
    tests = [(1.15, 10), (1.15, 12), (2.15, "", ""), (3, 50, 10), (6.15, 9)]
    more = element("透水試験", 上端深度=2)
    ground, left_out = proposed(log_of([(5, "砂")], tests, more))
    assert [(test.depth_m, test.N) for test in ground.tests] == [(1.3, 10), (3.05, 50)]
    assert left_out == [
        "透水試験: this kind of test is not read (1 in all)",
        "SPT at 1.15 m: another test has its depth",
        "SPT at 2.15 m: its blows or penetration are missing",
        "SPT at 6.15 m: it is below the last layer",
    ]


def test_a_remark_tells_a_refusal():
    more = element("標準貫入試験", 開始深度=2, 合計打撃回数=99, 備考="貫入不能")
    ground, _ = proposed(log_of([(2, "粘土"), (4, "軟岩")], [(1.15, 2)], more))
    assert [layer.N for layer in ground.layers] == [2, 50]


def test_penetration_in_the_other_unit_does_not_give_ten_times_the_N():
    text = log_of([(5, "砂")], every_metre(3, 5)).replace("3.00", "4.00")
    ground, _ = proposed(text)
    assert (ground.layers[0].N, marked(ground, "penetration_unit")) == (4, ())


@pytest.mark.parametrize(
    ("level", "depth", "guess"), [(None, 0, "water_unknown"), (-99.99, None, "dry")]
)
def test_only_a_dry_hole_gives_no_water(level, depth, guess):
    ground, _ = proposed(log_of([(5, "砂")], every_metre(5), water=level))
    assert (ground.water_depth_m, marked(ground, guess)) == (depth, ())


def test_measured_values_are_used():
    more = "".join(
        [
            *(
                element("孔内水平載荷試験", 試験深度=z, 変形係数=E)
                for z, E in ((1, "9.0E+03"), (2, 6000), (3, 120), (5, "不明"))
            ),
            element("S波試験", 上端深度=0, 下端深度=2, 速度=100),
            element("S波試験", 上端深度=2, 下端深度=4, 速度=300),
            element(
                "土質試験結果",
                上端深度=5,
                下端深度=5.7,
                粒度_シルト=50,
                粒度_粘土=30,
                塑性指数=25,
                一軸圧縮強さ1=50,
                一軸圧縮強さ2=70,
            ),
            element("地質時代", 上端深度=4, 下端深度=6, 地質時代名="更新世"),
        ]
    )
    ground, left_out = proposed(log_of([(4, "砂"), (6, "粘土")], every_metre(10, 10, 10, 4), more))
    sand, clay = ground.layers
    # 4 m in 2/100 + 2/300 s.
    assert (sand.E0_kPa, sand.E0_test, sand.Vs_m_s, sand.deposit) == (6000, "borehole", 150, None)
    assert (clay.fines_percent, clay.plasticity_index, clay.qu_kPa, clay.c_kPa) == (80, 25, 60, 30)
    assert (clay.E0_kPa, clay.Vs_m_s, clay.deposit, marked(ground, "age")) == (
        None,
        None,
        "older",
        (2,),
    )
    for words in ("9000 kN/m² at 1 m: the lowest", "120 kN/m² at 3 m: it is out of all", "No.4"):
        assert any(words in line for line in left_out)


def test_the_design_surface_moves_everything():
    text = log_of([(2, "粘土"), (6, "砂")], every_metre(2, 6, 10, 12))
    ground, left_out = proposed(text, surface_m=3)
    assert (layers(ground), ground.water_depth_m, ground.overburden_kPa) == (
        [("sand", 3, 11)],
        0,
        0,
    )
    assert [test.depth_m for test in ground.tests] == [0.3, 1.3]
    assert [line for line in left_out if "above the design surface" in line] == left_out != []
    ground, _ = proposed(text, surface_m=3, overburden=True)
    assert ground.overburden_kPa == approx(2 * 16 + 18 - 1.5 * 9.8)
    assert ground.site.overburden_water_m == 1.5
    with pytest.raises(InputError, match="above the end of the log, at 6 m"):
        proposed(text, surface_m=6)


def test_a_layer_is_split_where_N_jumps():
    text = log_of([(7, "砂礫")], every_metre(8, 10, 50, 50, 50, 50))
    assert marked(proposed(text)[0], "scatter") == (1,)
    ground, _ = proposed(text, split=True)
    assert layers(ground) == [("gravel", 3.15, 9), ("gravel", 3.85, 50)]
    assert (marked(ground, "scatter"), marked(ground, "split")) == (None, (1, 2))
    seam, _ = proposed(log_of([(6, "砂礫")], every_metre(50, 50, 3, 50, 50)), split=True)
    assert layers(seam) == [("gravel", 2.45, 50), ("gravel", 1.7, 3), ("gravel", 1.85, 50)]


def test_merging_hides_no_weak_seam_and_strengthens_nothing():
    beds = [(2, "シルト"), (2.5, "砂"), (4, "粘土"), (5.8, "砂礫"), (6, "粘土"), (9, "砂礫")]
    ground, left_out = proposed(log_of(beds, every_metre(5, 20, 3, 50, 50, 50)), merge_below_m=1)
    assert [(h, N) for _, h, N in layers(ground)] == [(2, 5), (2, 3), (1.8, 50), (0.2, 4), (3, 50)]
    assert marked(ground, "merged") == (2,)
    assert left_out == ["SPT at 2.15 m: it is stronger than the layer that it was merged into"]


@pytest.mark.parametrize("version", ["1.10", "2.10", "3.00", "4.00"])
def test_every_version_gives_the_same_profile(version):
    ground, _ = proposed(boring_log(version))
    assert layers(ground) == [
        ("sand", 1.5, 0),
        ("clay", 4.5, 1),
        ("sand", 6, 20),
        ("gravel", 13, 50),
    ]


@needs_samples
def test_real_logs_give_valid_profiles_however_they_are_shaped():
    logs = [log for log in map(read_log, (SHARED / "boring-200").glob("*.xml")) if log.spt]
    assert len(logs) == 190
    for log in logs:
        for shaping in (
            Shaping(),
            Shaping(surface_m=1.3, overburden=True, split=True, merge_below_m=1),
        ):
            proposal = propose(log, shaping)
            ground = parse(Ground, proposal.ground)
            assert ground.boundaries_m[-1] == approx(
                log.layers[-1].bottom_m - shaping.surface_m, abs=0.011
            )
            named = sum(each.en.startswith("SPT") for each in proposal.left_out)
            assert len(ground.tests) + named == len(log.spt)


def test_the_drawing_shows_the_tests():
    ground, _ = proposed(log_of([(5, "砂"), (8, "泥岩")], every_metre(10, 20, 50)))
    _, line, *_ = (item for item in ground_items(ground, 1, 6) if item.field == "ground.tests")
    (x10, y10), (x20, _), (x50, y50) = line.points
    assert (y10, y50, (x50 - x10) / (x20 - x10)) == approx((-1.3, -3.3, 4))
