"""The frames in which LRU-2 and LRU meet the same requests."""

from collections.abc import Iterable
from functools import partial

from nearopt.drawing import Frame, Picture
from nearopt.paging.figures.caches import cache_canvas, draw_cache, drawable
from nearopt.paging.figures.steps import why_lru_2
from nearopt.paging.lru_k import lru_k_faults
from nearopt.paging.problem import Page, replay


def lru_2_steps(requests: Iterable[Page], cache_size: int) -> list[Frame]:
    """Replay LRU-2 above LRU, one request to a frame."""
    pages, size = drawable(requests, cache_size)
    faults = list(lru_k_faults(pages, size))
    evictions = {time: evicted for time, _, evicted in faults}
    caches = [(), *replay(pages, size, faults)]

    def draw(now: int) -> Picture:
        alt = f"The caches of LRU-2 and LRU up to request {now}."
        picture, panels = cache_canvas(alt, len(pages), size, rows=2)
        for axes, name in zip(panels, ("LRU-2", "LRU"), strict=True):
            draw_cache(axes, pages, size, name, now)
        return picture

    frames = []
    for time in range(1, len(pages) + 1):
        caption = _caption(pages[:time], caches[time - 1], evictions.get(time))
        frames.append(Frame(caption, partial(draw, time)))
    return frames


def _caption(
    past: list[Page], cache: tuple[Page, ...], evicted: tuple[Page, ...] | None
) -> str:
    def times(page: Page) -> list[int]:
        return [time for time, asked in enumerate(past, start=1) if asked == page]

    page = past[-1]
    if evicted is None:
        before, now = times(page)[-2:]
        return (
            f"{page} is a hit for LRU-2. "
            f"Its last two requests are now {before} and {now}."
        )
    if not evicted:
        return f"{page} is a fault, and goes into a free slot."
    (victim,) = evicted
    why = why_lru_2(victim, {cached: times(cached) for cached in cache})
    back = " LRU-2 still remembers it from before." if len(times(page)) > 1 else ""
    return f"{page} is a fault.{back} LRU-2 evicts {victim}: {why}."
