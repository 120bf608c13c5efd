import os
import shutil
import subprocess
import sys

import pytest

from installer import build, licences


@pytest.mark.skipif(shutil.which("makensis") is None, reason="NSIS is not installed")
def test_the_nsis_script_compiles_without_a_warning(tmp_path, qapp):
    application = tmp_path / "built app"
    (application / "_internal").mkdir(parents=True)
    for name in ("KisoCalc.exe", "_internal/data"):
        (application / name).write_text(name)
    build.draw_icons(tmp_path)
    build.compile_installer(application, tmp_path / "kisocalc.ico", tmp_path / "KisoCalc-setup.exe")
    installer = (tmp_path / "KisoCalc-setup.exe").read_bytes()
    assert (installer[:2], b'level="asInvoker"' in installer) == (b"MZ", True)


def test_every_shipped_package_has_its_licence_and_no_peer_ships(tmp_path):
    licences.gather(tmp_path / "licences")
    shipped = set(licences.distributions())
    assert {"numpy", "llvmlite", "pydantic_core", "reportlab"} <= shipped
    assert not {"openseespy", "concreteproperties", "pytest"} & shipped
    assert [name for name in shipped if not (tmp_path / "licences" / name).is_dir()] == []
    pdfium = tmp_path / "licences" / "PDFium"
    assert "The PDFium Authors" in (pdfium / "pdfium.txt").read_text(encoding="utf-8")
    assert "FreeType" in (pdfium / "freetype.txt").read_text(encoding="utf-8")


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are Linux's")
def test_the_desktop_entry_points_at_a_folder_with_spaces_and_japanese(tmp_path):
    folder = tmp_path / "設計 100%"
    shutil.copytree(build.HERE, folder)
    subprocess.run(
        ["sh", folder / "add-to-menu.sh"],
        env=os.environ | {"XDG_DATA_HOME": str(tmp_path)},
        check=True,
    )
    entry = (tmp_path / "applications" / "kisocalc.desktop").read_text(encoding="utf-8")
    assert f'Exec="{tmp_path}/設計 100%%/kisocalc" %f\n' in entry
