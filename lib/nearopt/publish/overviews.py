"""The parts of the front and back pages that are generated from the chapters.

A page asks for one with ``:::{generated} name``. Each is a public method below, which
returns Markdown.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape

from nearopt.publish import reference
from nearopt.publish.citations import CITATION, entries
from nearopt.publish.contents import Page
from nearopt.publish.errors import BuildError
from nearopt.publish.facts import Facts, read_facts
from nearopt.publish.notebooks import Outputs
from nearopt.publish.soup import element, words_of
from nearopt.publish.tables import failed_claims, failure_anchor

GENERATED = re.compile(r"^:::\{generated\} +([a-z]\w*) *(.*)\n:::$", re.MULTILINE)


class Overviews:
    """Knows the chapters, and the outputs that their cells had in this build."""

    def __init__(self, pages: Sequence[Page], outputs: Mapping[Page, Outputs]) -> None:
        self._chapters = {facts.page.stem: facts for facts in read_facts(pages)}
        self._outputs = {page.stem: shown for page, shown in outputs.items()}

    def fill(self, text: str) -> str:
        """Replace each request in a page by its part."""

        def part(request: re.Match[str]) -> str:
            try:
                return str(getattr(self, request[1])(*filter(None, [request[2]])))
            except (AttributeError, LookupError, TypeError) as error:
                raise BuildError(f"cannot generate {request[1]}: {error!r}") from None

        return GENERATED.sub(part, text)

    def chapters(self) -> str:
        rows = ((c.link, c.question, c.result) for c in self._chapters.values())
        return _table(["Chapter", "The question", "What is proved"], rows)

    def playground(self, notebook: str) -> str:
        """The first playground of a chapter, or of the primer."""
        return _raw(self._shown(notebook, "data-playground=")[0])

    def technique(self, name: str) -> str:
        users = [c for c in self._chapters.values() if name in c.techniques]
        return "\n".join(f"- {c.link}: {c.techniques[name]}" for c in users)

    def prerequisites(self) -> str:
        def needs(chapter: Facts) -> str:
            earlier = (self._chapters[name].link for name in chapter.builds_on)
            return "; ".join([_capital(chapter.assumes), *earlier])

        rows = ((c.link, needs(c)) for c in self._chapters.values())
        return _table(["Chapter", "Assumes"], rows)

    def algorithms(self) -> str:
        def rows(chapter: Facts) -> Iterator[Sequence[str]]:
            for row in chapter.algorithms:
                target = f"~nearopt.{chapter.page.stem}.{row.function}"
                texts = (row.name, row.guarantee, row.time)
                yield *map(_capital, texts), f"{{py:obj}}`{target}`"

        headers = ["Algorithm", "Guarantee", "Running time", "Function"]
        return "\n\n".join(
            f"## {c.link}\n\n{_table(headers, rows(c))}"
            for c in self._chapters.values()
        )

    def claims(self) -> str:
        """The failed claims, then each chapter's table with the paper's slips."""
        parts: list[str] = []
        failures: list[str] = []
        for name, chapter in self._chapters.items():
            tables = self._shown(name, ">Worst seen<")
            parts += [f"## {chapter.link}", *map(_raw, tables)]
            for row in (row for html in tables for row in failed_claims(element(html))):
                claim, source = (escape(words_of(td)) for td in row.select("td")[:2])
                failures.append(
                    f'<li><a href="#{failure_anchor(len(failures) + 1)}">'
                    f"{escape(chapter.page.title)}, {source}</a>: {claim}</li>"
                )
            if chapter.slips:
                parts.append("**Slips in the paper**")
                parts.append("\n".join(f"- {slip}" for slip in chapter.slips))
        every = "\n\n".join(parts)
        held = every.count("<td>held</td></tr>")
        counts = f"In this build {held} claims held, and {len(failures)} failed."
        listed = _raw(f"<ul>{''.join(failures)}</ul>")
        return f"{counts}\n\n{listed}\n\n{every}"

    def bibliography(self) -> str:
        readers: dict[str, list[str]] = {}
        for chapter in self._chapters.values():
            for key in dict.fromkeys(CITATION.findall(chapter.page.text)):
                readers.setdefault(key, []).append(chapter.link)
        return "\n".join(
            f"- {entry} In: {', '.join(readers[key])}."
            for key, entry in entries(list(readers), style="plain").items()
        )

    def packages(self) -> str:
        rows = (
            (f"[`{name}`](/{reference.page_name(name)})", reference.summary(name))
            for name in reference.packages(c.page for c in self._chapters.values())
        )
        return _table(["Package", "What it holds"], rows)

    def _shown(self, notebook: str, mark: str) -> list[str]:
        """Find the HTML outputs of a notebook that contain a mark."""
        outputs = (o for cell in self._outputs[notebook].values() for o in cell)
        shown = (output.get("data", {}).get("text/html", "") for output in outputs)
        return [html for html in shown if mark in html]


def _raw(html: str) -> str:
    return f"```{{raw}} html\n{html}\n```"


def _table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    cells = ((" ".join(c.split()).replace("|", r"\|") for c in line) for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]
