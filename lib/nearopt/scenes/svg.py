"""A scene as SVG. widgets/playground/picture.js admits just what is written here."""

from html import escape

from nearopt.scenes import colours
from nearopt.scenes.scene import WIDTH, Scene
from nearopt.scenes.shapes import Circle, Path, Shape, Style, Text

FAR = 10**5
"""Browsers draw a shape badly, or slowly, if it reaches much further than this."""


def as_svg(scene: Scene) -> str:
    """Write the picture, in its colours for a white page."""
    body = "".join(map(_element, scene.shapes()))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'viewBox="0 0 {WIDTH} {_number(scene.height)}" font-family="sans-serif" '
        f'stroke-linejoin="round">{body}</svg>'
    )


def _number(value: float) -> str:
    return f"{round(min(max(float(value), -FAR), FAR), 1):g}"


def _element(shape: Shape) -> str:
    match shape:
        case Path(spots, is_closed, style):
            points = " ".join(f"{_number(x)},{_number(y)}" for x, y in spots)
            tag = "polygon" if is_closed else "polyline"
            return f'<{tag} points="{points}" {_paint(style)}/>'
        case Circle((x, y), radius, style):
            place = f'cx="{_number(x)}" cy="{_number(y)}" r="{_number(radius)}"'
            return f"<circle {place} {_paint(style)}/>"
        case Text((x, y), words, size, colour, anchor, bold, halo):
            look = f'font-size="{_number(size)}" fill="{colour}" text-anchor="{anchor}"'
            if bold:
                look += ' font-weight="bold"'
            if halo:
                look += (
                    f' stroke="{colours.PAPER}" stroke-width="3" paint-order="stroke"'
                )
            place = f'x="{_number(x)}" y="{_number(y + 0.35 * size)}"'
            return f"<text {place} {look}>{escape(words)}</text>"


def _paint(style: Style) -> str:
    parts = [f'fill="{style.fill or "none"}"']
    if style.stroke:
        parts.append(f'stroke="{style.stroke}" stroke-width="{style.width:.3g}"')
    if style.opacity != 1:
        parts.append(
            f'{"fill" if style.fill else "stroke"}-opacity="{style.opacity:.3g}"'
        )
    if style.dashed:
        parts.append('stroke-dasharray="4 3"')
    return " ".join(parts)
