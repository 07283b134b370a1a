"""What the playground's code box starts from."""


class Algorithm:
    """LRU. The class is given one request at a time, and so cannot look ahead."""

    def __init__(self, cache_size: int) -> None:
        self.size = cache_size
        self.cache: list[object] = []  # the least recently used page comes first

    def request(self, page: object) -> object:
        """Return the page to evict, or None."""
        victim = None
        if page in self.cache:
            self.cache.remove(page)
        elif len(self.cache) == self.size:
            victim = self.cache.pop(0)
        self.cache.append(page)
        return victim
