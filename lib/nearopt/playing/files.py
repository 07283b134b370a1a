"""Reading a pasted text or a dropped file, as ``nearopt solve`` would."""

import re
import shlex
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from nearopt.contract import saving
from nearopt.core.errors import SizeLimitError
from nearopt.playing.drafts import Draft
from nearopt.scenes.playground import playground_of
from nearopt.solving.catalog import load_reader
from nearopt.solving.options import FileParser, chosen_columns, problem_parser
from nearopt.solving.saved import is_saved
from nearopt.solving.usage import UsageError

MAX_BYTES = 200_000


def read_file(draft: Draft, data: bytes, name: str, options: str) -> tuple[Draft, str]:
    """Return the draft that a file holds, and what had to be assumed about it."""
    if len(data) > MAX_BYTES:
        raise SizeLimitError(f"the playground reads at most {MAX_BYTES:,} bytes")
    with TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", UserWarning)
        ending = re.sub(r"[^\w.]", "", "".join(Path(name).suffixes[-2:]))[:20]
        path = Path(folder, f"input{ending}")
        path.write_bytes(data)

        def about(message: object) -> str:
            text = str(message).replace(str(path), name or "the text")
            return re.sub(r"; see nearopt solve .*", " (under “options”)", text)

        try:
            found = _saved(data) if is_saved(str(path)) else _read(draft, path, options)
        except (ValueError, UsageError, OSError) as error:
            raise ValueError(about(error)) from None
    return found, " ".join(f"Note: {about(warning.message)}." for warning in caught)


def _saved(data: bytes) -> Draft:
    name, instance = saving.loads(data.decode("utf-8-sig"))
    return Draft.of(playground_of(name), instance)


def _read(draft: Draft, path: Path, options: str) -> Draft:
    package = draft.playground.problem.name.partition("/")[0]
    reader = load_reader(package)
    parser = problem_parser(package, "", reader)
    typed = shlex.split(options)
    if {"-h", "--help"} & {*typed}:
        raise ValueError(f"the options are those of “nearopt solve {package} --help”")
    is_json = path.read_bytes().lstrip().startswith(b"{")
    parsed = parser.parse_args(
        [str(path), *_as_set(draft, parser, typed, is_json), *typed]
    )
    parsed.columns = chosen_columns(parsed, reader)
    reading = reader.read(parsed)
    # Unless options say otherwise, the reader stays with the problem that they chose.
    stays = not typed and not Draft(draft.playground, reading.instance, {}).fault
    playground = draft.playground if stays else playground_of(reading.problem.name)
    found = Draft.of(playground, reading.instance)
    return replace(found, notes={**found.notes, "labels": dict(reading.labels)})


def _as_set(
    draft: Draft, parser: FileParser, typed: Sequence[str], is_json: bool
) -> Iterator[str]:
    """Give the settings as options, so that they need not be typed again."""
    whole = draft.playground.problem.defaults | draft.instance
    values = {each.keyword: whole[each.keyword] for each in draft.playground.settings}
    flags = {word.partition("=")[0] for word in typed}
    groups = [group._group_actions for group in parser._mutually_exclusive_groups]
    for action in parser.own:
        rivals = next((group for group in groups if action in group), [action])
        is_typed = any(flags & {*rival.option_strings} for rival in rivals)
        if is_typed or (is_json and not action.required):  # JSON may hold the value
            continue
        for flag in action.option_strings:
            value = values.get(flag.lstrip("-").replace("-", "_"))
            if type(value) in (int, float):
                yield from (flag, str(value))
