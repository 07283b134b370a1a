"""Facilities, clients and the distances between them, and how they are edited."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import Any

from nearopt.core.facilities import Distances
from nearopt.scenes.boards.places import Places, Point, recovered
from nearopt.scenes.handles import Change
from nearopt.scenes.scene import Scene

LETTERS = "PQRSTUVWXYZ"
Carry = Callable[[list[int], list[int]], Mapping[str, Any]]
"""Gives the other keywords, when facilities and clients become copies of these."""


def facility_letters(facilities: int) -> list[str]:
    """Name a few facilities by letters, and more by numbers."""
    is_few = facilities <= len(LETTERS)
    return [LETTERS[i] if is_few else str(i) for i in range(facilities)]


@dataclass(frozen=True)
class District:
    """The keyword "distances", with the `places` that explain it, if any do.

    Each of the `crowds` lists clients who are alike, and are edited as one. Unless
    it `has_crowds`, every client stands alone.
    """

    scene: Scene
    distances: Distances
    places: Places | None
    crowds: Sequence[Sequence[int]]
    carry: Carry
    has_crowds: bool

    @classmethod
    def of(
        cls, scene: Scene, distances: Distances, carry: Carry, *, has_crowds: bool
    ) -> "District":
        """Keep what is noted where it still fits the distances, and else renew it."""
        places = _places(scene, distances)
        alike: list[Hashable] = list(range(len(distances[0])))
        if has_crowds:
            alike = list(places.homes if places else zip(*distances, strict=True))
            tags = scene.notes.get("crowds", ())
            if len(tags) == len(alike):
                alike = list(zip(tags, alike, strict=True))
        crowds: dict[Hashable, list[int]] = {}
        for client, key in enumerate(alike):
            crowds.setdefault(key, []).append(client)
        return cls(scene, distances, places, list(crowds.values()), carry, has_crowds)

    @property
    def facilities(self) -> range:
        return range(len(self.distances))

    @property
    def clients(self) -> range:
        return range(len(self.distances[0]))

    @cached_property
    def facility_names(self) -> list[str]:
        given = self.scene.names("facilities", len(self.facilities))
        return list(map(str, given or facility_letters(len(self.facilities))))

    @cached_property
    def client_names(self) -> list[str]:
        given = self.scene.names("clients", len(self.clients))
        return list(map(str, given or self.clients))

    @cached_property
    def letters(self) -> list[str]:
        """What captions call the facilities, whatever names a file gave."""
        return facility_letters(len(self.facilities))

    def title(self, facility: int) -> str:
        """Give a facility's letter, and any name of its own."""
        both = self.letters[facility], self.facility_names[facility]
        return " ".join(dict.fromkeys(both))

    def with_distance(self, facility: int, crowd: int, distance: float) -> Change:
        rows = [list(row) for row in self.distances]
        for client in self.crowds[crowd]:
            rows[facility][client] = distance
        notes = {"crowds": self._tags, "is_table": True}
        return Change({"distances": list(map(tuple, rows))}, notes)

    def with_site(self, facility: int, point: Point) -> Change:
        return self._copied(self.facilities, self.clients, sites={facility: point})

    def with_home(self, crowd: int, point: Point) -> Change:
        homes = dict.fromkeys(self.crowds[crowd], point)
        return self._copied(self.facilities, self.clients, homes=homes)

    def with_size(self, crowd: int, size: int) -> Change:
        members = self.crowds[crowd]
        clients = [j for j in self.clients if j not in members[size:]]
        if size > len(members):
            clients[members[-1] : members[-1]] = [members[-1]] * (size - len(members))
        return self._copied(self.facilities, clients)

    def with_facility(self, point: Point | None = None) -> Change:
        """Add one that is like the nearest, or without a place like the last."""
        new = len(self.facilities)
        like = self._nearest(self.places.sites, point) if self.places and point else -1
        facilities = [*self.facilities, self.facilities[like]]
        sites = {new: point} if point else {}
        return self._copied(facilities, self.clients, sites, focus=f"facility {new}")

    def with_client(self, point: Point | None = None) -> Change:
        """Do the same for a client, who joins no crowd."""
        like = self._nearest(self.places.homes, point) if self.places and point else -1
        change = self._copied(
            self.facilities,
            [*self.clients, self.clients[like]],
            homes={len(self.clients): point} if point else {},
        )
        notes = {**change.notes, "crowds": [*self._tags, len(self.crowds)]}
        return Change(change.keywords, notes, f"client {len(self.crowds)}")

    def without_facility(self, facility: int) -> Change:
        if not (others := [i for i in self.facilities if i != facility]):
            raise ValueError("the last facility has to stay")
        focus = f"facility {min(facility, len(others) - 1)}"
        return self._copied(others, self.clients, focus=focus)

    def without_crowd(self, crowd: int) -> Change:
        if not (others := [j for j in self.clients if j not in self.crowds[crowd]]):
            raise ValueError("some client has to stay")
        focus = f"client {min(crowd, len(self.crowds) - 2)}"
        return self._copied(self.facilities, others, focus=focus)

    @property
    def _tags(self) -> list[int]:
        """Each client's crowd. Noted, it keeps two apart when one passes the other."""
        tags = {j: tag for tag, crowd in enumerate(self.crowds) for j in crowd}
        return [tags[client] for client in self.clients]

    def _nearest(self, points: Sequence[Point], point: Point) -> int:
        assert self.places
        ways = [self.places.between(other, point) for other in points]
        return ways.index(min(ways))

    def _copied(
        self,
        facilities: Iterable[int],
        clients: Iterable[int],
        sites: Mapping[int, Point] | None = None,
        homes: Mapping[int, Point] | None = None,
        focus: str | None = None,
    ) -> Change:
        """Make a district of copies, of which some get new places."""
        rows, columns, tags = list(facilities), list(clients), self._tags
        distances = [tuple(self.distances[i][j] for j in columns) for i in rows]
        notes: dict[str, Any] = {"crowds": [tags[j] for j in columns]}
        if old := self.places:
            notes["places"] = places = Places(
                [(sites or {}).get(at, old.sites[i]) for at, i in enumerate(rows)],
                [(homes or {}).get(at, old.homes[j]) for at, j in enumerate(columns)],
                old.is_grid,
            )
            distances = places.distances() if sites or homes else distances
        notes["labels"] = labels = dict(self.scene.notes.get("labels", {}))
        if self.scene.names("facilities", len(self.facilities)):
            labels["facilities"] = _names_of_copies(self.facility_names, rows)
        if self.scene.names("clients", len(self.clients)):
            labels["clients"] = _names_of_copies(self.client_names, columns)
        return Change(
            {"distances": distances, **self.carry(rows, columns)}, notes, focus
        )


def _names_of_copies(names: Sequence[str], originals: Sequence[int]) -> list[str]:
    fresh = (str(number) for number in count(len(names)) if str(number) not in names)
    return [
        next(fresh) if old in originals[:at] else names[old]
        for at, old in enumerate(originals)
    ]


def _places(scene: Scene, distances: Distances) -> Places | None:
    """Try the noted places, then the coordinates from a file, and then find some."""
    notes = scene.notes
    if notes.get("places") and (noted := Places(*notes["places"])).explains(distances):
        return noted
    given = notes.get("labels", {}).get("coordinates", ())
    points = [tuple(p) if isinstance(p, Sequence) else (p,) for p in given]
    filed = Places(points, points, is_grid=False)
    fits = points and len(points[0]) <= 2 and filed.explains(distances)
    notes["places"] = places = filed if fits else recovered(distances)
    for stale in ("windows", "map height"):
        notes.pop(stale, None)
    return places
