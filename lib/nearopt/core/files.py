"""Writing a file so that a failure loses nothing."""

import errno
import os
import shutil
import tempfile
from pathlib import Path

PICTURES = (".png", ".svg", ".pdf")
"""The endings of the files that a command can draw into."""


def write_whole(path: Path, data: bytes) -> None:
    """Write a file so that an interruption leaves the old one or the new one.

    In all else this is a plain write: a symbolic link is followed, an existing file
    keeps its permissions, a read-only one is refused, and an `OSError` names `path`.
    Missing folders are made.
    """
    try:
        if is_stream(path):
            with path.open("ab") as stream:
                stream.write(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None


def is_stream(path: Path) -> bool:
    """Say whether `path` is a device, a pipe or our own output, and not to replace."""
    if not path.exists() or path.is_dir():
        return False
    outputs = (Path("/dev/stdout"), Path("/dev/stderr"))
    return not path.is_file() or any(o.exists() and path.samefile(o) for o in outputs)


def _replace(target: Path, data: bytes) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".") as scratch:
        draft = Path(scratch, target.name)
        draft.write_bytes(data)
        if target.is_file():
            shutil.copymode(target, draft)
        draft.replace(target)
