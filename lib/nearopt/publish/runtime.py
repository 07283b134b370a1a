"""The Python of the page: Pyodide, the libraries that it can load, and its worker."""

import json
import shutil
from pathlib import Path

from nearopt.publish.downloads import Package, fetch_or_warn

Runtime = dict[str, Path]
"""The folders of the packages that could be fetched, by name."""

PYODIDE = Package(
    "Pyodide",
    "314.0.8",
    "74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41"
    "dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ==",
    {
        # Some static hosts serve .mjs with a type that browsers refuse to run.
        "pyodide.mjs": "pyodide.js",
        "pyodide.asm.mjs": "pyodide.asm.js",
        "pyodide.asm.wasm": "pyodide.asm.wasm",
        "pyodide-lock.json": "pyodide-lock.json",
        "python_stdlib.zip": "python_stdlib.zip",
    },
    loss="The book is built without it, and its pages point to the notebooks.",
)
NUMPY = Package(
    "NumPy",
    "2.6.0rc1",
    "6Ch7AOl3icz9+k4sNIEpVOaKL1za3A3Eh6jafCig2K7X"
    "Z+ts2X9vpZ5M8N714XuQI7HvG9RZZ/FfbnRYXSarfA==",
    pip_options=("--platform=pyemscripten_2026_0_wasm32", "--python-version=3.14"),
    loss="The book is built without it, and code that imports it cannot run in a page.",
)
HIGHS = Package(
    "HiGHS",
    "1.15.4",
    "vsC03XHDqWAVrEFUt22h8e4CDDMb+LAFa0bycjPUq2ka"
    "dRigK5pNLVIlwspKvMxxVtrr4NAucZHP/CAgigxiDQ==",
    {
        "build/highs.js": "highs.js",
        "build/highs.wasm": "highs.wasm",
        "LICENSE": "highs-LICENSE.txt",
    },
    loss="The book is built without it, and no page can solve a linear program.",
)
STDLIB = "python_stdlib.zip"
WAITING_START = b"wasmExports=await createWasm();await run();"
PROMPT_START = (
    b'wasmExports=Module["instantiate"](getWasmImports()).exports;'
    b"assignWasmExports(wasmExports);updateMemoryViews();run();"
)
"""HiGHS has to start in the middle of a Python call, where nothing can be awaited."""
WORKER = [
    Path(__file__).parent / "static" / f"{name}.js"
    for name in ("fetching", "solver", "worker")
]


def fetch_runtime() -> Runtime:
    """Fetch what can be fetched, and say what cannot. Without Pyodide that is all."""
    if not (pyodide := fetch_or_warn(PYODIDE)):
        return {}
    others = {package.name: fetch_or_warn(package) for package in (NUMPY, HIGHS)}
    return {PYODIDE.name: pyodide} | {k: v for k, v in others.items() if v}


def write_runtime(target: Path, runtime: Runtime) -> None:
    """Put the worker into a folder, with all that it loads."""
    # An unchanged book is not built again, and should not wait for these.
    from nearopt.publish import archives
    from nearopt.publish.bytecode import compiled_archives
    from nearopt.publish.needs import needs_table

    pyodide = runtime[PYODIDE.name]
    shutil.copytree(pyodide, target / "pyodide")
    sources = {
        "python_stdlib": archives.unzipped(pyodide / STDLIB),
        "nearopt": archives.nearopt_files(),
        "networkx": archives.networkx_files(),
    }
    if folder := runtime.get(NUMPY.name):
        sources["numpy"] = archives.wheel_files(folder / NUMPY.wheel)
    for name, archive in compiled_archives(sources, pyodide).items():
        (target / f"{name}.zip").write_bytes(archive)
    (target / STDLIB).replace(target / "pyodide" / STDLIB)
    if folder := runtime.get(HIGHS.name):
        shutil.copytree(folder, target, dirs_exist_ok=True)
        script = target / "highs.js"
        script.write_bytes(script.read_bytes().replace(WAITING_START, PROMPT_START))
    sizes = {
        file.relative_to(target).as_posix(): file.stat().st_size
        for pattern in ("*.zip", "highs.*", "pyodide/*")
        for file in sorted(target.glob(pattern))
    }
    parts = [
        f"const SIZES = {json.dumps(sizes)};",
        f"const NEEDS = {json.dumps(needs_table(sources['nearopt']))};",
        *(file.read_text("utf-8") for file in WORKER),
    ]
    (target / "worker.js").write_text("\n".join(parts), "utf-8")
