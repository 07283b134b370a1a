"""The layout of a market, and its handles: values, cutoffs and clicks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from string import ascii_uppercase
from typing import Any

from nearopt.position_auctions.problem import Market, ranked
from nearopt.scenes import WIDTH, Change, Items, Number, Scene, colours, several, shown
from nearopt.scenes.axes import Axis, window
from nearopt.scenes.shapes import Box, Spot, fitted, text_width

MAX_BIDDERS, MAX_SLOTS = 12, 10
"""That are shown."""
LEFT, PRICE, WIDEST = 60, 36, 56
BARS, NAMES = 84, 28
VALUE = Number("value", low=0)


def name(bidder: int) -> str:
    """Call the bidders A, B, C and so on."""
    letter, lap = ascii_uppercase[bidder % 26], bidder // 26
    return f"{letter}{lap or ''}"


@dataclass(frozen=True)
class Page:
    """A column for some `bidders`: a bar on `axis`, and from `top` down the slots."""

    scene: Scene
    market: Market
    bidders: Sequence[int]
    slots: int
    axis: Axis
    top: float
    pitch: float

    @classmethod
    def of(cls, scene: Scene, market: Market, winners: Sequence[int]) -> "Page":
        """Take bands. A large market shows its top slots, and its keenest bidders."""
        slots, bidders = min(len(market.clicks), MAX_SLOTS), range(len(market.values))
        wanted = dict.fromkeys(
            [*winners[:slots], *ranked(market.values, market.cutoffs)]
        )
        chosen = list(bidders if len(bidders) <= MAX_BIDDERS else wanted)[:MAX_BIDDERS]
        most = max(market.values, default=0)
        if not scene.is_held and 3 * most < _noted_top(scene):
            scene.notes["windows"] = {}
        high = window(scene, "values", [0, most], least=most or 1)[1]
        is_whole = most >= 5 and all(value == int(value) for value in market.values)
        bars, pitch = scene.band(BARS), 32 if slots <= 5 else 22
        axis = Axis(0, high, bars.bottom, bars.top + 12, 1 if is_whole else None)
        top = scene.band(NAMES + slots * pitch + 8).top + NAMES
        page = cls(scene, market, chosen, slots, axis, top, pitch)
        if scene.is_editable:
            page._add_bidder_handles()
            page._add_slot_handles()
        return page

    @property
    def width(self) -> float:
        return min((WIDTH - LEFT - 2 * PRICE) / (len(self.bidders) or 1), WIDEST)

    @property
    def omissions(self) -> str:
        """What is not shown, if anything."""
        bidders = len(self.market.values) - len(self.bidders)
        slots = len(self.market.clicks) - self.slots
        words = f"Not shown: {several(bidders, 'bidder')}, {several(slots, 'slot')}."
        return words if bidders or slots else ""

    def depth(self, bidder: int) -> int:
        """Count the slots in the picture that a bidder accepts."""
        return int(min(self.market.cutoffs[bidder], self.slots))

    def cell(self, bidder: int, slot: int) -> Box:
        return self._box(
            LEFT + self.bidders.index(bidder) * self.width, self.width, slot
        )

    def write(self, box: Box, amount: float, colour: str, bold: bool = False) -> None:
        """Write a number with as many digits as fit, if any do."""
        shortest = f"{float(amount):.0f}" if amount >= 10 else f"{float(amount):.2g}"
        for words in (shown(amount), f"{float(amount):.3g}", shortest):
            for size in (12, 10):
                if text_width(words, size) <= box.right - box.left + 3:
                    self.scene.text(box.centre, words, colour, size=size, bold=bold)
                    return

    def draw_margins(self, bids: Sequence[float] | None) -> None:
        """Draw the bars of the values or `bids`, the names, and the slots' clicks."""
        scene, axis = self.scene, self.axis
        note = partial(scene.text, colour=colours.MUTED, size=10)
        note(
            (LEFT - 4, axis.start - 20),
            "value" if bids is None else "bid",
            anchor="end",
        )
        note((10, self.top - 7), "slot")
        note((self._clicks_box(1).centre[0], self.top - 7), "clicks")
        for place, bidder in enumerate(self.bidders):
            amount = (self.market.values if bids is None else bids)[bidder]
            left, _, right, _ = self.cell(bidder, 1)
            bar = Box(left + 3, axis(amount), right - 3, axis.start)
            scene.box(bar, stroke=colours.INK, fill=colours.MUTED, opacity=0.3)
            self.write(Box(left, bar.top - 14, right, bar.top), amount, colours.INK)
            title = self._name(bidder) if self._names_fit else name(place)
            scene.text((bar.centre[0], axis.start + 12), title, size=11)
        for slot in range(1, self.slots + 1):
            box = self._clicks_box(slot)
            note((10, box.centre[1]), slot)
            scene.box(box, stroke=colours.MUTED)
            self.write(box, self.market.clicks[slot - 1], colours.INK)

    def draw_prices(self, prices: Mapping[str, Sequence[float]]) -> None:
        """Write a column of prices for each auction, under its name."""
        for place, (rule, column) in enumerate(prices.items()):
            left = WIDTH - (2 - place) * PRICE
            words = ["price", *rule.replace("-", "- ").split()]
            for rise, word in enumerate(reversed(words)):
                spot = left + PRICE / 2, self.top - 8 - 12 * rise
                self.scene.text(spot, word, colours.MUTED, size=10)
            for slot, price in enumerate(column[: self.slots], start=1):
                self.write(self._box(left, PRICE, slot), price, self.scene.colour, True)

    def draw_key(self) -> None:
        """Say whom each letter stands for, if the names do not fit the columns."""
        for place, bidder in enumerate(() if self._names_fit else self.bidders):
            if place % 2 == 0:
                y = self.scene.band(15).centre[1]
            value = f" ({shown(self.market.values[bidder])})"
            room = WIDTH / 2 - 8 - text_width(value, 11)
            words = fitted(f"{name(place)}: {self._name(bidder)}", 11, room) + value
            self.scene.text(
                (4 + place % 2 * WIDTH / 2, y), words, size=11, anchor="start"
            )

    @cached_property
    def _names_fit(self) -> bool:
        return all(text_width(self._name(b), 11) <= self.width for b in self.bidders)

    def _box(self, left: float, width: float, slot: int) -> Box:
        top = self.top + (slot - 1) * self.pitch
        return Box(left + 1, top + 1, left + width - 1, top + self.pitch - 1)

    def _clicks_box(self, slot: int) -> Box:
        return self._box(22, LEFT - 24, slot)

    def _name(self, bidder: int) -> str:
        names = self._items.names
        return str(names[bidder]) if names else name(bidder)

    @cached_property
    def _items(self) -> Items:
        def rebuild(rows: list[Any]) -> dict[str, Any]:
            return {"values": [v for v, _ in rows], "cutoffs": [c for _, c in rows]}

        rows = list(zip(self.market.values, self.market.cutoffs, strict=True))
        columns = VALUE, Number("cutoff", 1, max(self.slots, 1), is_whole=True)
        return Items(self.scene, "bidder", rows, columns, rebuild, "bidders")

    def _add_bidder_handles(self) -> None:
        middling = self.axis.value((self.axis.start + self.axis.end) / 2)
        self._items.offer(lambda: (middling, self.slots or 1))
        for bidder in self.bidders:
            self._add_value_handle(bidder)
            self._add_cutoff_handle(bidder)

    def _add_value_handle(self, bidder: int) -> None:
        items, axis, value = self._items, self.axis, self.market.values[bidder]
        items.handle(
            bidder,
            (self.cell(bidder, 1).centre[0], axis(value)),
            name=f"value of bidder {self._name(bidder)}, {shown(value)}",
            size=(self.width - 2, 30),
            is_round=False,
            move=lambda to: items.changed(bidder, {0: axis.dragged(value, to[1])}),
            step=(0, axis.step),
        )

    def _add_cutoff_handle(self, bidder: int) -> None:
        def move(to: Spot) -> Change:
            slot = round((to[1] - self.top) / self.pitch + 0.5)
            return self._items.changed(bidder, {1: slot})

        self._items.handle(
            bidder,
            self.cell(bidder, self.depth(bidder)).centre,
            "cutoff",
            name=f"cutoff of bidder {self._name(bidder)}, slot {self.depth(bidder)}",
            size=(self.width - 2, self.pitch - 2),
            is_round=False,
            move=move,
            step=(0, self.pitch),
        )

    def _add_slot_handles(self) -> None:
        clicks = self.market.clicks

        def rebuild(rows: list[Any]) -> dict[str, Any]:
            if not rows:
                raise ValueError("the page needs a slot")
            return {"clicks": _falling([rate for (rate,) in rows], clicks)}

        step = 1 if max(clicks, default=0) > 1 else 0.01
        columns = [Number("clicks", low=0, step=step)]
        items = Items(
            self.scene, "slot", [(c,) for c in clicks], columns, rebuild, first=1
        )
        fewer = round(0.6 * clicks[-1] / step) * step if len(clicks) else 10
        items.offer(lambda: (columns[0].nearest(fewer),))
        for index in range(self.slots):
            box = self._clicks_box(index + 1)
            size = box.right - box.left, box.bottom - box.top
            items.dial(index, 0, box.centre, size=size, is_round=False)


def _noted_top(scene: Scene) -> float:
    return float(scene.notes.get("windows", {}).get("values", (0, 0))[1])


def _falling(clicks: list[float], before: Sequence[float]) -> list[float]:
    """Let a slot whose clicks have changed push the others, so that none rise."""
    if len(clicks) == len(before):
        for at, (new, old) in enumerate(zip(clicks, before, strict=True)):
            if new != old:
                above = [max(rate, new) for rate in clicks[:at]]
                return above + [min(rate, new) for rate in clicks[at:]]
    return clicks
