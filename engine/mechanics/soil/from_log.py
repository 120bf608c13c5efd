"""What a ground keeps of its boring log: the tests, and the guesses that nobody has confirmed."""

from collections.abc import Sequence
from typing import Annotated

from engine.base.option import Option
from engine.inputs.model import Model
from engine.inputs.spec import Choice, Number, Numbers, Rows
from resources.translations import Text, join, verbatim


class PenetrationTest(Model):
    depth_m: Annotated[
        float,
        Number(
            Text("深さ", "Depth"),
            "z",
            "m",
            0.01,
            1000,
            help=Text(
                "設計地盤面から貫入区間の中央まで。",
                "From the design ground surface to the middle of the drive.",
            ),
        ),
    ]
    N: Annotated[float, Number(Text("N値", "SPT"), "N", "", 0, 300)]


class Guessed(Option):
    CONSTANTS = (
        "constants",
        Text(
            "c，φ，γ は土質とN値からの仮の値", "c, φ and γ are starting values from the class and N"
        ),
    )
    FILL = (
        "fill",
        Text("盛土・表土の土質を名称から推定", "Fill or topsoil is classed by what it names"),
    )
    ALTERNATING = (
        "alternating",
        Text("互層を細粒側の土質で代表", "Mixed beds are classed as the finer soil"),
    )
    SOIL = (
        "soil",
        Text("名称から決まらない土質を仮定", "The name gives no class, so one is assumed"),
    )
    ROCK = (
        "rock",
        Text("岩盤の c，φ を緩い砂相当と仮定", "Rock is given the c and φ of a loose sand"),
    )
    N = (
        "N",
        Text(
            "試験のない層のN値を上下の層から低めに推定",
            "With no test, N is set low from the layers around",
        ),
    )
    SCATTER = (
        "scatter",
        Text("層内で急変するN値を平均", "N jumps within the layer, and is averaged"),
    )
    LOOSE = "loose", Text("N ≦ 5 のN値から φ を推定", "φ comes from an N of 5 or less")
    NO_STRENGTH = "no_strength", Text("N値がほぼ 0 で c = φ = 0", "N is about 0, so c = φ = 0")
    PEAT = (
        "peat",
        Text("有機質土の定数をN値から推定", "Peat or organic soil has its constants from N"),
    )
    MODULUS = (
        "modulus",
        Text("実測の変形係数がN値と合わない", "The measured modulus is far from what N suggests"),
    )
    AGE = (
        "age",
        Text("地質時代から洪積層以前と判断", "The geological age makes it older than alluvium"),
    )
    MERGED = "merged", Text("薄い層を統合", "A thin layer is merged into it")
    SPLIT = "split", Text("N値の急変点に層境界を仮定", "A boundary is assumed where N jumps")
    DRY = (
        "dry",
        Text("孔内水位がなく，地下水なしと仮定", "The hole was dry, so no ground water is assumed"),
    )
    WATER_UNKNOWN = (
        "water_unknown",
        Text(
            "水位の記録がなく，地下水位を地表と仮定",
            "No water level is recorded, so it is put at the surface",
        ),
    )
    WATER_AT_SURFACE = (
        "water_at_surface",
        Text(
            "水位の記録が 0 以下で，地下水位を地表と仮定",
            "The water reads 0 or less, so it is put at the surface",
        ),
    )
    WATER_ELEVATION = (
        "water_elevation",
        Text(
            "孔底より深い水位を標高とみなして換算",
            "A water level below the hole's end is taken for an elevation",
        ),
    )
    INCLINED = (
        "inclined",
        Text(
            "斜め孔の掘進長を補正せず深さとして使用",
            "The hole is inclined, and its lengths are taken as depths",
        ),
    )
    PENETRATION_UNIT = (
        "penetration_unit",
        Text(
            "貫入量の単位（cm，mm）を値から判断",
            "The unit of penetration, cm or mm, is told from its values",
        ),
    )


class Guess(Model):
    what: Annotated[Guessed, Choice(Text("推定の内容", "Guess"))]
    layers: Annotated[
        tuple[int, ...],
        Numbers(Text("層番号", "Layer no."), "", "", 1, 2000, whole=True, empty=Text("－", "-")),
    ] = ()

    @property
    def text(self) -> Text:
        where = Text("第{n}層", "layer {n}").format(n=_runs(self.layers))
        return self.what.label.aside(where) if self.layers else self.what.label


def _runs(numbers: Sequence[int]) -> Text:
    """1 to 4, 7."""
    starts = sorted(n for n in set(numbers) if n - 1 not in numbers)
    ends = sorted(n for n in set(numbers) if n + 1 not in numbers)
    runs = (
        (verbatim("{a}") if a == b else Text("{a}～{b}", "{a}-{b}")).format(a=a, b=b)
        for a, b in zip(starts, ends, strict=True)
    )
    return join(Text("，", ", "), runs)


Guesses = Annotated[
    tuple[Guess, ...],
    Rows(
        Text("未確認の推定", "Guesses"),
        empty=Text("なし", "none"),
        help=Text(
            "柱状図の読込みで推定した値。確認したら行を削除する。残っている間は注意事項に表示される。",
            "What was guessed from the boring log. Remove a row to confirm it. Until then it is a note.",
        ),
    ),
]


def guess_notes(guesses: Sequence[Guess]) -> list[Text]:
    note = Text(
        "柱状図から推定した地盤の値を，設計者が確認していない：{which}。",
        "The designer has not confirmed these guesses from the boring log: {which}.",
    )
    which = join(Text("；", "; "), (guess.text for guess in guesses))
    return [note.format(which=which)] if guesses else []
