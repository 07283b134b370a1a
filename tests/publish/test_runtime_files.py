"""What the build serves to the page's Python, and what it does when a step fails."""

import zipfile
from dataclasses import replace
from io import BytesIO

import pytest

from nearopt.publish import archives, downloads, runtime
from nearopt.publish.bytecode import compiled_archives
from nearopt.publish.errors import BuildError
from nearopt.publish.needs import needs_table


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NEAROPT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_needs_follow_imports_and_solvers():
    needs = needs_table(archives.nearopt_files())
    assert needs["problem:paging"] == needs["exercises:paging"] == []
    assert needs["problem:load_balancing"] == ["numpy"]
    assert needs["problem:primer"] == ["numpy", "highs"]
    assert "highs" in needs["problem:lower_bounded_location"]
    assert needs["problem:multiway_cut"] == ["networkx", "numpy", "highs"]
    assert needs["exercises:multiway_cut"] == ["networkx"]


def test_our_archive_has_data_and_only_plain_figures(monkeypatch):
    some = archives.our_python()["nearopt/paging/figures/__init__.py"]
    names = ["__init__.py", "scene_of_caches.py", "caches.py"]
    library = {f"nearopt/paging/figures/{name}": some for name in names}
    library["nearopt/widgets/__init__.py"] = some
    monkeypatch.setattr(archives, "our_python", lambda: library)
    files = archives.nearopt_files()
    assert {name: data for name, data in files.items() if name.endswith(".py")} == {
        "nearopt/paging/figures/__init__.py": b"",
        "nearopt/paging/figures/scene_of_caches.py": some.read_bytes(),
    }
    assert "nearopt/paging/traces/gzip.txt.xz" in files


@pytest.mark.slow
def test_bytecode_is_compiled_once_and_source_stands_in(request, tmp_path, capsys):
    pyodide = downloads.fetch(runtime.PYODIDE)
    request.getfixturevalue("cache")

    def names(source, folder):
        (archive,) = compiled_archives({"some": {"a.py": source}}, folder).values()
        return zipfile.ZipFile(BytesIO(archive)).namelist()

    (broken := tmp_path / pyodide.name).mkdir()
    assert names(b"x = 1", pyodide) == names(b"x = 1", broken) == ["a.pyc"]
    assert not capsys.readouterr().err
    assert names(b"x = 2", broken) == ["a.py"]
    assert "could not be compiled" in capsys.readouterr().err


def test_a_wheel_that_cannot_be_had_is_named(cache, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    assert downloads.fetch_or_warn(runtime.NUMPY) is None
    assert "NumPy could not be fetched" in capsys.readouterr().err

    info = {
        "other-1.dist-info/METADATA": b"Metadata-Version: 2.1\nName: other\nVersion: 1",
        "other-1.dist-info/WHEEL": b"Wheel-Version: 1.0",
    }
    (tmp_path / "other-1-py3-none-any.whl").write_bytes(archives.zipped(info))
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    with pytest.raises(BuildError, match="pinned checksum"):
        downloads.fetch(replace(runtime.NUMPY, title="Other", version="1"))
    assert not cache.exists()
