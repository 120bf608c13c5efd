import json

from engine.cli import commands
from tests import samples


def test_json_survives_a_pipe_that_is_read_as_cp932(kisocalc, tmp_path):
    def through_the_pipe(*arguments):
        return json.loads(kisocalc(*arguments)[1].encode().decode("cp932", errors="replace"))

    project, log = tmp_path / "a.kiso", tmp_path / "a.xml"
    kisocalc("example", "caisson-slab", "-o", project)
    name = json.loads(project.read_bytes())["caisson_slabs"][0]["name"]
    assert not name.isascii()
    assert through_the_pipe("run", project, "--json")["members"][0]["name"] == name
    log.write_bytes(samples.boring_log().encode("cp932"))
    soil = through_the_pipe("read", log)["layers"][0]["name"]
    assert not soil.isascii()
    assert soil in samples.boring_log()


def test_a_crash_does_not_exit_as_ng(kisocalc, monkeypatch):
    monkeypatch.setattr(commands, "load_project", lambda _: 1 / 0)
    status, _, message = kisocalc("run", "a.kiso")
    assert (status, "ZeroDivisionError" in message, "no verdict" in message) == (3, True, True)
