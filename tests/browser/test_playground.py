"""What all playgrounds share, on pages that hold nothing else."""

import re
from xml.etree import ElementTree

import pytest
from browser.playgrounds import Ground
from playwright.sync_api import expect

import nearopt
from nearopt.contract import links
from nearopt.paging import lru_k, optimum
from tools.chromium import served
from tools.try_playground import page_name, write_pages

EXAMPLE = list("ABABCDABEFAB")
NEWEST = """\
import numpy as np

def algorithm(requests, cache_size):
    cache, evictions = [], []
    for page in requests:
        is_full = page not in cache and len(cache) == cache_size
        evictions.append(cache.pop(np.arange(cache_size).max()) if is_full else None)
        cache += [page] * (page not in cache)
    return evictions
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    pages = tmp_path_factory.mktemp("playgrounds")
    write_pages(pages, ["paging", "disk_cover", "edge_domination"])
    return pages


@pytest.fixture(scope="module")
def address(browser, folder):
    with served(folder) as host:
        yield lambda name: f"{host}/{page_name(name)}"


@pytest.fixture
def paging(tab, address):
    tab.goto(address("paging"))
    return Ground(tab)


def test_the_first_state_needs_no_python_and_as_a_file_says_why(tab, address, folder):
    asked = []
    tab.context.on("request", lambda request: asked.append(request.url))
    for page in (address("paging"), (folder / "paging.html").as_uri()):
        tab.goto(page, wait_until="networkidle")
        assert Ground(tab).values["lru"] == 10
        expect(tab.get_by_role("img", name="Optimum: faults 6")).to_be_visible()
    assert not [url for url in asked if re.search("worker|pyodide|zip", url)]
    expect(Ground(tab).status).to_contain_text("only on a page that is served")
    expect(Ground(tab).button("Random")).to_be_disabled()


def test_a_sequence_is_typed_dragged_and_keyed_and_all_is_undone(paging, tab):
    paging.drop(paging.handle("request 5"), paging.handle("request 0"))
    assert paging.instance["requests"] == list("DABABCABEFAB")
    paging.key("ArrowRight", "ArrowRight", "ArrowRight")  # faster than the answers
    assert paging.instance["requests"] == list("ABADBCABEFAB")
    paging.key("Delete", "Delete", "ArrowUp")
    assert paging.instance["requests"] == list("ABAEABEFAB")
    paging.type("requests", "home 7 <b>x</b> home")
    assert paging.instance["requests"] == ["home", 7, "<b>x</b>", "home"]
    assert paging.root.locator("svg b, svg *:not(svg > *)").count() == 0
    expect(paging.root.get_by_role("status")).to_have_text(
        "LRU-2: faults 3. Optimum: faults 3. Ratio 1."
    )
    for _ in range(8):
        paging.press("Undo")
    assert paging.instance["requests"] == EXAMPLE
    expect(paging.button("Undo")).to_be_disabled()
    paging.press("Redo")
    tab.reload()
    assert paging.instance["requests"] == list("DABABCABEFAB")
    paging.press("Reset")
    assert paging.instance["requests"] == EXAMPLE


def test_an_error_stays_as_long_as_its_cause(paging):
    paging.type("slots", "many")
    paging.press("Step through")
    paging.press("Next")
    expect(paging.message).to_have_text("“slots” must be a number, not “many”.")
    expect(paging.box("slots")).to_have_value("many")
    paging.type("slots", "2")
    expect(paging.message).to_be_hidden()
    for _ in range(4):
        paging.press("Next")
    expect(paging.root.locator(".np-caption")).to_contain_text(
        "for C, is a fault. Evict A"
    )
    expect(paging.root.locator("[aria-current]")).to_contain_text("victim =")
    paging.press("Back")
    expect(paging.root.locator("[aria-current]")).to_have_text("continue")


def test_a_point_follows_the_pointer_while_python_loads(tab, address):
    held = []
    tab.context.route("**/pyodide.asm.wasm", lambda route: held.append(route))
    tab.goto(address("disk_cover"))
    ground = Ground(tab)
    x, y = ground.centre(point := ground.handle("point 0"))
    tab.mouse.move(x, y)
    tab.mouse.down()
    tab.mouse.move(x + 5, y - 60, steps=3)
    assert ground.centre(point) == pytest.approx((x + 5, y - 60), abs=1)
    expect(ground.status).to_contain_text("Loading")
    expect(ground.root.get_by_role("progressbar")).to_be_visible()
    tab.mouse.move(x, y - 90)
    tab.mouse.up()
    while not held:
        tab.wait_for_timeout(50)
    held[0].continue_()
    ground.settle()
    assert ground.centre(point) == pytest.approx((x, y - 90), abs=4)
    assert ground.instance["points"][0][0] == 2.2
    best = nearopt.problem("disk_cover").optimum(**ground.instance)
    assert ground.values["optimum"] == best.value < 26
    ground.press("Undo")
    assert ground.values["optimum"] == 26
    point.focus()
    ground.key("Enter", "4", "Enter")  # which replaces what the box had
    assert ground.instance["points"][0][0] == 4


def test_a_finger_moves_and_adds_points_on_a_phone(phone, address):
    phone.goto(address("disk_cover"))
    ground, screen = Ground(phone), phone.context.new_cdp_session(phone)
    x, y = ground.centre(ground.handle("point 7"))
    for kind, spots in [
        ("Start", [y]),
        ("Move", [y + 30]),
        ("Move", [y + 60]),
        ("End", []),
    ]:
        touches = [{"x": x, "y": at} for at in spots]
        screen.send(
            "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches}
        )
    ground.settle()
    assert ground.instance["points"][7][1] < 1.5
    phone.touchscreen.tap(x - 60, y - 30)
    expect(ground.handle("point 8")).to_be_visible()
    expect(ground.handle("point 8")).to_be_focused()
    ground.type("weight", "50")
    assert ground.values["optimum"] > 50
    assert phone.evaluate("document.documentElement.scrollWidth") <= 375


def test_nodes_are_joined_by_dropping_and_by_keyboard(tab, address):
    tab.goto(address("edge_domination"))
    ground = Ground(tab)
    home = ground.centre(node := ground.handle("node 'j'"))
    ground.drop(node, ground.handle("node 'i'"))
    assert ground.instance["G"].has_edge("i", "j")
    assert ground.centre(node) == pytest.approx(home, abs=1)
    ground.key("Enter", "ArrowDown")  # the first of those to join it to
    assert ground.instance["G"].has_edge("a", "j")
    ground.key("Escape", "Delete")
    assert "j" not in ground.instance["G"]
    ground.key(*["Delete"] * 25)
    assert not ground.instance["G"]
    ground.key("Control+z")  # which needs the focus to be in the playground still
    assert len(ground.instance["G"]) == 1
    ground.choose("Problem", "Vertex cover")
    expect(ground.root).to_have_attribute(
        "data-playground", "edge_domination/vertex_cover"
    )


def test_the_search_finds_worse_until_it_is_stopped(paging):
    paging.button("Find a worse input").click()
    expect(paging.root.locator(".np-mark")).to_contain_text(
        re.compile(r"ratio (1\.[5-9]|2)")
    )
    paging.press("Stop the search")
    expect(paging.status).to_contain_text("This is the worst of")
    found = paging.instance
    assert (
        paging.values["lru_k"] == lru_k(**found).value >= 1.5 * optimum(**found).value
    )
    paging.press("Undo")
    assert paging.instance["requests"] == EXAMPLE


def test_own_code_is_a_row_and_its_faults_lose_nothing(paging):
    paging.write(NEWEST)
    paging.press("Run")
    assert paging.values["yours"] == 6
    expect(paging.root.get_by_role("img", name="Yours: faults 6")).to_be_visible()
    for code, said in [
        ("def algorithm(requests):\n    return 1 / 0", "ZeroDivisionError.*At line 2"),
        ("def algorithm(requests):\n    return [None] * 12", "overfills the cache"),
        ("def algorithm(requests):\n    while True: pass", "an endless loop"),
    ]:
        paging.write(code)
        paging.press("Run")
        expect(paging.message).to_contain_text(re.compile(said, re.DOTALL))
    paging.write(endless := "def algorithm(requests):\n    return sum(range(10**15))")
    paging.button("Run").click()
    paging.box("slots").fill("2")
    paging.box("slots").press("Enter")
    paging.press("Stop")
    expect(paging.status).to_be_focused()
    expect(paging.box("slots")).to_have_value("3")
    paging.press("Try again")
    expect(paging.box("slots")).to_have_value("2")
    assert paging.values["lru"] == 10 and "yours" not in paging.values
    expect(paging.box("Your algorithm")).to_have_value(endless)


def test_a_link_carries_the_code_but_does_not_run_it(paging, browser, address):
    paging.type("requests", "XYZXW")
    paging.write(NEWEST)
    paging.press("Share")
    with browser.new_page() as tab:
        tab.goto(address("paging"))
        theirs = Ground(tab)
        theirs.write("# my own")
        tab.goto(paging.box("Link").input_value())
        expect(theirs.box("Your algorithm")).to_have_value(NEWEST)
        theirs.settle()
        assert theirs.instance["requests"] == list("XYZXW")
        assert "yours" not in theirs.values
        theirs.type("slots", "1")
        tab.reload()
        assert theirs.instance["cache_size"] == 1 and "yours" not in theirs.values
        theirs.root.get_by_text("Write your own algorithm").click()
        theirs.press("Start afresh")
        theirs.press("Bring back my earlier code")
        expect(theirs.box("Your algorithm")).to_have_value("# my own")


def test_a_bad_link_or_file_leaves_the_work_alone(paging, tab, address):
    paging.type("requests", "XYZ")
    huge = links.content_of("paging", {"requests": [1] * 5000, "cache_size": 2})
    for fragment, said in [
        ("#play=1.abc", "damaged"),
        (links.packed(huge), "has room for"),
        ("#play=1." + "a" * 50_000, "too long"),
    ]:
        tab.goto(address("paging") + fragment)
        expect(paging.message).to_contain_text(said)
        assert paging.instance["requests"] == list("XYZ")

    def drop(text):
        make = """text => {
            const dropped = new DataTransfer();
            dropped.items.add(new File([text], "trace.csv"));
            return dropped;
        }"""
        paging.root.dispatch_event(
            "drop", {"dataTransfer": tab.evaluate_handle(make, text)}
        )

    drop("")
    expect(paging.message).to_contain_text("race.csv")
    drop("page\nOslo\n<script>\nOslo\n")
    expect(paging.box("requests")).to_have_value("Oslo <script> Oslo")
    with tab.expect_download() as download:
        paging.press("Download SVG")
    picture = ElementTree.parse(download.value.path())
    assert {"Oslo", "<script>", "Optimum: faults 2"} <= set(
        picture.getroot().itertext()
    )


def test_work_outlasts_another_tab_and_a_damaged_picture(paging, tab):
    other = Ground(tab.context.new_page())
    other.tab.goto(tab.url)
    other.write("# from the other tab")
    paging.type("requests", "XYZ")
    other.write("# more from it")
    tab.evaluate("""() => {
        const [[key, text]] = Object.entries(localStorage), work = JSON.parse(text);
        work.view.rows = 3;
        localStorage.setItem(key, JSON.stringify(work));
        Storage.prototype.setItem = () => { throw new Error("it is full") };
    }""")
    paging.type("slots", "many")
    paging.write("# unsaved")
    expect(paging.root).to_contain_text("not being saved: it is full")
    expect(paging.message).to_contain_text("must be a number")
    tab.reload()
    expect(paging.box("requests")).to_have_value("X Y Z")
    expect(paging.box("Your algorithm")).to_have_value("# more from it")


def test_a_link_finds_its_own_playground_among_several(tab, address, folder):
    names = ["edge_domination", "paging"]
    first, second = ((folder / page_name(name)).read_text("utf-8") for name in names)
    both = first + second[second.index('<div class="nearopt-playground"') :]
    (folder / page_name("both")).write_text(both, "utf-8")
    link = nearopt.problem("paging").link({"requests": [7, 8], "cache_size": 1})
    tab.goto(address("both") + link)
    expect(tab.get_by_label("requests", exact=True)).to_have_value("7 8")


def test_failed_loading_is_explained_and_the_edit_is_kept(paging, tab):
    tab.context.route("**/pyodide.asm.wasm", lambda route: route.abort())
    paging.type("requests", "XYZ")
    expect(paging.message).to_contain_text("Python did not load")
    assert paging.values["lru"] == 10
    tab.context.unroute("**/pyodide.asm.wasm")
    paging.press("Try again")
    assert paging.values["lru"] == 3
