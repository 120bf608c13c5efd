from engine.project.substructures import substructures


def test_members_group_by_link_and_by_station():
    draft = {
        "pile_foundations": [{"name": n} for n in ("A2 piles", "Ｐ１０橋脚", "P10 other", "A1")],
        "columnar_foundations": [{"name": "P2 caisson"}],
        "pile_caps": [{"name": "A1?", "foundation_from": "P10 other"}, {"name": "P10 cap"}],
        "piles": [{"name": "PHC 600"}, {}],
    }
    found = [(s.name, [f"{k.key} {i}" for k, i in s.members]) for s in substructures(draft)]
    assert found == [
        ("A1", ["pile-foundation 3"]),
        ("P2", ["columnar 0"]),
        ("P10", ["pile-foundation 1", "pile-cap 1"]),
        ("A2", ["pile-foundation 0"]),
        ("P10 other", ["pile-foundation 2", "pile-cap 0"]),
        ("PHC 600", ["pile 0"]),
        ("", ["pile 1"]),
    ]
