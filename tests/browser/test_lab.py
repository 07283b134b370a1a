import os
import re
import subprocess
import sys

import nbformat
import pytest
from browser.playgrounds import Ground
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

from nearopt.checking.catalog import find_exercise
from nearopt.publish.cells import METADATA
from nearopt.publish.export import INDEX

CELL = """\
import time
from pathlib import Path
from nearopt.paging.figures import lru_2_steps
from nearopt.widgets import player

def steps(requests, cache_size):
    while requests == "WAIT" and not Path("go").exists():
        time.sleep(0.05)
    return lru_2_steps(requests, cache_size)

player(steps, requests="AB", cache_size=2)"""
PLAY = [
    "from nearopt.widgets import playground\n"
    "shown = playground('paging', {'requests': list('ABC'), 'cache_size': 2})\nshown",
    "print(*shown.instance['requests'], sep='-')\nshown",
]


@pytest.fixture
def lab(browser, tmp_path):
    """The address of `nearopt lab`, on a folder with two notebooks of one widget."""
    notebook = new_notebook(cells=[new_code_cell(CELL)], metadata=METADATA)
    nbformat.write(notebook, tmp_path / "mine.ipynb")
    nbformat.write(
        new_notebook(cells=[*map(new_code_cell, PLAY)], metadata=METADATA),
        tmp_path / "play.ipynb",
    )
    (tmp_path / "jupyter_server_config.py").write_text(
        'c.LabApp.news_url = None\nc.LabApp.extension_manager = "readonly"\n'
        'c.LabApp.check_for_updates_class = "jupyterlab.NeverCheckForUpdate"\n'
        'c.ServerApp.ip = "127.0.0.1"\n'
    )
    settings = tmp_path / "lab/user-settings/@jupyterlab/notebook-extension"
    settings.mkdir(parents=True)  # so that cells out of sight are in the page too
    (settings / "tracker.jupyterlab-settings").write_text('{"windowingMode": "none"}')
    private = dict.fromkeys(
        ["JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"], str(tmp_path)
    )
    command = [sys.executable, "-m", "nearopt", "lab", tmp_path, "--no-browser"]
    with subprocess.Popen(
        command, env=os.environ | private, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            found = (re.search(r"http://127\S+token=\w+", row) for row in server.stderr)
            yield next(filter(None, found))[0]
        finally:
            server.terminate()
            server.communicate()


def choose(tab, menu, item):
    tab.get_by_role("menuitem", name=menu, exact=True).click()
    tab.locator(".lm-Menu").get_by_text(item, exact=True).click()


def type_in(tab, box, text):
    tab.get_by_label(box, exact=True).fill(text)
    tab.keyboard.press("Enter")


def run_the_cell(tab):
    expect(tab.get_by_text("| Idle")).to_be_visible()
    tab.locator(".jp-Cell .cm-content").press("Control+Enter")
    expect(tab.get_by_label("requests", exact=True)).to_be_enabled()


def save(tab, path):
    """Save the notebook, and return the saved traits of its widgets."""
    with tab.expect_response(
        lambda got: got.request.method == "PUT" and f"contents/{path.name}" in got.url
    ):
        choose(tab, "File", "Save Notebook")
    (saved,) = nbformat.read(path, 4).metadata.widgets.values()
    return [model["state"] for model in saved["state"].values()]


def test_a_widget_in_jupyterlab_recomputes_on_typed_input(browser, lab, tmp_path):
    with browser.new_page() as tab:
        tab.goto(lab.replace(INDEX, "mine.ipynb"))
        expect(
            tab.get_by_role("listitem", name="Name: 03_paging.ipynb")
        ).to_be_visible()
        run_the_cell(tab)
        type_in(tab, "requests", "XYZ")
        player = tab.get_by_role("group", name="Step player")
        expect(player).to_contain_text("1 of 3")
        player.press("End")
        expect(player.locator(".nearopt-caption")).to_contain_text("Z")

        widget = tab.locator(".nearopt-live")
        type_in(tab, "cache_size", "0")
        expect(widget).to_contain_text("cache_size must be at least")
        player.press("Home")
        expect(player.locator(".nearopt-caption")).to_contain_text("X")
        expect(widget).to_contain_text("cache_size must be at least")
        widget.get_by_role("button", name="Reset").click()
        expect(player).to_contain_text("1 of 2")
        expect(widget).not_to_contain_text("cache_size must be at least")

        type_in(tab, "requests", "WAIT")
        expect(widget).to_contain_text("Working")
        (tmp_path / "go").touch()
        expect(player).to_contain_text("1 of 4")
        expect(widget).not_to_contain_text("Working")


def test_a_reopened_notebook_has_the_readers_picture_and_input(browser, lab, tmp_path):
    with browser.new_page() as tab:
        tab.goto(lab.replace(INDEX, "mine.ipynb"))
        widget = tab.locator(".nearopt-live")
        run_the_cell(tab)
        type_in(tab, "requests", "XYZ")
        expect(widget).to_contain_text("1 of 3")
        widget.get_by_role("button", name="Next").click()
        expect(widget.locator(".nearopt-caption")).to_contain_text("Y")
        picture = widget.locator("img").get_attribute("src")
        save(tab, tmp_path / "mine.ipynb")
        choose(tab, "Kernel", "Shut Down Kernel")
        expect(widget).to_contain_text("Run the cell")

    with browser.new_page() as tab:  # which shares no storage with the first
        tab.goto(lab.replace(INDEX, "mine.ipynb"))
        widget = tab.locator(".nearopt-live")
        expect(widget).to_contain_text("Run the cell")
        expect(widget.locator("img")).to_have_attribute("src", picture)
        expect(tab.get_by_label("requests", exact=True)).to_have_value("XYZ")
        run_the_cell(tab)
        expect(widget).to_contain_text("1 of 3")
        expect(widget).not_to_contain_text("Run the cell")
        (only,) = save(tab, tmp_path / "mine.ipynb")
        assert only["kept"] == {"requests": "XYZ"}


def test_a_playground_gives_python_its_instance_and_outlives_it(browser, lab, tmp_path):
    with browser.new_page() as tab:
        tab.goto(lab.replace(INDEX, "play.ipynb"))
        expect(tab.get_by_text("| Idle")).to_be_visible()
        choose(tab, "Run", "Run All Cells")
        ground, second = Ground(tab), tab.locator(".jp-Cell").nth(1)
        expect(second).to_contain_text("A-B-C")
        ground.type("requests", "XYZXY")
        ground.drop(ground.handle("request 0"), ground.handle("request 2"))
        ground.key("d", "d", "ArrowRight")  # none of which is for JupyterLab
        assert ground.values["optimum"] == 3
        expect(second.get_by_label("requests", exact=True)).to_have_value("Y Z X X Y")
        second.locator(".cm-content").press("Control+Enter")
        expect(second).to_contain_text("Y-Z-X-X-Y")
        save(tab, tmp_path / "play.ipynb")
        choose(tab, "Kernel", "Shut Down Kernel")
        expect(ground.status).to_contain_text("Run the cell")
        tab.reload()
        expect(ground.status).to_contain_text("Run the cell")
        assert ground.instance["requests"] == list("YZXXY")
        expect(tab.get_by_text("| Idle")).to_be_visible()
        choose(tab, "Run", "Run All Cells")
        expect(ground.box("requests")).to_be_enabled()
        assert ground.instance["requests"] == list("YZXXY")


def test_a_learner_moves_a_widget_and_solves_in_an_exported_notebook(browser, lab):
    exercise = find_exercise("primer/matching")
    with browser.new_page() as tab:
        tab.goto(lab.replace(INDEX, "01_primer.ipynb"))
        expect(tab.get_by_text("| Idle")).to_be_visible()
        choose(tab, "Run", "Run All Cells")
        check = tab.locator(".jp-CodeCell", has_text=f'"{exercise.id}"')
        expect(check).to_contain_text("Not attempted")

        ground = Ground(tab)
        ground.press("Step through")
        before = ground.root.locator(".np-caption").inner_text()
        ground.press("Next")
        expect(ground.root.locator(".np-caption")).not_to_have_text(before)

        answer = tab.locator(".jp-CodeCell", has_text=f"def {exercise.name}(")
        answer.locator(".cm-content").click()
        tab.keyboard.press("Control+a")
        tab.keyboard.insert_text(exercise.solution)
        tab.keyboard.press("Control+Enter")
        check.locator(".cm-content").click()
        tab.keyboard.press("Control+Enter")
        expect(check).to_contain_text("Passed")


def test_the_lab_opens_on_an_index_and_lists_the_chapters_in_order(browser, lab):
    with browser.new_page() as tab:
        tab.goto(lab)
        files = tab.locator(".jp-DirListing-itemText")
        expect(files.nth(3)).to_be_visible()
        listed = [name for name in files.all_inner_texts() if name.endswith(".ipynb")]
        assert listed[:3] == [INDEX, "01_primer.ipynb", "02_own_algorithm.ipynb"]
        tab.get_by_role("link", name="Paging", exact=True).click()
        expect(tab.get_by_role("heading", name="Paging: is LRU-2")).to_be_visible()
        tab.get_by_role("link", name="[1]").first.click()
        expect(tab.get_by_role("heading", name="References")).to_be_in_viewport()
