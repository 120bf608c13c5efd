"""Small files of each kind that the readers take."""

_NEWEST = "工学的地質区分名現場土質名"
_LAYER = {
    "1.10": ("地質区分", "深度", "地質名称1"),
    "2.10": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3.00": ("岩石土区分", "下端深度", "岩石土名"),
    "4.00": (_NEWEST, "下端深度", _NEWEST),
}


def element(tag, **children):
    return (
        f"<{tag}>"
        + "".join(f"<{tag}_{key}>{value}</{tag}_{key}>" for key, value in children.items())
        + f"</{tag}>\n"
    )


def boring_log(version="4.00"):
    tag, bottom, name = _LAYER[version]
    mm = 10 if version == "4.00" else 1
    layers = [
        ("01.50", "埋土"),
        ("6.00", "砂質シルト"),
        ("12.00", "シルト質砂①砂"),
        ("25.00", "玉石混じり砂礫"),
    ]
    tests = [
        (2.15, "00", 45),
        (4.15, 3, 45),
        (7.15, 20, 30),
        (9.15, "", ""),
        (13.15, 50, 12),
        (15.15, 50, 0),
    ]
    return (
        '<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE ボーリング情報 SYSTEM "BED.DTD">\n'
        f'<ボーリング情報 DTD_version="{version}">\n<ボーリング名>B-1</ボーリング名><孔口標高></孔口標高>\n'
        + "".join(element(tag, **{bottom: depth, name: soil}) for depth, soil in layers)
        + "".join(
            element("標準貫入試験", 開始深度=z, 合計打撃回数=blows, 合計貫入量=cm * mm)
            for z, blows, cm in tests
        )
        + "".join(
            element("孔内水位", 孔内水位=level)
            for level in ("", "-99.99", "999.99", "9999", "-9999", "2.40")
        )
        + "</ボーリング情報>\n"
    )


def log_of(layers, tests=(), more="", water=1.5):
    """Version 3.00, from (bottom, name) and (start, blows) or (start, blows, cm)."""
    return (
        '<ボーリング情報 DTD_version="3.00"><孔口標高>10.25</孔口標高><コア情報>'
        + "".join(element("岩石土区分", 下端深度=z, 岩石土名=name) for z, name in layers)
        + "".join(
            element("標準貫入試験", 開始深度=z, 合計打撃回数=blows, 合計貫入量=cm[0] if cm else 30)
            for z, blows, *cm in tests
        )
        + ("" if water is None else element("孔内水位", 孔内水位=water))
        + more
        + "</コア情報></ボーリング情報>"
    )


KNET = "\n".join(
    [
        "Origin Time       2020/01/01 00:00:00",
        *(f"Unused {n}          0" for n in range(9)),
        "Sampling Freq(Hz) 100Hz",
        "Duration Time(s)  0.08",
        "Dir.              E-W",
        "Scale Factor      2000(gal)/1000",
        "Max. Acc. (gal)   60",
        "Last Correction   2020/01/01 00:00:00",
        "Memo.",
        "     500     530     470     500     500     510     490     500\n",
    ]
)
JMA = (
    "SITE CODE= 000髙田\n LAT.= 0\n LON.= 0\n SAMPLING RATE= 50Hz\n"
    " UNIT  = gal(cm/s/s)\nINITIAL TIME = 2020 01 01\n NS,EW,UD\n1,2,3\n-60,5,6\n7,8,9\n"
)
PEER = (
    "PEER\nA STATION\nACCELERATION TIME SERIES IN UNITS OF G\n{}\n .1E-01 -.5E+00-.2E+00\n .3E+00\n"
)
PLAIN = "time (s),acceleration (gal)\n0.00,10\n0.02,-60\n0.04,30\n"
