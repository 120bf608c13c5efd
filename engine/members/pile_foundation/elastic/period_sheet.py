"""The sheet of the springs for the natural period."""

from collections.abc import Sequence
from dataclasses import astuple

from engine.base.numerals import figure
from engine.inputs.choices import Direction
from engine.members.pile_foundation.elastic.period import PeriodSprings, PeriodValues
from engine.sheet.record import Cell, Section, Symbol, Table
from engine.standard.seismic import wave_speed
from resources.translations import Text


def record_period(sheet: Section, springs: PeriodSprings, values: Sequence[PeriodValues]) -> None:
    strata, pile = springs.design.pile.strata, springs.pile
    introduction = Text(
        "動的変形係数 ED から地盤反力係数を求める。換算載荷幅は ED について改めて繰返し計算し，液状化による低減は"
        "行わない。最初の層について示す。",
        "The lateral modulus follows from the dynamic modulus ED. The loaded width is iterated afresh "
        "on ED, and liquefaction reduces nothing. Worked for the first layer:",
    )
    sheet.work(introduction, springs.moduli[0], springs.width_and_beta[1], springs.kH(strata[0]))
    rows: list[list[Cell]] = [
        [
            str(part.number),
            part.bottom.z,
            wave_speed(springs.design.std, part.layer, part.number),
            ED,
            springs.kH(part),
        ]
        for part, ED in zip(strata, springs.moduli, strict=True)
    ]
    header: list[Cell] = [
        Text("層", "Layer"),
        Text("下端\n(m)", "Bottom\n(m)"),
        Symbol("V_s", "m/s"),
        Symbol("E_D", "kN/m²"),
        Symbol("k_HD", "kN/m³"),
    ]
    sheet.add(
        Table(Text("固有周期算定用の地盤反力係数", "Moduli for the natural period"), header, rows)
    )
    method = Text(
        "杭頭のばね定数は K1 = {K1} kN/m，K2 = {K2} kN/rad，K4 = {K4} kN·m/rad で，KV は変わらない。"
        "基礎ばねは変位法の剛性と同じ式による（s は水平，v は鉛直，r は回転）。",
        "The head springs are K1 = {K1} kN/m, K2 = {K2} kN/rad and K4 = {K4} kN·m/rad, and KV is "
        "unchanged. The foundation's springs are the displacement method's terms: s is sway, v "
        "settlement and r rotation.",
    )
    sheet.say(
        method.format(K1=figure(pile.K1.value), K2=figure(pile.K2.value), K4=figure(pile.K4.value))
    )
    if period := springs.period(Direction.X):
        sheet.work(Text("橋軸方向の固有周期は次のとおり。", "The longitudinal period is:"), period)
    units = (
        ("A_ss", "kN/m"),
        ("A_sv", "kN/m"),
        ("A_sr", "kN/rad"),
        ("A_vv", "kN/m"),
        ("A_vr", "kN/rad"),
        ("A_rr", "kN·m/rad"),
        ("T", "s"),
    )
    lines: list[list[Cell]] = [
        [Direction(each.direction).label, *astuple(each)[1:]] for each in values
    ]
    sheet.add(
        Table(
            sheet.title,
            [Text("方向", "Direction"), *(Symbol(*unit) for unit in units)],
            lines,
            on_screen=True,
        )
    )
