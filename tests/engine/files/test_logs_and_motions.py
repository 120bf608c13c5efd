import json

import pytest
from pytest import approx

from engine.files.soil_names import soil_of
from tests import samples
from tests.support import ROOT

SHARED = ROOT.parent / "shared" / "samples"
needs_samples = pytest.mark.skipif(
    not SHARED.is_dir(), reason="others' files are not in the project"
)


@pytest.fixture
def read(kisocalc, tmp_path):
    def run(text, *options, encoding="cp932"):
        (tmp_path / "file").write_bytes(text.encode(encoding))
        status, printed, message = kisocalc("read", tmp_path / "file", *options)
        return json.loads(printed) if status == 0 else message

    return run


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("version", ["1.10", "2.10", "3.00", "4.00"])
def test_every_version_of_a_log(read, version, encoding):
    log = read(samples.boring_log(version), encoding=encoding)
    assert [(layer["bottom_m"], layer["soil"]) for layer in log["layers"]] == [
        (1.5, None),
        (6, "clay"),
        (12, "sand"),
        (25, "gravel"),
    ]
    assert [(t["penetration_mm"], t["N"]) for t in log["spt"]] == [
        (450, 0),
        (450, 2),
        (300, 20),
        (None, None),
        (120, 125),
        (0, 300),
    ]
    assert (log["water_depth_m"], log["collar_m"]) == (2.4, None)


@pytest.mark.parametrize(
    ("name", "soil"),
    [
        ("シルト質砂", "sand"),
        ("砂質ｼﾙﾄ", "clay"),
        ("礫混じり粘土（硬質）", "clay"),
        ("砂岩", None),
        ("盛土（砂）", None),
        ("砂・シルト互層", None),
    ],
)
def test_the_last_word_of_a_name_decides(name, soil):
    assert soil_of(name) == soil


def test_entities_are_not_expanded_and_nothing_is_fetched(read, tmp_path):
    (tmp_path / "secret.txt").write_text("secret")
    for declaration in (
        '<!ENTITY a "aaaa">',
        f'<!ENTITY a SYSTEM "{(tmp_path / "secret.txt").as_uri()}">',
    ):
        log = (
            samples.boring_log()
            .replace('SYSTEM "BED.DTD"', f"[{declaration}]")
            .replace("B-1", "&a;")
        )
        assert "never expanded" in read(log)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4.00", "5.00", "not one of 1.10 to 4.00"),
        ("工学的地質区分名現場土質名", "別の区分", "It has no layers"),
        (">12.00<", ">5.00<", "layer 3 is missing, or not below"),
        (">7.15<", ">7,15<", '"7,15" in 標準貫入試験_開始深度 (No.3) is not a number'),
        ("B-1", "<a>" * 40 + "</a>" * 40, "nested over 30 deep"),
        ("</ボーリング情報>", "", "XML breaks at line"),
    ],
)
def test_a_bad_log_names_the_cause(read, old, new, message):
    assert message in read(samples.boring_log().replace(old, new))


@pytest.mark.parametrize(
    ("text", "dt", "count", "peak"),
    [
        (samples.KNET, 0.01, 8, 0.6),
        (samples.JMA, 0.02, 3, 0.6),
        (samples.PEER.format("NPTS=    4, DT= .005 SEC"), 0.005, 4, 4.903325),
        (samples.PEER.format("4    0.0100    NPTS, DT"), 0.01, 4, 4.903325),
        (samples.PLAIN, 0.02, 3, 0.6),
        (samples.PLAIN.replace(",", "\t").replace("-6", "－６"), 0.02, 3, 0.6),
    ],
    ids=range(6),
)
def test_motion_formats(read, text, dt, count, peak):
    motion = read(text)
    first = motion["components"][0]
    assert (motion["dt_s"], first["samples"], first["peak_m_s2"]) == approx((dt, count, peak))


@pytest.mark.parametrize(
    ("text", "dt", "peaks"),
    [
        ("(gal)\n0.01\n3\n1\n-60\n2\n", 0.01, [0.6]),
        ("(gal)\n10\n" + "1\n-2\n" * 5, None, [0.02]),
        ("No.,acc (gal)\n1,5\n2,-60\n3,4\n", None, [0.6]),
        ("(gal)\n0,5\n10,-60\n20,4\n", None, [0.6]),
        ("time,acc\n(ms),(gal)\n0,5\n1,-60\n2,4\n", 0.001, [0.6]),
        ("record in gal\nt (s),a (m/s2)\n0,0.5\n0.01,-6\n0.02,4\n", 0.01, [6]),
        ("max 313 gal\nt,a\n0,0.5\n0.01,-6\n0.02,4\n", 0.01, [None]),
        ("max 60 gal\nt,a\n0,0.5\n0.01,-60\n0.02,4\n", 0.01, [0.6]),
        ("時刻,加速度(gal),速度(cm/s),変位(cm)\n0,5,1,1\n0.01,-60,2,1\n0.02,4,1,1\n", 0.01, [0.6]),
        ("t,a (gal),b (gal)\n0,5,1\n0.01,-60,2\n0.02,,70\n", 0.01, [0.6, 0.7]),
        ("No.,t,a,v\n,ms,gal,cm/s\n1,0,5,1\n2,5,-60,1\n3,10,4,2\n", 0.005, [0.6]),
        ("1995 Kobe (gal)\n0,5\n0.01,-60\n0.02,4\n", 0.01, [0.6]),
    ],
    ids=range(12),
)
def test_plain_layouts(read, text, dt, peaks):
    motion = read(text)
    assert motion["dt_s"] == dt
    assert [each["peak_m_s2"] for each in motion["components"]] == approx(peaks)


@pytest.mark.parametrize(
    ("direction", "words"),
    [
        ("E-W", []),
        ("U-D", ["vertical"]),
        ("1", ["borehole"]),
        ("3", ["vertical", "borehole"]),
        ("5", []),
        ("6", ["vertical"]),
    ],
)
def test_a_vertical_or_borehole_channel_is_named(read, direction, words):
    motion = read(samples.KNET.replace("E-W", direction))
    assert [key for key in ("vertical", "borehole") if motion["components"][0][key]] == words
    assert all(word in text for word, text in zip(words, motion["warnings"], strict=True))


def test_other_formats_name_their_vertical_too(read):
    assert [each["vertical"] for each in read(samples.JMA)["components"]] == [False, False, True]
    peer = samples.PEER.format("NPTS= 4, DT= .01")
    assert not read(peer)["warnings"]
    assert "vertical" in read(peer.replace("A STATION", "A STATION, UP"))["warnings"][0]


def test_a_unit_is_never_guessed(read):
    assert read("3 0.01\n1\n-5\n2\n")["components"][0]["peak_m_s2"] is None
    assert read("1\n-5\n2\n", "--unit", "gal", "--dt", "0.02")["components"][0][
        "peak_m_s2"
    ] == approx(0.05)
    assert "differs from the file" in read(samples.PLAIN, "--unit", "g")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (samples.KNET[:-9], "promises 8 samples, but there are 7"),
        (samples.PLAIN + "0.10,4\n", "not evenly spaced"),
        (samples.PLAIN + "0.06,?\n", "line 5"),
        ("5,1\n3,2\n4,9\n", "first is not the record's times"),
        (
            samples.PEER.format("NPTS= 4, DT= .01").replace("ACCELERATION", "VELOCITY"),
            "not of acceleration",
        ),
        ("0\n" * 200_001, "limit of 200000 samples"),
        ("t,a\nabout 0,10\n0.02,60\n0.04,-5\n", "line 2"),
        ("a\n#N/A\n60\n-5\n", "line 2"),
        ("t\n0\n0.02\n0.04\n", "no accelerations"),
        ("3000\n0.01\n1\n-5\n2\n", "promises 3000 samples, but there are 3"),
        (
            "DT=0.02\n" + samples.PLAIN.replace("0.04", "0.02").replace("0.02,-", "0.01,-"),
            "times rise by 0.01",
        ),
        ("t,a (gal),b (g)\n0,5,1\n0.01,-60,2\n", "in one of gal"),
        ("peak in gal\nt,a (mm/s2)\n0,5\n0.01,-60\n", "in one of gal"),
        ("t,a,b\n0,5,1\n0.01,,2\n0.02,3,70\n", "Line 3 has another number"),
        ("t,velocity\n0,5\n0.01,-60\n", "not of acceleration"),
    ],
    ids=range(15),
)
def test_a_bad_motion_names_the_cause(read, text, message):
    assert message in read(text)


@needs_samples
@pytest.mark.parametrize(
    ("pattern", "layers", "tests", "collar"),
    [
        ("BED0110*", 9, 15, 0.23),
        *((f"BED0{v}*", 10, 15, 0.23) for v in "234"),
        ("BOREHOLE*", 15, 31, 6.35),
        ("HRRDB*", 6, 35, 5.67),
        ("KKRDB*", 5, 10, None),
    ],
)
def test_real_logs(kisocalc, pattern, layers, tests, collar):
    log = json.loads(kisocalc("read", *(SHARED / "boring").glob(pattern))[1])
    assert (len(log["layers"]), len(log["spt"]), log["collar_m"]) == (layers, tests, collar)
    assert log["water_depth_m"] is None or log["water_depth_m"] > 0


@needs_samples
@pytest.mark.parametrize(
    ("name", "count", "dt", "peaks"),
    [
        ("AOM0051801241951.NS", 9500, 0.01, [0.28821]),
        ("AA06EA01.csv", 30_000, 0.01, [2.802, 2.191, 1.445]),
        ("NIS090.AT2", 4096, 0.01, [0.5027 * 9.80665]),
        ("ChiChi.txt", 11_800, 0.005, [None]),
    ],
)
def test_real_motions(kisocalc, name, count, dt, peaks):
    motion = json.loads(kisocalc("read", SHARED / "motion" / name)[1])
    assert (motion["dt_s"], motion["components"][0]["samples"]) == (dt, count)
    assert [component["peak_m_s2"] for component in motion["components"]] == [
        peak and approx(peak, rel=3e-4) for peak in peaks
    ]
