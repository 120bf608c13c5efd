from pytest import approx

from engine.sheet.page import Topic


def test_the_page_follows_the_zone_and_a_cleared_zone_is_unchecked(user):
    user.window.files.open_example("columnar")
    tab = user.turn_to("columnar")
    tab.turn_to_page(Topic.LIQUEFACTION)
    type_I, depth = user.plotted("liquefaction_FL", 1)
    assert (depth[0], depth[-1]) == (4, 11)

    user.choose("ground.site.zone", "A1")
    assert user.plotted("liquefaction_FL", 1)[0] == approx(type_I / 1.2)

    tab = user.choose("ground.site.zone", None)
    assert "liquefaction" in [item.key for item in tab.result.unchecked]
    assert not any("液状化時" in row[0] for row in user.verdicts())
