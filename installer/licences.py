"""Gathers the licences of everything that the built application holds."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

import resources

HERE = Path(__file__).resolve().parent
_LICENCE_FILE = re.compile(r"(?i)(^|/)(licen[cs]e|copying|notice)[^/]*$|/licenses/|/sboms/")


def distributions(name: str = "kisocalc") -> dict[str, metadata.Distribution]:
    """What `name` needs at run time, directly or not."""
    found: dict[str, metadata.Distribution] = {}
    for requirement in metadata.requires(name) or ():
        needed = re.split(r"[^\w.-]", requirement)[0]
        try:
            if "extra ==" not in requirement:
                found |= {
                    metadata.metadata(needed)["Name"]: metadata.distribution(needed)
                } | distributions(needed)
        except metadata.PackageNotFoundError:  # needed on another platform only
            continue
    return found


def _system_licences(libraries: Iterable[str], folder: Path) -> None:
    """Those of the libraries taken from a Debian or Ubuntu system."""
    if shutil.which("dpkg") is None:
        return
    patterns = [
        f"*/{Path(library).name}"
        for library in libraries
        if library.startswith(("/lib", "/usr/lib"))
    ]
    owners = subprocess.run(
        ["dpkg", "-S", *patterns], capture_output=True, text=True, check=False
    ).stdout
    for package in {line.partition(":")[0] for line in owners.splitlines()}:
        if (notice := Path("/usr/share/doc") / package / "copyright").exists():
            folder.mkdir(exist_ok=True)
            shutil.copy(notice, folder / f"{package}.txt")


def gather(folder: Path, libraries: Iterable[str] = ()) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(HERE / "licences", folder)
    shutil.copy(resources.FOLDER / "fonts" / "OFL.txt", folder / "BIZ-UD-fonts.txt")
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    shutil.copy(
        next(text for place in places if (text := place / "LICENSE.txt").exists()),
        folder / "Python.txt",
    )
    lines = []
    for name, distribution in sorted(distributions().items()):
        terms = [
            *(distribution.metadata.get_all("License-Expression") or ()),
            *(distribution.metadata.get_all("License") or ()),
        ]
        lines.append(
            f"{name} {distribution.version}: {(terms or ['see its folder'])[0].splitlines()[0]}"
        )
        for file in distribution.files or ():
            if (
                _LICENCE_FILE.search(file.as_posix())
                and file.suffix not in (".py", ".pyc")
                and "fonts" not in file.parts
            ):
                (folder / name).mkdir(exist_ok=True)
                shutil.copy(str(file.locate()), folder / name / "-".join(file.parts[1:]))
    with (folder / "README.txt").open("a", encoding="utf-8") as index:
        print("", *lines, sep="\n", file=index)
    _system_licences(libraries, folder / "system")
