"""Record the README's moving picture: ``python -m tools.record_playground``."""

import io
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

from nearopt.core.resources import ROOT
from tools.chromium import offline_browser, served
from tools.try_playground import page_name, write_pages

PROBLEM = "edge_domination"
SCREEN = {"x": 12, "y": 12, "width": 758, "height": 690}
SEARCH_FRAMES = 5


def frames_of(tab: Page) -> list[tuple[Image.Image, int]]:
    """Play, and return each picture with its milliseconds."""
    frames = []

    def shoot(milliseconds: int, is_settled: bool = True) -> None:
        if is_settled:
            tab.wait_for_selector("[data-playground]:not([aria-busy=true])")
        shot = tab.screenshot(clip=SCREEN)  # type: ignore[arg-type]
        frames.append((Image.open(io.BytesIO(shot)).convert("RGB"), milliseconds))

    def centre(node: str) -> tuple[float, float]:
        box = tab.locator(f'[data-handle="node {node!r}"]').bounding_box()
        assert box
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    shoot(1200)
    for node, target in ("if", "jf"):
        (x, y), (to_x, to_y) = centre(node), centre(target)
        tab.mouse.move(x, y)
        tab.mouse.down()
        for share in (step / 8 for step in range(1, 9)):
            tab.mouse.move(x + share * (to_x - x), y + share * (to_y - y))
            shoot(70)
        tab.mouse.up()
        shoot(1200)
    tab.click("[name=hunt]")
    for _ in range(SEARCH_FRAMES):
        tab.wait_for_timeout(1500)
        shoot(700, is_settled=False)
    tab.click("[name=hunt]")
    shoot(2500)
    return frames


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        write_pages(Path(scratch), [PROBLEM])
        with served(Path(scratch)) as address, offline_browser() as browser:
            page = browser.new_page(viewport={"width": 800, "height": 900})
            page.goto(f"{address}/{page_name(PROBLEM)}")
            pictures, times = zip(*frames_of(page), strict=True)
    palette = pictures[-1].quantize(128)
    first, *rest = (
        p.quantize(palette=palette, dither=Image.Dither.NONE) for p in pictures
    )
    target = ROOT / "docs" / "playground.gif"
    first.save(target, save_all=True, append_images=rest, duration=times, loop=0)
