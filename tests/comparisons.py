"""The pier example, cut down so that a search takes a moment."""

from engine.files.examples import example_draft
from engine.project.comparison.saved import with_entry

BORED = {"pile_type": "cast-in-place", "method": "cast-in-place", "diameters_mm": [1200]}
PIPE = {"pile_type": "steel-pipe", "method": "inner-excavation", "diameters_mm": [1000]}
SMALL = {
    "piles": [BORED],
    "rows_x": [2, 3],
    "rows_y": [3],
    "bar_sizes": [22, 32],
    "walls_mm": [16],
    "shortest_m": 19,
    "longest_m": 19,
}


def small(**search):
    project = example_draft("pier", "en")
    foundation = project["pile_foundations"][0]
    foundation["load_cases"] = [foundation["load_cases"][i] for i in (1, 6)]
    foundation["level2_cases"] = foundation["level2_cases"][1:2]
    return with_entry(project, 0, search=SMALL | search)
