"""Each policy's run, one request to a step."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from nearopt.paging.fifo import fifo_faults
from nearopt.paging.figures.scene import draw
from nearopt.paging.flush_when_full import flush_when_full_faults
from nearopt.paging.lfu import lfu_faults
from nearopt.paging.lru import lru_faults
from nearopt.paging.lru_k import lru_k_faults
from nearopt.paging.problem import Page, Policy, replay
from nearopt.scenes import Narration, Step, listed

Times = dict[Page, list[int]]
"""For each cached page, when it has been requested so far."""


Why = Callable[[Page, Times], str]


def why_lru_2(victim: Page, times: Times) -> str:
    if len(times[victim]) > 1:
        ages = listed(f"{page} at {asked[-2]}" for page, asked in times.items())
        return f"its second last request is the oldest ({ages})"
    if sum(len(asked) == 1 for asked in times.values()) > 1:
        return "of the pages with only one request, it was used longest ago"
    return "it is the only cached page with no second request"


def _why_lru(victim: Page, times: Times) -> str:
    ages = listed(f"{page} at {asked[-1]}" for page, asked in times.items())
    return f"its last request is the oldest ({ages})"


def _why_lfu(victim: Page, times: Times) -> str:
    counts = listed(f"{page} has {len(asked)}" for page, asked in times.items())
    is_tied = sum(len(asked) == len(times[victim]) for asked in times.values()) > 1
    return f"it has the fewest requests ({counts})" + ", and the oldest" * is_tied


def _steps(
    policy: Policy,
    lines: Sequence[str],
    why: Why,
    requests: Sequence[Page],
    cache_size: int,
) -> Iterator[Step]:
    hit, free, evict = lines
    faults = list(policy(requests, cache_size))
    victims = {time: list(evicted) for time, _, evicted in faults}
    evictions = [victims.get(time) for time in range(1, len(requests) + 1)]
    caches = [(), *replay(requests, cache_size, faults)]
    times: Times = {}

    def step(caption: str, line: str, time: int) -> Step:
        return Step(
            caption,
            line,
            lambda scene: draw(scene, evictions[:time], requests, cache_size),
        )

    yield step("The cache starts empty, and no request is known yet.", "for time", 0)
    for time, page in enumerate(requests, start=1):
        said = f"Request {time}, for {page}, is a"
        if time not in victims:
            yield step(f"{said} hit, and costs nothing.", hit, time)
        elif not victims[time]:
            yield step(f"{said} fault. It gets a free slot.", free, time)
        else:
            reason = why(victims[time][0], {p: times[p] for p in caches[time - 1]})
            caption = f"{said} fault. Evict {listed(victims[time])}: {reason}."
            yield step(caption, evict, time)
        times.setdefault(page, []).append(time)


def _narration(policy: Policy, *lines: str, why: Why) -> Narration:
    """Tell a run, given its lines for a hit, for a free slot and for an eviction."""
    return Narration([policy], partial(_steps, policy, lines, why))


NARRATIONS = {
    "lru_k": _narration(
        lru_k_faults, "continue", "heappush", "victim =", why=why_lru_2
    ),
    "lru": _narration(lru_faults, "move_to_end", "page, ()", "popitem", why=_why_lru),
    "fifo": _narration(
        fifo_faults,
        "if page not in",
        "cache[page] =",
        "popitem",
        why=lambda *_: "it was loaded before the others, whatever its hits since",
    ),
    "lfu": _narration(
        lfu_faults, "ranks[page] =", "heappush", "replace_lowest", why=_why_lfu
    ),
    "flush_when_full": _narration(
        flush_when_full_faults,
        "if page not in",
        "cache[page] =",
        "evicted, cache =",
        why=lambda *_: "the cache is full, so it is emptied",
    ),
}
