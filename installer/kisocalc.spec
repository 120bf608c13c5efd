# PyInstaller's recipe. installer/build.py runs it.
import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

ROOT = Path(SPECPATH).parent
sys.path.insert(0, str(ROOT))
from installer import licences

DATA = [
    (str(file), str(file.parent.relative_to(ROOT)))
    for file in (ROOT / "resources").rglob("*")
    if file.is_file() and file.suffix not in (".py", ".pyc")
]
analysis = Analysis(
    [str(ROOT / "gui" / "__main__.py")],
    pathex=[str(ROOT)],
    datas=DATA,
    hiddenimports=collect_submodules("engine"),
    # readline is GPL. The others are optional imports that the application never reaches.
    excludes=["readline", "tkinter", "scipy", "matplotlib", "pytest", "IPython", "setuptools"],
)

# reportlab's sample fonts and Qt's virtual keyboard are GPL. The GTK theme would bring all of GTK.
UNWANTED = re.compile(
    r"(?i)reportlab.fonts|virtualkeyboard|Qt6(Quick|Qml|Wl|WaylandCompositor|EglFS)|eglfs|libqvnc|"
    r"libqgtk3|libgtk|libgdk|libatk|libatspi|libcairo|libpango|libepoxy|translations.(?!qtbase_ja)"
)
analysis.binaries = [entry for entry in analysis.binaries if not UNWANTED.search(entry[0])]
analysis.datas = [entry for entry in analysis.datas if not UNWANTED.search(entry[0])]
licences.gather(ROOT / "build" / "licences", [source for _, source, _ in analysis.binaries])

archive = PYZ(analysis.pure)
windows = sys.platform == "win32"
# A Windows program has either a console or none, so the commands get one of their own.
programs = {"KisoCalc": False, "kisocalc-cli": True} if windows else {"kisocalc": True}
icon = str(ROOT / "build" / "kisocalc.ico") if windows else None
COLLECT(
    *(
        EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
        for name, console in programs.items()
    ),
    analysis.binaries,
    analysis.datas,
    name="KisoCalc",
)
