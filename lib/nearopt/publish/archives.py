"""What goes into the archives of Python code that the page's worker unpacks."""

import importlib.metadata
import zipfile
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path, PurePosixPath

from nearopt.core.resources import BUNDLE, PACKAGE, ROOT

Files = Mapping[str, bytes]

NOT_FOR_THE_PAGE = {"cli.py", "__main__.py", "course", "drawing", "publish", "widgets"}
PLAIN_FIGURES = ("scene", "steps", "starter", "playground")
"""How the names begin of those modules in ``figures`` that need no Matplotlib."""
UNUSED_FOLDERS = {"tests", "__pycache__", "..", "f2py", "_pyinstaller", "include"}
UNUSED_ENDINGS = (".pyi", ".pxd", ".a", ".pc", ".ini", ".typed")


def our_python() -> dict[str, Path]:
    """Lay out the library and the exercises as a wheel does."""
    library = [file for file in PACKAGE.rglob("*.py") if BUNDLE not in file.parents]
    names = {file.relative_to(PACKAGE.parent).as_posix(): file for file in library}
    for file in (ROOT / "exercises").glob("*.py"):
        names[f"nearopt/{BUNDLE.name}/exercises/{file.name}"] = file
    return names


def nearopt_files() -> Files:
    """Gather what the page can run of our own code, and the recorded traces."""
    files = {}
    for name, file in our_python().items():
        _, unit, *inside = PurePosixPath(name).parts
        if inside == ["figures", "__init__.py"]:
            files[name] = b""  # It would import Matplotlib.
        elif unit not in NOT_FOR_THE_PAGE and (
            inside[:1] != ["figures"] or inside[1].startswith(PLAIN_FIGURES)
        ):
            files[name] = file.read_bytes()
    for file in PACKAGE.glob("*/traces/*.xz"):
        files[file.relative_to(PACKAGE.parent).as_posix()] = file.read_bytes()
    return files


def networkx_files() -> Files:
    """Gather the installed NetworkX, which is pure Python."""
    return {
        file.as_posix(): file.read_binary()
        for file in importlib.metadata.files("networkx") or ()
        if _is_used(file.as_posix())
    }


def wheel_files(wheel: Path) -> Files:
    """Gather what a wheel needs to run."""
    return {name: data for name, data in unzipped(wheel).items() if _is_used(name)}


def _is_used(name: str) -> bool:
    parts = PurePosixPath(name).parts
    if parts[0].endswith(".dist-info"):
        return "LICENSE" in name
    return not (UNUSED_FOLDERS & {*parts} or name.endswith((*UNUSED_ENDINGS, "/")))


def zipped(files: Files) -> bytes:
    """Pack files. The same files give the same bytes."""
    with zipfile.ZipFile(packed := BytesIO(), "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def unzipped(path: Path) -> Files:
    """Read all the files of an archive."""
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
