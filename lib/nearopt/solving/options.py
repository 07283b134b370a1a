"""The parser of one problem: the options that all share, and its own."""

import argparse
import textwrap
from collections.abc import Sequence
from typing import Any

from nearopt.core.files import PICTURES
from nearopt.solving.inputs import positive
from nearopt.solving.reader import Reader
from nearopt.solving.saved import is_saved
from nearopt.solving.usage import Parser, UsageError


class FileParser(Parser):
    """A parser that asks for no parameter which a saved instance already has."""

    own: Sequence[argparse.Action] = ()
    """The package's own options."""

    def parse_with_saved(self, arguments: Sequence[str]) -> argparse.Namespace:
        """Parse. For a saved instance, `given` names the own options that were used."""
        if {"-h", "--help"} & {*arguments} or not any(map(is_saved, arguments)):
            return self.parse_args(arguments, argparse.Namespace(given=None))
        for group in self._mutually_exclusive_groups:
            group.required = False
        for action in self.own:
            action.required = False
        options = self.parse_args(arguments)
        options.given = {
            a.dest for a in self.own if getattr(options, a.dest) != a.default
        }
        return options


def problem_parser(name: str, about: str, reader: Reader) -> FileParser:
    """Return the parser for everything after the problem's name."""
    parser = FileParser(
        prog=f"nearopt solve {name}",
        description="\n\n".join(
            [about, textwrap.fill(reader.input, 79), _columns(reader)]
        ),
        epilog=f"example:\n  nearopt solve {name} --example\n"
        f"  {example_command(name, name + reader.example_suffix, reader)}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("file", metavar="FILE", help="the input, compressed or not")
    before = len(parser._actions)
    reader.add_options(parser)
    parser.own = parser._actions[before:]
    _add_shared(parser.add_argument_group("for every problem"))
    _add_reading(parser.add_argument_group("if the file does not say"), reader)
    return parser


def example_command(name: str, file: str, reader: Reader) -> str:
    """Return the command that runs the example."""
    return f"nearopt solve {name} {file} {reader.example_options}".strip()


def _columns(reader: Reader) -> str:
    rows = (
        f"  {role:10} {', '.join(names.split())}"
        for role, names in reader.roles.items()
    )
    title = "columns, and their headings (case, spaces and underscores aside):"
    return "\n".join([title, *rows]) if reader.roles else ""


def _add_shared(group: Any) -> None:
    add = group.add_argument
    add("--exact", action="store_true", help="also look for the optimum")
    add(
        "--time-limit",
        type=positive,
        default=60,
        metavar="SECONDS",
        help="for each algorithm, and for --exact (default: %(default)s)",
    )
    add(
        "--only",
        action="append",
        metavar="NAME",
        help="run just the algorithm of this name; may be repeated",
    )
    add(
        "--plot", metavar="FILE", help=f"draw the best solution ({', '.join(PICTURES)})"
    )
    add("--json", action="store_true", help="print everything, with the solutions")
    add("--example", action="store_true", help="write a small input, to FILE if given")


def _add_reading(group: Any, reader: Reader) -> None:
    if reader.formats:
        group.add_argument("--format", choices=reader.formats, help="its format")
    if reader.roles:
        group.add_argument(
            "--column",
            action="append",
            metavar="ROLE=HEADING",
            help="the heading of a column above, or its position from 1, or nothing "
            "for none; may be repeated",
        )
    group.add_argument("--encoding", metavar="NAME", help="its code page, as in cp1250")


def chosen_columns(options: argparse.Namespace, reader: Reader) -> dict[str, Any]:
    """Turn each ``--column`` into a reader's keyword. A sole role is implied."""
    columns = {}
    for choice in getattr(options, "column", None) or ():
        role, sign, heading = choice.partition("=")
        if not sign and len(reader.roles) == 1:
            role, heading = *reader.roles, choice
        elif not sign or role not in reader.roles:
            roles = ", ".join(reader.roles)
            raise UsageError(f"--column takes ROLE=HEADING, with a role among {roles}")
        columns[role] = heading or None
    return columns
