"""Running each chapter in a kernel of its own, unless nothing it uses has changed."""

import json
import os
import re
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell

from nearopt.core.cores import usable_cores
from nearopt.core.files import write_whole
from nearopt.core.progress import BLANK
from nearopt.publish import cache
from nearopt.publish.contents import Page
from nearopt.publish.errors import BuildError
from nearopt.publish.notebooks import Outputs, plain_notebook
from nearopt.widgets.reel import PAGE_MODE

CELL_SECONDS = 600
MAX_KERNELS = 4
MAX_SOCKET_FOLDER = 80
"""The path of a socket file may have about a hundred characters."""
LOADED_FILES = """\
import json, os, sys
files = [getattr(module, "__file__", None) for module in list(sys.modules.values())]
paths = [os.path.realpath(file) for file in files if isinstance(file, str)]
print(json.dumps(paths, indent=0))"""
"""An extra last cell, from which we learn what code the chapter used.

It prints a path a line, as nbclient takes quadratic time in the length of a line.
"""


def run_chapters(pages: Sequence[Page]) -> dict[Page, Outputs]:
    """Return the outputs of each page's plain notebook, reporting progress."""
    code = cache.code_digests()  # first, so that an edit during the run counts
    notebooks = {page: plain_notebook(page) for page in pages}

    def outputs_of(page: Page) -> Outputs:
        return _cached_run(page, notebooks[page], code)

    pool = ThreadPoolExecutor(min(usable_cores(), MAX_KERNELS))
    try:
        return dict(zip(pages, pool.map(outputs_of, pages), strict=True))
    finally:
        pool.shutdown(cancel_futures=True)


def _cached_run(page: Page, notebook: NotebookNode, code: dict[str, str]) -> Outputs:
    sources = [
        cell.id + cell.source for cell in notebook.cells if cell.cell_type == "code"
    ]
    runner = cache.path_digest(Path(__file__))
    key = cache.digest([cache.environment_digest(), runner, *sources])
    entry = cache.output_cache() / f"{page.stem}.json"
    try:
        saved = json.loads(entry.read_bytes(), object_hook=NotebookNode)
        if saved.key == key and saved.used.items() <= code.items():
            _report(page, "unchanged")
            return dict(saved.outputs)
    except (OSError, ValueError, AttributeError):
        pass  # no entry, or a damaged one
    _report(page, "running")
    began = time.monotonic()
    outputs, loaded = _run(page, notebook)
    folders = {
        str(part) for file in map(Path, loaded) for part in (file, *file.parents)
    }
    used = {unit: value for unit, value in code.items() if unit in folders}
    fresh = {"key": key, "used": used, "outputs": outputs}
    write_whole(entry, json.dumps(fresh).encode())
    _report(page, f"ran in {time.monotonic() - began:.0f} s")
    return outputs


def _run(page: Page, notebook: NotebookNode) -> tuple[Outputs, list[str]]:
    notebook.cells.append(new_code_cell(LOADED_FILES))
    settings = {PAGE_MODE: "1", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    try:
        execute(notebook, os.environ | settings)
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        raise BuildError(f"{page.source.name}: {_summary(notebook, error)}") from None
    finally:
        ensure_event_loop().close()  # nbclient opened it for this thread, and leaves it
    loaded = json.loads(notebook.cells.pop().outputs[0].text)
    outputs: Outputs = {}
    for cell in notebook.cells:
        for output in cell.get("outputs", ()):
            if output.get("name") == "stderr":  # about this machine, not for readers
                print(f"  {page.name}: {output.text}", file=sys.stderr)
            elif output.get("data") != BLANK:
                outputs.setdefault(cell.id, []).append(nbformat.from_dict(output))
    return outputs, loaded


def execute(notebook: NotebookNode, environment: dict[str, str]) -> None:
    """Run a notebook in an empty folder, filling in its outputs."""
    # With no folders to search, "python3" can only mean the Python that runs now.
    kernels = KernelSpecManager(kernel_dirs=[])
    manager = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=kernels)
    client = NotebookClient(
        notebook,
        km=manager,
        timeout=CELL_SECONDS,
        coalesce_streams=True,
        # Asked to leave, ipykernel now and then writes to a socket that it has just
        # closed, and prints a traceback. The outputs are all in by then.
        shutdown_kernel="immediate",
    )
    with TemporaryDirectory() as empty, TemporaryDirectory() as private:
        # Socket files need no port, so kernels that start together cannot clash.
        if os.name == "posix" and len(private) <= MAX_SOCKET_FOLDER:
            manager.transport, manager.ip = "ipc", f"{private}/kernel"
        client.execute(cwd=empty, env=environment, cleanup_kc=True)


def _summary(notebook: NotebookNode, error: Exception) -> str:
    for cell in notebook.cells:
        for output in cell.get("outputs", ()):
            if output.output_type == "error":
                source = re.sub(r"(?m)^", "    ", cell.source)
                return f"this cell raised {output.ename}: {output.evalue}\n{source}"
    return str(error)


def _report(page: Page, state: str) -> None:
    sys.stdout.write(f"  {page.name}: {state}\n")  # one write, as threads share it
    sys.stdout.flush()
