"""The command ``nearopt attack``."""

import argparse
import ast
import itertools
import runpy
import shlex
import sys
from pathlib import Path
from typing import Any

from nearopt.core.files import PICTURES


def add_command(commands: Any) -> None:
    """Add it to the subcommands of an argument parser."""
    about = "search for the input on which an algorithm does worst"
    parser = commands.add_parser(
        "attack",
        help=about,
        description=about,
        epilog="fix a parameter: nearopt attack paging --size 24 --cache-size 3",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("problem", metavar="PROBLEM", help="such as paging, or a variant")
    add(
        "--algorithm",
        metavar="NAME|FILE.py:FUNCTION",
        help="the library's (default: the paper's), or a function or class of yours",
    )
    add("--size", type=int, default=8, help="of the instances (default: %(default)s)")
    add(
        "--tries",
        type=int,
        default=2000,
        help="instances to try (default: %(default)s)",
    )
    add("--seed", type=int, default=0, help="for the search (default: %(default)s)")
    add("--out", type=Path, metavar="FILE", help="default: a new PROBLEM-worst.json")
    add("--plot", type=Path, metavar="FILE", help=f"draw it ({', '.join(PICTURES)})")
    parser.set_defaults(command=_attack, takes_parameters=True)


def _attack(options: argparse.Namespace) -> int:
    try:
        return _search(options)
    except ValueError as error:
        print(f"nearopt attack: {error}", file=sys.stderr)
        return 1


def _search(options: argparse.Namespace) -> int:
    from nearopt.contract.catalog import problem, problem_names
    from nearopt.core.files import write_whole
    from nearopt.experiments.search import worst_case

    try:
        chosen = problem(options.problem.replace("-", "_"))
    except ValueError:
        names = ", ".join(problem_names())
        raise ValueError(f"{options.problem!r} is none of {names}") from None
    if options.plot and options.plot.suffix.lower() not in PICTURES:
        raise ValueError(f"--plot must end in one of {', '.join(PICTURES)}")
    out = options.out or _unused(chosen.name.replace("/", "-") + "-worst")
    if out.suffix == ".py" or out.is_dir():
        raise ValueError(f"--out: {out} is no place for an instance; name a .json file")
    settings = {name: getattr(options, name) for name in ("size", "tries", "seed")}
    fixed = _parameters(options.parameters)
    chosen.random_instance(options.size, 0, **fixed)  # which names a wrong parameter
    found = worst_case(chosen, _algorithm(options.algorithm), **settings, **fixed)
    print(found, flush=True)
    write_whole(out, chosen.dumps(found.instance).encode())
    package = chosen.name.partition("/")[0]
    print(f"\nSaved. Try:\n  nearopt solve {package} {shlex.quote(str(out))} --exact")
    if options.plot:
        from nearopt.drawing.panels import save

        save(found.plot(), options.plot)
    return 130 if found.interrupted else 0


def _unused(stem: str) -> Path:
    numbered = (Path(f"{stem}-{number}.json") for number in itertools.count(2))
    paths = itertools.chain([Path(f"{stem}.json")], numbered)
    return next(path for path in paths if not path.exists())


def _parameters(words: list[str]) -> dict[str, Any]:
    """Read options such as ``--cache-size 3`` as the keywords that they fix."""
    parts = [p for w in words for p in (w.split("=", 1) if w[:2] == "--" else [w])]
    if len(parts) % 2 or not all(name.startswith("--") for name in parts[::2]):
        raise ValueError(f"{shlex.join(words)} should read like --cache-size 3")
    return {
        name[2:].replace("-", "_"): _literal(text)
        for name, text in zip(parts[::2], parts[1::2], strict=True)
    }


def _literal(text: str) -> Any:
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError):
        return {"true": True, "false": False}.get(text, text)


def _algorithm(choice: str | None) -> Any:
    from nearopt.checking.blame import describe

    if choice is None or ".py" not in choice:
        return choice
    file, _, name = choice.rpartition(":")
    if not file.endswith(".py"):
        raise ValueError(f"--algorithm: say which function, as in {choice}:mine")
    if not Path(file).is_file():
        raise ValueError(f"--algorithm: there is no file {file}")
    sys.path.insert(0, str(Path(file).resolve().parent))  # for its own imports
    try:
        defined = runpy.run_path(file)
    except (Exception, SystemExit) as error:
        raise ValueError(f"{file}: {describe(error)}") from None
    if not callable(defined.get(name)):
        raise ValueError(f"{file} defines no function or class {name!r}")
    return defined[name]
