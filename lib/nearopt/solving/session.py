"""One use of the command, from the options to the report."""

import shlex
import warnings
from argparse import Namespace
from collections.abc import Mapping, Sequence
from pathlib import Path

from nearopt.contract.problem import Algorithm
from nearopt.core.files import PICTURES, is_stream, write_whole
from nearopt.core.worker import Worker
from nearopt.formats.headers import key
from nearopt.formats.nested import located
from nearopt.formats.text import read_text
from nearopt.solving.catalog import headline, load_reader
from nearopt.solving.options import (
    chosen_columns,
    example_command,
    problem_parser,
)
from nearopt.solving.reader import Reader, Reading
from nearopt.solving.report import as_json, as_text
from nearopt.solving.runs import Findings, examine, has_solution
from nearopt.solving.saved import read_saved
from nearopt.solving.usage import UsageError, say


def solve(name: str, arguments: Sequence[str]) -> int:
    """Do what the arguments after the problem's name ask, and return the status."""
    reader = load_reader(name)
    if "--example" in arguments and not {"-h", "--help"} & {*arguments}:
        _write_example(
            name, reader, [word for word in arguments if word != "--example"]
        )
        return 0
    options = parse(name, reader, arguments)
    if options.plot is not None:
        _check_plot(Path(options.plot), Path(options.file))
    reading, rows, assumptions = _read(name, reader, options)
    rows = _narrowed(rows, options.only)
    settings = {n: getattr(options, n) for n in [*reader.settings, "time_limit"]}
    for assumption in assumptions:
        say(f"warning: {assumption}")
    with Worker() as worker:
        findings = examine(reading, rows, settings, worker, options.exact)
    if all(run.status == "refused" for run in findings.rows):
        raise ValueError(f"{options.file}: {findings.rows[0].note}")
    if options.json:
        print(as_json(findings, name, options.file, assumptions))
    else:
        print(as_text(findings, options.file))
    if all(run.result is None for run in findings.rows):
        raise ValueError("no algorithm gave a result")
    if options.plot is not None:
        _plot(findings, Path(options.plot))
    return 0


def parse(name: str, reader: Reader, arguments: Sequence[str]) -> Namespace:
    """Return the options, with the columns as the readers take them."""
    parser = problem_parser(name, headline(name), reader)
    options = parser.parse_with_saved(arguments)
    options.columns = chosen_columns(options, reader)
    return options


def _write_example(name: str, reader: Reader, others: Sequence[str]) -> None:
    if others[1:] or any(word.startswith("-") for word in others):
        raise UsageError("--example takes no other option, only the name of a file")
    file = others[0] if others else name + reader.example_suffix
    path = Path(file)
    if is_stream(path):  # Advice would become part of the example.
        write_whole(path, reader.example.encode())
        return
    try:
        path.touch(exist_ok=False)  # which claims the name, in a folder that exists
    except FileExistsError:
        raise ValueError(f"{file} exists, and is left as it is; name another") from None
    try:
        write_whole(path, reader.example.encode())
    except BaseException:
        path.unlink()
        raise
    print(f"Wrote {file}. Try:\n  {example_command(name, shlex.quote(file), reader)}")


def _check_plot(plot: Path, file: Path) -> None:
    """Refuse a bad place for the picture before the work, not after it."""
    if plot.exists() and plot.samefile(file):
        raise UsageError(f"--plot: {plot} is the input, which would be overwritten")
    if plot.suffix.lower() not in PICTURES:
        raise UsageError(f"--plot: {plot} must end in one of {', '.join(PICTURES)}")
    if not plot.parent.is_dir():
        raise UsageError(f"--plot: there is no folder {plot.parent}")
    if plot.is_dir():
        raise UsageError(f"--plot: {plot} is a folder")


def _read(
    name: str, reader: Reader, options: Namespace
) -> tuple[Reading, Mapping[str, Algorithm], list[str]]:
    """Return what the file holds, the rows to run, and what had to be assumed."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", UserWarning)
        try:
            if options.given is None:
                reading = reader.read(options)
            else:
                reading = read_saved(name, options, options.given - {*reader.settings})
            rows = reader.rows(reading, options)
        except ValueError as error:
            file = options.file
            if str(error).startswith((f"{file}:", f"{file}, line", "--")):
                raise
            if reader.example_suffix == ".json" and Path(file).is_file():
                text = read_text(file, options.encoding, documents="[{")
                raise located(text, str(error)) from None
            raise ValueError(f"{file}: {error}") from None
    return (
        reading,
        rows,
        list(dict.fromkeys(str(warning.message) for warning in caught)),
    )


def _narrowed(
    rows: Mapping[str, Algorithm], only: Sequence[str] | None
) -> Mapping[str, Algorithm]:
    if not only:
        return rows
    by_key = {key(name): name for name in rows}
    if unknown := [name for name in only if key(name) not in by_key]:
        names = ", ".join(map(repr, rows))
        raise UsageError(f"--only: {unknown[0]!r} is none of {names}")
    chosen = [by_key[key(name)] for name in only]
    return {name: rows[name] for name in chosen}


def _plot(findings: Findings, path: Path) -> None:
    """Draw the best solution found, beside the optimum if that is known."""
    from nearopt.drawing import palette
    from nearopt.drawing.panels import Panel, save, solution_panels

    found, problem = findings.reading, findings.reading.problem
    runs = [(findings.best(), palette.ALGORITHM), (findings.optimum, palette.OPTIMUM)]
    panels = [
        Panel(run.name, problem.solution(run.result), colour)
        for run, colour in runs
        if run and has_solution(run)
    ]
    if not panels:
        raise ValueError("--plot: no run gave a solution to draw")
    save(
        solution_panels(problem, found.instance, panels, found.summary, found.labels),
        path,
    )
