"""What only a small screen has. test_pages.py checks that nothing is cut off there."""

import pytest
from playwright.sync_api import expect

BROKEN_WORDS = """(table) => {
  const walker = document.createTreeWalker(table, NodeFilter.SHOW_TEXT);
  const broken = [];
  while (walker.nextNode()) {
    for (const { 0: word, index } of walker.currentNode.data.matchAll(/[a-z]+/gi)) {
      const range = new Range();
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + word.length);
      if (range.getClientRects().length > 1) broken.push(word);
    }
  }
  return broken;
}"""


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("index", "The question"),
        ("algorithms", "Guarantee"),
        ("api", "What it holds"),
        ("claims", "Source"),
    ],
)
def test_an_overview_names_its_cells_and_breaks_no_word(phone, book, name, label):
    phone.goto(f"{book}/{name}.html")
    assert phone.locator("article").evaluate(BROKEN_WORDS) == []
    cell = phone.locator("article td:not([data-playground] td)").nth(1)
    assert label in cell.evaluate("td => getComputedStyle(td, '::before').content")


def test_the_contents_drawer_closes_on_a_tap(phone, book):
    phone.goto(f"{book}/online/paging.html")
    phone.evaluate("MathJax.startup.promise")
    phone.locator("button.secondary-toggle").tap()
    drawer = phone.locator("dialog[open]")
    drawer.get_by_role("link", name="Two real programs").tap()
    expect(drawer).to_have_count(0)
    expect(phone.get_by_role("heading", name="Two real programs")).to_be_in_viewport()
