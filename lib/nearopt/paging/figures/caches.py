"""Request sequences, and what a cache holds after each request."""

import textwrap
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import accumulate
from string import ascii_letters

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from nearopt.core.errors import SizeLimitError
from nearopt.core.validation import flag
from nearopt.drawing import Picture, canvas, palette
from nearopt.paging import phases
from nearopt.paging.exact import optimum_faults
from nearopt.paging.fifo import fifo_faults
from nearopt.paging.flush_when_full import flush_when_full_faults
from nearopt.paging.lfu import lfu_faults
from nearopt.paging.lru import lru_faults
from nearopt.paging.lru_k import lru_k_faults
from nearopt.paging.problem import Page, Policy, checked_pages, checked_size, replay

POLICIES: dict[str, tuple[Policy, str]] = {
    "LRU-2": (lru_k_faults, palette.ALGORITHM),
    "LRU": (lru_faults, palette.BASELINE),
    "Optimum": (optimum_faults, palette.OPTIMUM),
    "LFU": (lfu_faults, palette.OTHERS[0]),
    "FIFO": (fifo_faults, palette.OTHERS[1]),
    "Flush-when-full": (flush_when_full_faults, palette.OTHERS[2]),
}
MAX_COLUMNS = 40
MAX_SLOTS = 12
ROW_LETTERS = 54
"""How many bold letters fill a row of the grid."""
SQUARE = [(-0.46, -0.45), (0.46, -0.45), (0.46, 0.45), (-0.46, 0.45)]


def trace_picture(requests: Sequence[int]) -> Picture:
    """Draw a dot for each request."""
    alt = f"A dot for each of {len(requests):,} requests, by time and page number."
    picture, (axes,) = canvas(alt, 2.9)
    axes.plot(requests, ".", color=palette.ALGORITHM, markersize=2)
    axes.set(xlabel="request", ylabel="page, numbered by first use")
    return picture


def cache_picture(
    requests: Iterable[Page], cache_size: int, *policies: str, show_phases: bool = False
) -> Picture:
    """Draw the cache after each request, for each of the named `POLICIES`."""
    show_phases = flag(show_phases, "show_phases")
    pages, size = drawable(requests, cache_size)
    if not policies or not POLICIES.keys() >= set(policies):
        raise ValueError(f"policies must be among {list(POLICIES)}, not {policies}")
    picture, panels = cache_canvas("", len(pages), size, len(policies))
    for axes, name in zip(panels, policies, strict=True):
        draw_cache(axes, pages, size, name, len(pages))
        if show_phases:
            for end in list(accumulate(map(len, phases(pages, size))))[:-1]:
                axes.axvline(end + 0.5, color=palette.BOUND, linewidth=2)
    counts = "; ".join(axes.get_title("left") for axes in panels)
    picture.alt = f"The cache after each request, with the faults filled in. {counts}."
    return picture


def drawable(requests: Iterable[Page], cache_size: int) -> tuple[list[Page], int]:
    """Return the pages and the cache's size, provided that a picture holds them."""
    if isinstance(requests, str):
        requests = requests.replace(" ", "")
    pages, size = list(checked_pages(requests)), checked_size(cache_size)
    if not 1 <= len(pages) <= MAX_COLUMNS or size > MAX_SLOTS:
        raise SizeLimitError(
            f"the picture has room for 1 to {MAX_COLUMNS} requests, "
            f"and a cache_size of at most {MAX_SLOTS}"
        )
    return pages, size


def cache_canvas(
    alt: str, columns: int, size: int, rows: int
) -> tuple[Picture, list[Axes]]:
    """Start a picture with a grid of times and slots in each of `rows` panels."""
    panel, title, foot = 0.27 * (size + 1), 0.35, 0.45  # inches
    height = rows * (panel + title) + foot
    picture, panels = canvas(alt, height, rows=rows)
    # Fixed margins spare Matplotlib a trial drawing of every letter.
    picture.set_layout_engine(None)
    picture.subplots_adjust(
        0.11, foot / height, 0.99, 1 - title / height, hspace=title / panel
    )
    labels = ["request", *(f"slot {n + 1}" for n in range(size))]
    for axes in panels:
        axes.tick_params(length=0, labelsize=9)
        axes.spines[:].set_visible(False)
        axes.set(xlim=(0.5, columns + 0.5), ylim=(size + 0.5, -0.5), xticks=[])
        axes.set_yticks(range(size + 1), labels)
    panels[-1].set(xlabel="time", xticks=range(1, columns + 1, 1 + columns // 21))
    return picture, panels


def draw_cache(
    axes: Axes,
    pages: list[Page],
    size: int,
    name: str,
    now: int,
    own: Policy | None = None,
) -> None:
    """Fill a panel with a named or an `own` policy's cache, up to the time `now`."""
    policy, colour = (own, palette.ALGORITHM) if own else POLICIES[name]
    faults = list(policy(pages, size))
    missed = {time for time, _, _ in faults if time <= now}
    write = partial(
        axes.text,
        size=10 if len(pages) <= 24 else 7,
        ha="center",
        va="center_baseline",
        parse_math=False,
    )
    tags = _tags(pages)
    if axes.get_xlabel():  # only the lowest panel has one
        _add_key(axes, tags)
    squares, fills = [], []
    for time, slots in enumerate(replay(pages, size, faults), start=1):
        page = pages[time - 1]
        write(time, 0, tags[page], weight="bold", alpha=1 if time <= now else 0.35)
        for row, cached in enumerate(slots if time <= now else (), start=1):
            fault = cached == page and time in missed
            squares.append([(time + x, row + y) for x, y in SQUARE])
            fills.append(palette.FAULT if fault else palette.tint(colour, 0.18))
            ink, weight = ("white", "bold") if fault else ("black", "normal")
            write(time, row, tags[cached], color=ink, weight=weight)
    axes.add_collection(PolyCollection(squares, facecolors=fills, linewidths=0))
    count = f"{len(missed)} fault" + "s" * (len(missed) != 1)
    axes.set_title(f"{name}: {count}", loc="left", fontsize=11, y=1)


def _tags(pages: list[Page]) -> dict[Page, str]:
    """Call the pages by their names if all fit a column, and else by letters."""
    names = {page: str(page) for page in pages}
    if max(map(len, names.values())) <= max(2, ROW_LETTERS // len(pages)):
        return names
    return dict(zip(names, ascii_letters.swapcase(), strict=False))


def _add_key(axes: Axes, tags: dict[Page, str]) -> None:
    """Lengthen the picture by lines that say which page each letter stands for."""
    key = [f"{tag}\xa0=\xa0{page}" for page, tag in tags.items() if tag != str(page)]
    if not key:
        return
    lines, picture = textwrap.wrap(",  ".join(key), 68), axes.figure
    assert isinstance(picture, Picture)
    old, extra = picture.get_figheight(), 0.17 * len(lines)  # inches
    edges = picture.subplotpars.bottom, picture.subplotpars.top
    bottom, top = ((edge * old + extra) / (old + extra) for edge in edges)
    picture.set_figheight(old + extra)
    picture.subplots_adjust(bottom=bottom, top=top)
    picture.text(0.02, 0.01, "\n".join(lines), size=9, va="bottom", parse_math=False)
