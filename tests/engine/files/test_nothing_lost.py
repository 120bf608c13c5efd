import contextlib
import os
import random
import subprocess
import sys
import time
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import resources
from engine.api import InputError, Project, load_project, save_project
from engine.batch.run import ROW_KINDS, run_batch
from engine.files.boring_log import read_log
from engine.files.examples import example_draft
from engine.files.motion_file import read_motion
from engine.files.project_file import draft_bytes, read_draft
from engine.files.table_file import read_tables
from engine.files.workbook import workbook_bytes
from engine.inputs.draft import with_value
from engine.project.project import parse_project
from tests import samples
from tests.engine.test_sweep import columnar, pile_foundation
from tests.support import ROOT, every_member, member

seeded = settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
names = st.text(st.characters(exclude_categories=("Cc", "Cs")), min_size=1, max_size=200).filter(
    str.strip
)


@settings(seeded, max_examples=40)
@given(
    names,
    st.integers(0, 10**6),
    st.floats(0.1, 1),
    st.floats(-1e6, 1e6),
    st.lists(st.none() | st.floats(-2000, -2), min_size=1),
)
def test_any_valid_project_survives_saving_and_opening(
    tmp_path, name, seed, reduction, force, readings
):
    load = {"name": name, "axial_kN": force, "moment_kNm": force / 3, "shear_kN": 0}
    project = Project(
        title_block={"job": name},
        piles=[member("pile", name=name, shear_reduction=reduction, load_cases=[load])],
        pile_foundations=[pile_foundation(random.Random(seed))],
        pile_surveys=[
            member("pile-survey", potentials=[{"distance_m": 1, "potentials_mV": readings}])
        ],
        pile_caps=[member("pile-cap", name=name)],
        caisson_slabs=[member("caisson-slab", member_factor=1 + reduction)],
        columnar_foundations=[columnar(random.Random(seed))],
    )
    save_project(project, tmp_path / "a.kiso")
    assert load_project(tmp_path / "a.kiso") == project


def batch(path):
    run_batch(ROW_KINDS["deep-beam"], read_tables(path), "en")


BEAMS = (resources.FOLDER / "published" / "deep_beam_tests.csv").read_bytes()
READERS = {
    "project": (load_project, draft_bytes(example_draft("pile"))),
    "csv": (batch, BEAMS),
    "xlsx": (batch, workbook_bytes([line.split(",") for line in BEAMS.decode().split()])),
    "log": (read_log, samples.boring_log().encode("cp932")),
    "K-NET": (read_motion, samples.KNET.encode()),
    "JMA": (read_motion, samples.JMA.encode("cp932")),
    "PEER": (read_motion, samples.PEER.format("NPTS= 4, DT= .005").encode()),
    "text": (read_motion, samples.PLAIN.encode()),
}
splinters = st.binary(max_size=4) | st.sampled_from(
    [b"-", b"0", b"e999", b'"', b",", b"\n", b"null", b"[]", b"{}", b"<", b"true"]
)


@pytest.mark.parametrize("name", READERS)
@settings(seeded, max_examples=150)
@given(
    damage=st.lists(
        st.tuples(st.floats(0, 1), st.sampled_from([0, 1, 3, 30, 10**6]), splinters),
        min_size=1,
        max_size=3,
    )
)
def test_a_damaged_file_is_read_or_refused_in_our_own_words(tmp_path, name, damage):
    reader, data = READERS[name]
    for share, lost, splinter in damage:
        at = int(share * len(data))
        data = data[:at] + splinter + data[at + lost :]
    (tmp_path / "file").write_bytes(data)
    try:
        reader(tmp_path / "file")
    except InputError as error:
        assert error.message("ja") != error.message("en")


def leaves(data, path=()):
    yield path
    for key, value in (
        data.items()
        if isinstance(data, dict)
        else enumerate(data[:1])
        if isinstance(data, list)
        else ()
    ):
        yield from leaves(value, (*path, key))


@settings(seeded, max_examples=250)
@given(
    st.sampled_from(list(leaves(every_member()))[1:]),
    st.sampled_from([None, "", "x", -1, 0, 1e308, 10**400, True, [], [1], {}, [{}]]),
)
def test_any_value_in_any_field_is_taken_or_refused(tmp_path, path, value):
    (tmp_path / "a.kiso").write_bytes(draft_bytes(with_value(every_member(), path, value)))
    with contextlib.suppress(InputError):
        assert parse_project(read_draft(tmp_path / "a.kiso"))


SAVER = """
import sys
from pathlib import Path
from engine.files.storage import write_atomically
target, *sources = map(Path, sys.argv[1:])
contents = [source.read_bytes() for source in sources]
print(flush=True)
for turn in range(5000):
    write_atomically(target, contents[turn % 2])
"""


def test_killing_the_process_during_100_saves_leaves_a_whole_file_each_time(tmp_path):
    sources = [resources.FOLDER / "examples" / f"{name}.kiso" for name in ("bridge", "pile")]
    whole, target, rng, seen = (
        [s.read_bytes() for s in sources],
        tmp_path / "a.kiso",
        random.Random(1),
        set(),
    )
    target.write_bytes(whole[0])
    for _ in range(100):
        with subprocess.Popen(
            [sys.executable, "-S", "-c", SAVER, target, *sources], cwd=ROOT, stdout=subprocess.PIPE
        ) as saver:
            assert saver.stdout.readline()
            time.sleep(rng.uniform(0, 0.02))
            saver.kill()
        seen.add(whole.index(target.read_bytes()))
    assert seen == {0, 1}


@pytest.mark.parametrize(
    ("call", "number", "message"),
    [("replace", 13, "open in another program"), ("open", 30, "read-only")],
)
def test_a_held_file_or_a_read_only_folder_leaves_the_old_file(
    tmp_path, monkeypatch, call, number, message
):
    def refuse(*_):
        raise OSError(number, os.strerror(number))

    (tmp_path / "a.kiso").write_text("old")
    with monkeypatch.context() as patch, pytest.raises(InputError, match=message):
        patch.setattr(Path, call, refuse)
        save_project(Project(), tmp_path / "a.kiso")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_file_over_the_limit_is_refused(tmp_path):
    with (tmp_path / "big").open("wb") as file:
        file.truncate(51 * 2**20)
    with pytest.raises(InputError, match="limit of 50 MB"):
        load_project(tmp_path / "big")
