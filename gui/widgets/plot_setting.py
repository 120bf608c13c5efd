"""What the plots of one page share. No Qt in here."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.sheet.chart import Chart, Key, legend

Range = tuple[float, float]


@dataclass(frozen=True)
class Setting:
    """What a plot shares with its neighbours: a range of depth, a y axis, or keys of a legend."""

    depths: Range | None = None
    has_y_axis: bool = True
    explained: tuple[Key, ...] = ()


def still_suits(shown: Range, wanted: Range) -> bool:
    """Axes that keep still show what an edit did, and need not be laid out again."""
    span = shown[1] - shown[0]
    return (
        -0.03 < (wanted[0] - shown[0]) / span < 0.1 and -0.03 < (shown[1] - wanted[1]) / span < 0.1
    )


def shared_depths(charts: Sequence[Chart], before: Range | None) -> Range | None:
    if not (ends := [end for chart in charts if chart.y_down for end in chart.extent()[1]]):
        return None
    wanted = min(ends), max(ends)
    return before if before and still_suits(before, wanted) else wanted


def settings_of(charts: Sequence[Chart], depths: Range | None) -> list[Setting]:
    """Graphs against depth share the first one's axis. A wide graph explains keys for those above it."""
    deep = [chart for chart in charts if chart.y_down]
    below = tuple(legend(charts[2:])) if len(charts) == 3 and not deep else ()
    return [
        Setting(depths, has_y_axis=chart is deep[0])
        if chart.y_down
        else Setting(explained=below if index < 2 else ())
        for index, chart in enumerate(charts)
    ]
