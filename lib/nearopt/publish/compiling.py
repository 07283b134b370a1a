"""What bytecode.py has Pyodide run. It can import nothing but the standard library."""

import importlib.util
import marshal
import os
import site
import sys
import zipfile
from pathlib import Path

UNCHECKED_HASH = (1).to_bytes(4, "little")
"""The flag, from PEP 552, of bytecode that is taken without a look at its source."""
COMMON = """
    argparse ast bz2 csv ctypes dataclasses datetime decimal difflib encodings.cp437
    fractions glob graphlib gzip html importlib.metadata importlib.resources inspect
    json lzma pickle platform queue secrets shlex statistics xml.etree.ElementTree
"""
"""What we and our libraries import of the standard one, beyond Pyodide's start."""
SHARED = {"checking", "contract", "core", "experiments", "playing", "scenes"}
"""Our packages that serve every problem."""


def compile_all(folder: str) -> None:
    """Write the bytecode for modules of each ``*.sources`` to ``*.compiled``."""
    for module in COMMON.split():
        importlib.import_module(module)
    for path in Path(folder).glob("*.sources"):
        with (
            zipfile.ZipFile(path) as sources,
            zipfile.ZipFile(path.with_suffix(".compiled"), "w") as compiled,
        ):
            for name in sources.namelist():
                if _is_worth_it(path.stem, name):
                    compiled.writestr(*_compiled(path.stem, name, sources.read(name)))


def _is_worth_it(archive: str, name: str) -> bool:
    """Bytecode is twice as large to download, so it is for what most pages import."""
    if archive == "python_stdlib":
        module = name.removesuffix(".py").removesuffix("/__init__")
        return module.replace("/", ".") in sys.modules
    return archive != "nearopt" or name.split("/")[1] in SHARED


def _compiled(archive: str, name: str, source: bytes) -> tuple[str, bytes]:
    is_standard = archive == "python_stdlib"
    home = Path(os.__file__).parent if is_standard else site.getsitepackages()[0]
    code = compile(source, f"{home}/{name}", "exec", dont_inherit=True)
    header = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH
    data = header + importlib.util.source_hash(source) + marshal.dumps(code)
    # Our own sources stay, to be shown. For the others, bytecode takes their place.
    is_ours = archive == "nearopt"
    return importlib.util.cache_from_source(name) if is_ours else f"{name}c", data
