"""What a skier has paid by the evening of each day."""

from collections.abc import Sequence

from nearopt.scenes import Change, Handle, Number, Scene, colours, several, shown
from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.plane import Plane
from nearopt.scenes.shapes import Spot, Style, text_width

MAX_DAYS = 60
DAYS = Number("days", 1, MAX_DAYS, is_whole=True)
PRICE = Number("price", 1, MAX_DAYS, is_whole=True)
MAX_BARS = 120
"""In a longer season, one bar stands for several days."""


def draw(scene: Scene, buys: Sequence[bool] | None, days: int, price: int) -> None:
    """Stack the skis on the rent. A list that ends early is a season under way."""
    longest = max(days, price)
    plane = Plane.over(
        scene,
        [(0, 0), (longest + 4, longest + price)],
        height=190,
        titles=("day", "paid so far"),
        is_to_scale=False,
        grain=1,
    )
    rent, skis = Style(fill=scene.colour, opacity=0.35), Style(fill=scene.colour)
    if buys:
        _draw_bars(plane, list(buys), days, price, rent, skis)
    area, x, y = plane.area, plane.across(days + 0.5), plane.up(price)
    scene.line([(area.left, y), (area.right, y)], dashed=True)
    words = f"price {shown(price)}"
    scene.text((area.right, y - 9), words, anchor="end", size=11, halo=True)
    scene.line([(x, area.top), (x, area.bottom)], dashed=True)
    words = several(days, "day")
    scene.text((x - 11, area.bottom - 7), words, anchor="end", size=11, halo=True)
    _grip(scene, DAYS, days, (x, area.bottom - 8), plane.across, offset=0.5)
    _grip(scene, PRICE, price, (area.left + 12, y), plane.up)
    scene.legend(("rent, 1 a day", rent), ("skis", skis))


def _draw_bars(
    plane: Plane, buys: list[bool], days: int, price: int, rent: Style, skis: Style
) -> None:
    has_bought = True in buys
    rented = buys.index(True) if has_bought else len(buys)
    last = days if has_bought else rented
    stride = -(-days // MAX_BARS)
    for day in range(last, 0, -stride):
        left, right, paid = day - stride + 0.6, day + 0.4, min(day, rented)
        plane.scene.box(plane.box((left, 0, right, paid)), **rent._asdict())
        if day > rented:
            bar = plane.box((left, paid, right, paid + price))
            plane.scene.box(bar, **skis._asdict())
    total = rented + price * has_bought
    words = f"{rented} + {price} = {total}" if has_bought and rented else total
    x, y = plane((last + 0.5, total))
    x = max(x - 3, plane.area.left + text_width(str(words), 12))
    plane.scene.text((x, y - 9), words, anchor="end", bold=True, halo=True)


def _grip(
    scene: Scene, kind: Number, value: int, spot: Spot, axis: Axis, offset: float = 0
) -> None:
    """Draw a knob that slides the keyword with the kind's name along an axis."""
    is_level = axis.scale > 0

    def enter(number: float) -> Change:
        return Change({kind.name: kind.nearest(number)})

    def move(to: Spot) -> Change:
        pixel = to[0] if is_level else to[1]
        return enter(axis.dragged(value, pixel - offset * axis.scale))

    scene.circle(spot, 7, stroke=colours.INK, fill=colours.PAPER, width=2)
    knob = Handle(
        key=kind.name,
        name=f"{kind.name}, {value}",
        spot=spot,
        move=move,
        step=(axis.step, 0) if is_level else (0, axis.step),
        nudge=lambda across, down: enter(value + across - down),
    )
    scene.add(knob)
