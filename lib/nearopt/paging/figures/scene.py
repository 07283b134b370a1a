"""The requests, and under each the cache as it leaves it."""

from collections.abc import Sequence
from typing import Any

from nearopt.paging.problem import Page, fault_times
from nearopt.scenes import Scene, colours
from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.line import Line
from nearopt.scenes.boards.sequence import HEIGHT, Tiles
from nearopt.scenes.scene import WIDTH
from nearopt.scenes.shapes import Box, Style

MAX_TILES, MAX_SLOTS = 200, 10
SLOT = 19
BARS = 100


def draw(
    scene: Scene,
    evictions: Sequence[Any] | None,
    requests: Sequence[Page],
    cache_size: int,
) -> None:
    """Draw the cache for as many requests as there are `evictions`."""
    done = len(evictions or ())
    faults = set(fault_times(requests[:done], cache_size, evictions or ()))
    if len(requests) > MAX_TILES or cache_size > MAX_SLOTS:
        _draw_fault_rate(scene, faults, len(requests))
        return
    tiles = Tiles.of(scene, "requests", "request", requests, SLOT * cache_size + 2)
    tiles.draw(None if evictions is None else done)
    slots: list[Page] = []
    for index, page in enumerate(requests):
        if evictions and index < done:
            slots = _after(slots, page, evictions[index])
        left, top, right, _ = tiles.box(index)
        for row in range(cache_size):
            y = top + HEIGHT + 2 + row * SLOT
            box = Box(left + 1, y + 1, right - 1, y + SLOT - 1)
            if index >= done or row >= len(slots):
                scene.box(box, fill=colours.MUTED, opacity=0.08)
            elif slots[row] == page and index + 1 in faults:
                scene.box(box, fill=colours.FAULT)
                tiles.write(box, page, colours.PAPER, bold=True)
            else:
                scene.box(box, fill=scene.colour, opacity=0.22)
                tiles.write(box, slots[row], colours.INK)
    scene.legend(
        ("in the cache", Style(fill=scene.colour, opacity=0.22)),
        ("just loaded: a fault", Style(fill=colours.FAULT)),
    )


def _after(slots: list[Page], page: Page, gone: Any) -> list[Page]:
    """A loaded page takes the slot of the first that it replaces."""
    is_one = not isinstance(gone, list | set) and gone in slots
    victims = [] if gone is None else [gone] if is_one else gone
    kept = [cached for cached in slots if cached not in victims]
    if page not in kept:
        kept.insert(min(map(slots.index, victims), default=len(kept)), page)
    return kept


def _draw_fault_rate(scene: Scene, faults: set[int], count: int) -> None:
    """Show a long trace by the share of faults in each stretch of it."""
    scene.heading("share of the requests that are faults")
    area = scene.band(180, left=36)
    across = Axis(0, max(count, 1), area.left, WIDTH - 20)
    up = Axis(0, 1.05, area.bottom, area.top)
    length = -(-count // BARS) or 1
    for start in range(0, count, length):
        times = range(start + 1, min(start + length, count) + 1)
        share = len(faults.intersection(times)) / len(times)
        scene.box(
            Box(across(start), up(share), across(times[-1]), up(0)), fill=scene.colour
        )
    for share in (0, 0.5, 1):
        scene.text(
            (32, up(share)), f"{share:.0%}", colours.MUTED, size=10, anchor="end"
        )
    Line(scene, across).ruler("request")
