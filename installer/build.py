"""Builds the self-contained application: an NSIS installer on Windows, an archive elsewhere."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path

import resources
from engine.base.version import VERSION

HERE = Path(__file__).resolve().parent
WORK, DIST = HERE.parent / "build", HERE.parent / "dist"
APPLICATION = DIST / "KisoCalc"


def draw_icons(folder: Path) -> None:
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(resources.FOLDER / "icon.svg"))
    reader.setScaledSize(QSize(256, 256))
    image = reader.read()
    for name in ("kisocalc.png", "kisocalc.ico"):
        if not image.save(str(folder / name)):
            sys.exit(f"{name} could not be drawn: {reader.errorString()}")


def compile_installer(application: Path, icon: Path, output: Path) -> None:
    usual = Path("C:/Program Files (x86)/NSIS/makensis.exe")
    makensis = shutil.which("makensis") or (str(usual) if usual.exists() else None)
    if makensis is None:
        sys.exit(
            f"The application is in {application}. For its installer, install NSIS 3 and run this again."
        )
    values = {"VERSION": VERSION, "SOURCE": application, "ICON": icon, "OUTPUT": output}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    subprocess.run(
        [makensis, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, str(HERE / "kisocalc.nsi")],
        check=True,
    )


def make_archive() -> str:
    shutil.copy(WORK / "kisocalc.png", APPLICATION)
    if sys.platform == "linux":
        for name in ("kisocalc.desktop", "kisocalc-mime.xml", "add-to-menu.sh"):
            shutil.copy(HERE / name, APPLICATION)
        (APPLICATION / "add-to-menu.sh").chmod(0o755)
    name = f"KisoCalc-{VERSION}-{platform.system().lower()}-{platform.machine()}"
    return shutil.make_archive(str(DIST / name), "gztar", DIST, APPLICATION.name)


def main() -> None:
    WORK.mkdir(exist_ok=True)
    draw_icons(WORK)
    folders = ["--workpath", str(WORK / "pyinstaller"), "--distpath", str(DIST)]
    subprocess.run(
        [
            sys.executable,
            "-m",
            "PyInstaller",
            "--noconfirm",
            "--clean",
            "--log-level=WARN",
            *folders,
            str(HERE / "kisocalc.spec"),
        ],
        check=True,
    )
    shutil.copytree(WORK / "licences", APPLICATION / "licences")
    if sys.platform == "win32":
        output = DIST / f"KisoCalc-{VERSION}-setup.exe"
        compile_installer(APPLICATION, WORK / "kisocalc.ico", output)
        print(output)
    else:
        print(make_archive())


if __name__ == "__main__":
    main()
