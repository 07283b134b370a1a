"""A list of like things in an instance, such as points or jobs, and its edits."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from nearopt.scenes.handles import REMOVE, Change, Field, Handle, Number, dial
from nearopt.scenes.scene import Scene
from nearopt.scenes.shapes import Spot
from nearopt.scenes.wording import shown

Row = Sequence[Any]


@dataclass(frozen=True)
class Items:
    """Things as rows of values, however the instance itself stores them.

    Attributes
    ----------
    noun, rows
        What one is called, and a row for each.
    columns
        The numbers with which a row begins. Further entries are only carried along.
    rebuild
        Turns a list of rows into the keywords that hold them.
    labels
        The key under which a file's names for them are noted.
    first
        The number of the first one, where they have no names.
    """

    scene: Scene
    noun: str
    rows: Sequence[Row]
    columns: Sequence[Number]
    rebuild: Callable[[list[Any]], Mapping[str, Any]]
    labels: str = ""
    first: int = 0

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def names(self) -> Sequence[Any] | None:
        """The names that a file gave, if any."""
        return self.scene.names(self.labels, len(self))

    def name(self, index: int) -> str:
        return str(self.names[index] if self.names else index + self.first)

    def key(self, index: int) -> str:
        return f"{self.noun} {index}"

    def having(self, index: int, values: Mapping[int, Any]) -> "Items":
        """Return a copy with new values in some columns of a row, within range."""
        row = list(self.rows[index])
        for column, value in values.items():
            is_new = column < len(self.columns) and value != row[column]
            row[column] = self.columns[column].nearest(value) if is_new else value
        rows = [*self.rows[:index], tuple(row), *self.rows[index + 1 :]]
        return replace(self, rows=rows)

    def changed(self, index: int, values: Mapping[int, Any]) -> Change:
        """Put new values into some columns of a row, within their ranges."""
        return Change(self.rebuild([*self.having(index, values).rows]))

    def added(self, row: Row) -> Change:
        rows, names = [*self.rows, tuple(row)], self.names
        named = names and [*names, len(self) + self.first]
        return Change(self.rebuild(rows), self._noted(named), self.key(len(self)))

    def removed(self, index: int) -> Change:
        order = [other for other in range(len(self)) if other != index]
        return self._in_order(order, min(index, len(order) - 1))

    def moved(self, index: int, place: int) -> Change:
        """Take a row out, and put it back so that it has the index `place`."""
        order = [other for other in range(len(self)) if other != index]
        order.insert(max(place, 0), index)
        return self._in_order(order, order.index(index))

    def offer(self, fresh: Callable[[], Row]) -> None:
        """Add the button that appends a `fresh` row."""
        self.scene.buttons[f"Add {self.noun}"] = lambda: self.added(fresh())

    def handle(self, index: int, spot: Spot, part: str = "", **given: Any) -> None:
        """Add a handle with the row's boxes and its Remove button.

        A thing with several handles names each further `part`. Other keywords are
        those of `Handle`; `fields` and `actions` add to the usual ones.
        """
        if not self.scene.is_editable:
            return
        pairs = zip(self.columns, self.rows[index], strict=False)
        values = "".join(f", {kind.name} {shown(value)}" for kind, value in pairs)
        fields = [self._field(index, column) for column in range(len(self.columns))]
        whole = f"{self.noun} {self.name(index)}{values}"
        usual: dict[str, Any] = {
            "key": f"{self.key(index)} {part}".strip(),
            "name": f"{part} of {whole}" if part else whole,
        }
        joined: dict[str, Any] = {
            "fields": [*fields, *given.get("fields", ())],
            "actions": {
                **given.get("actions", {}),
                REMOVE: partial(self.removed, index),
            },
        }
        self.scene.add(Handle(spot=spot, **usual | given | joined))

    def dial(self, index: int, column: int, spot: Spot, **given: Any) -> None:
        """Add a handle that turns one number of a row up and down."""
        kind, value = self.columns[column], self.rows[index][column]
        turning = dial(kind, value, spot, partial(self._entered, index, column))
        self.handle(index, spot, kind.name, **turning | given)

    def _entered(self, index: int, column: int, value: float) -> Change:
        return self.changed(index, {column: value})

    def _field(self, index: int, column: int) -> Field:
        enter = partial(self._entered, index, column)
        return self.columns[column].field(self.rows[index][column], enter)

    def _in_order(self, order: Sequence[int], focus: int) -> Change:
        rows, names = [self.rows[index] for index in order], self.names
        named = names and [names[index] for index in order]
        return Change(self.rebuild(rows), self._noted(named), self.key(focus))

    def _noted(self, names: Sequence[Any] | None) -> dict[str, Any]:
        if names is None:
            return {}
        return {"labels": {**self.scene.notes["labels"], self.labels: names}}
