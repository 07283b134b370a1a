"""How the command speaks: errors and warnings, in one line each."""

import argparse
import sys
from typing import NoReturn


class UsageError(Exception):
    """The command line cannot be understood."""


class Parser(argparse.ArgumentParser):
    """A parser that leaves the reporting of errors to its caller."""

    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message}; see {self.prog} --help")


def say(message: str) -> None:
    """Print one line on the standard error, whatever the message quotes."""
    line = "".join(c if c.isprintable() else repr(c)[1:-1] for c in message)
    print(f"nearopt solve: {line}", file=sys.stderr)
