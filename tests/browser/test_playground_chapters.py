"""Each chapter's playground, in the built book."""

import pytest
from browser.playgrounds import Ground
from playwright.sync_api import expect

import nearopt
from nearopt.contract.catalog import packages
from nearopt.core.resources import ROOT
from nearopt.experiments.entrants import entrant
from nearopt.publish.contents import read_contents

PAGES = {page.stem: page.name for page in read_contents(ROOT)[0] if page.is_notebook}


def native_values(problem, instance):
    values = {"optimum": problem.optimum(**instance).value}
    for name in problem.algorithms:
        try:
            values[name] = entrant(problem, name).score(instance).value
        except ValueError:  # It does not take this input, in the page either.
            continue
    return pytest.approx(values, rel=1e-6)


def wait_for_all(ground):
    """On a busy machine, a run may need more than its first allowance."""
    ground.settle()
    if ground.button("Try for longer").is_visible():
        ground.press("Try for longer")


@pytest.mark.parametrize("name", packages())
def test_a_link_and_then_pointer_and_keys_give_the_native_values(tab, book, name):
    problem, ground = nearopt.problem(name), Ground(tab)
    instance = problem.random_instance(6, seed=1)
    tab.goto(f"{book}/{PAGES[name]}.html{problem.link(instance)}")
    expect(ground.box("The input as text")).to_have_value(problem.dumps(instance))
    wait_for_all(ground)
    expect(ground.root).to_be_in_viewport()
    assert ground.values == native_values(problem, instance)

    picture = ground.root.locator("svg").first
    handle = ground.root.locator('[data-handle]:not([data-moves=""])').first
    before = picture.inner_html()
    ground.drag(handle, 33, -27)
    ground.key("ArrowDown", "ArrowRight")
    wait_for_all(ground)
    assert picture.inner_html() != before
    if not ground.message.is_visible():
        assert ground.values == native_values(problem, ground.instance)
    assert PAGES[name] in tab.url  # the theme turns pages on arrow keys

    ground.press("Reset")
    ground.press("Step through")
    ground.press("Next")
    expect(ground.root.locator(".np-counter")).to_contain_text("2 of")
    expect(ground.root.locator("[aria-current]")).to_be_visible()


def test_one_click_hands_an_instance_in_and_keeps_the_readers_code(tab, book):
    tab.goto(f"{book}/online/paging.html")
    ground, exercise = Ground(tab), tab.locator('[data-exercise="paging/adversary"]')
    exercise.locator("textarea").fill("# my notes")
    for requests in ("ABCDABCD", "AABBCCDADABCBC"):
        ground.type("requests", requests)
        ground.press("Hand in as adversary")
        ratio = ground.values["lru_k"] / ground.values["optimum"]
        expect(exercise.get_by_role("status")).to_contain_text(f"ratio of {ratio:.3f}")
    code = exercise.locator("textarea").input_value()
    assert code.startswith("# my notes") and code.count("def ") == 1
    ground.type("slots", "2")
    ground.button("Hand in as adversary").click(force=True)
    expect(ground.status).to_contain_text("the exercise has a cache of 3 slots")
