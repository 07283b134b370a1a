"""Every page, on a desk and on a phone, light and dark."""

import re

import pytest
from browser.playgrounds import Ground
from playwright.sync_api import expect

from nearopt.core.resources import ROOT
from nearopt.publish import downloads, reference
from nearopt.publish.contents import read_contents

LISTED = read_contents(ROOT)[0]
PAGES = [page.name for page in LISTED]
PAGES += map(reference.page_name, reference.packages(LISTED))

AXE_VERSION = "4.14.1"
AXE_SHA512 = (
    "FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NP"
    "jCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ=="
)
SERIOUS = """async (runOnly) => {
  const scope = { include: ["article.bd-article"], exclude: ["mjx-container"] };
  const found = await axe.run(scope, { runOnly, resultTypes: ["violations"] });
  return found.violations
    .filter((rule) => ["serious", "critical"].includes(rule.impact))
    .map((rule) => `${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`);
}"""
PROSE = """() => {
  const copy = document.querySelector("article.bd-article").cloneNode(true);
  const literal = "pre, code, script, style, textarea, .math, .sig";
  copy.querySelectorAll(literal).forEach((node) => node.remove());
  return copy.textContent;
}"""
RAW_MARKUP = re.compile(r".{0,30}(?::::|\*\*|`|\]\(|\$[^\d\s]|\\[a-z]{2}|\|---).{0,30}")
CRAMPED = """() => [...document.querySelectorAll(".math mjx-container > svg")]
  .filter((svg) => {
    const shown = svg.getBoundingClientRect();
    if (!shown.width || svg.closest("table")) return false; // folded, or it scrolls
    const room = svg.closest("p, div, li").getBoundingClientRect();
    return shown.right > room.right + 2 || shown.width < 0.6 * svg.width.baseVal.value;
  })
  .map((svg) => svg.closest(".math").textContent)"""
CUT_OFF = """() => {
  const boxes = "p, .admonition, table.table, table.nearopt-claims";
  const right = document.querySelector("article").getBoundingClientRect().right;
  return [...document.querySelectorAll(`article :is(${boxes})`)]
    .filter((box) => box.checkVisibility() && box.clientWidth)
    .filter((box) => box.scrollWidth > box.clientWidth + 3
      || box.getBoundingClientRect().right > right + 1)
    .map((box) => box.textContent.slice(0, 80));
}"""


@pytest.fixture(scope="module")
def axe():
    files = {"axe.min.js": "axe.js"}
    package = downloads.Package("axe-core", AXE_VERSION, AXE_SHA512, files)
    return downloads.fetch(package) / "axe.js"


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_whole_legible_and_accessible(tab, book, axe, name):
    responses, logged = [], []
    tab.on("response", lambda response: responses.append(response))
    tab.on("console", lambda message: logged.append(message))
    tab.set_viewport_size({"width": 1280, "height": 800})
    tab.goto(f"{book}/{name}.html")
    tab.evaluate("window.MathJax?.startup?.promise")
    assert [r.url for r in responses if not r.ok] == []
    assert [r.url for r in responses if "pyodide" in r.url or ".zip" in r.url] == []
    assert tab.locator("mjx-container > svg").count() == tab.locator(".math").count()
    assert tab.locator("[data-mjx-error], [data-mml-node=mtext][fill=red]").count() == 0
    assert RAW_MARKUP.findall(tab.evaluate(PROSE)) == []

    tab.add_script_tag(path=axe)
    tab.add_style_tag(content="* { transition: none !important }")
    assert tab.evaluate(SERIOUS, ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]) == []
    tab.evaluate("document.documentElement.dataset.theme = 'dark'")
    for width in (1280, 375):
        tab.set_viewport_size({"width": width, "height": 800})
        assert tab.evaluate("document.documentElement.scrollWidth") <= width
        assert tab.evaluate(CRAMPED) == []
    assert tab.evaluate(CUT_OFF) == []
    # The other rules depend on neither the colours nor the width.
    tab.wait_for_timeout(400)  # the theme waits before it marks what scrolls
    rules = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"]
    assert tab.evaluate(SERIOUS, rules) == []
    assert [message.text for message in logged if message.type == "error"] == []


def test_the_landing_page_has_a_playground_and_three_ways_in_one_screen(tab, book):
    tab.set_viewport_size({"width": 1280, "height": 800})
    tab.goto(f"{book}/index.html")
    ground = Ground(tab)
    box = ground.root.locator(".np-panels").bounding_box()
    assert tab.evaluate("scrollY") == 0 and box["y"] + box["height"] <= 800
    before = ground.instance
    ground.press("Random")
    assert ground.instance != before and "optimum" in ground.values
    expect(ground.button("Hand in as adversary")).to_be_hidden()
    ways = tab.locator(".nearopt-ways a").all_inner_texts()
    assert ways == ["Read", "Run", "Teach"]
