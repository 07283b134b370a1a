import json

import pytest
from browser.boxes import HEAD, PHASES, check, start_check
from checking.dialects import NEWER, PORTABLE
from playwright.sync_api import expect


def test_errors_show_the_line_and_markup_stays_text(box):
    assert check(box, HEAD + "if size == :").endswith("At line 2: if size == :")
    assert PHASES.hints[0] in check(box, HEAD + "return 1 / 0")
    verdict = check(box, HEAD + "print('<b>x</b>'); return '<img src=x>'")
    assert "<b>x</b>" in verdict and "<img src=x>" in verdict
    assert box.get_by_role("status").locator("*").count() == 0
    assert "use the chapter's notebook" in check(box, "import scipy")
    with_array = "import os, numpy.linalg as la\nprint(la.norm([3, 4]))\n"
    assert check(box, with_array + PHASES.solution).endswith("printed:\n5.0")
    with_ours = "import nearopt\nprint(nearopt.problem('primer').name)\n"
    assert check(box, with_ours + PHASES.solution).endswith("printed:\nprimer")
    with_graph = "import networkx as nx\nprint(nx.diameter(nx.path_graph(43)))\n"
    assert check(box, with_graph + PHASES.solution).endswith("printed:\n42")
    for call in ("nx.shortest_path(nx.Graph(), 1, 2)", "nx.is_connected(nx.DiGraph())"):
        verdict = check(box, f"import networkx as nx\n{HEAD}{call}")
        assert f"At line 3: {call}" in verdict


def test_newer_python_passes_with_a_warning(box):
    plain = check(box, PHASES.solution)
    for code, advice in NEWER:
        verdict = check(box, f"{code}\n{PHASES.solution}")
        assert verdict.startswith("Passed") and "Python 3.11 would refuse" in verdict
        assert f"At line 1: {code.splitlines()[0]}\n" in verdict and advice in verdict
    assert "At line 3: except" in check(box, "try:\n  1\nexcept (A), (B):\n  2\n  3")
    assert check(box, "\n".join([*PORTABLE, PHASES.solution])) == plain


def test_a_verdict_does_not_outlive_its_code(tab, box):
    status, editor = box.get_by_role("status"), box.get_by_role("textbox")
    check(box, PHASES.solution)
    editor.press("x")
    expect(status).to_have_text("Your code has changed since its last check.")
    editor.press("Backspace")
    expect(status).to_contain_text("Passed")
    failure = check(box, HEAD + "return 0")
    editor.press("1")
    assert status.text_content() == f"Before your last edit:\n{failure}"

    start_check(box, "import time; time.sleep(1)\n" + PHASES.solution)
    editor.fill("edited during the check")
    expect(status).to_have_text("Your code has changed since its last check.")


def test_the_verdict_on_a_long_answer_comes_into_view(tab, box):
    editor = box.get_by_role("textbox")
    editor.fill(HEAD + "return 0" + "\n" * 150)
    editor.press("Control+Home")
    editor.evaluate("e => e.scrollIntoView({block: 'start', behavior: 'instant'})")
    tab.keyboard.press("Control+Enter")
    expect(box.get_by_role("status")).to_contain_text("Not yet")
    expect(box.get_by_role("status")).to_be_in_viewport(ratio=1)
    expect(editor).to_be_focused()


def test_tabbing_through_the_page_changes_no_code(tab, box):
    editor = box.get_by_role("textbox")
    box.get_by_role("button", name="Check").focus()
    for key in ("Shift+Tab", "Shift+Tab", "Tab"):
        tab.keyboard.press(key)
    expect(editor).to_be_focused()
    tab.keyboard.press("Tab")
    expect(box.get_by_role("button", name="Check")).to_be_focused()
    expect(editor).to_have_value(PHASES.starter)
    assert tab.evaluate("localStorage['nearopt:answer:paging/phases']") is None
    editor.click()
    tab.keyboard.press("Tab")
    expect(editor).not_to_have_value(PHASES.starter)


def test_the_editor_works_by_keyboard_alone(tab, box):
    editor = box.get_by_role("textbox")
    editor.fill("")
    tab.keyboard.type("if x:\ny\n")
    for key in ("Shift+Tab", "z", "Enter", "Tab", "w", "Escape", "Tab"):
        tab.keyboard.press(key)
    expect(editor).to_have_value("if x:\n    y\nz\n    w")
    expect(box.get_by_role("button", name="Check")).to_be_focused()


def test_hints_open_one_at_a_time(box):
    for count in range(len(PHASES.hints)):
        expect(box.locator(".nearopt-hint:visible")).to_have_count(count)
        box.get_by_role("button", name="Show a hint").click()
    expect(box.get_by_role("button", name="Show a hint")).to_be_disabled()


def test_answers_survive_a_reload_and_travel_in_a_file(tab, book, box):
    check(box, PHASES.solution)
    draft = tab.locator('[data-exercise="paging/victim"]').get_by_role("textbox")
    draft.fill("# </textarea> ünfinished")
    tab.reload()
    expect(draft).to_have_value("# </textarea> ünfinished")
    expect(box.get_by_text("✓ solved")).to_be_visible()

    tab.goto(f"{book}/progress.html")
    paging = tab.locator(".nearopt-chapter", has_text="Paging: is")
    with tab.expect_download() as download:
        tab.get_by_role("button", name="Download my answers").click()
    tab.evaluate("localStorage.clear()")
    tab.reload()
    expect(paging).to_contain_text("0 of 5 solved")
    tab.get_by_label("Answers file").set_input_files(download.value.path())
    expect(paging).to_contain_text("1 of 5 solved")
    expect(paging).to_contain_text("victim: started")


def test_reset_asks_first(tab, box):
    editor = box.get_by_role("textbox")
    editor.fill("mine")
    tab.once("dialog", lambda dialog: dialog.dismiss())
    box.get_by_role("button", name="Reset").click()
    expect(editor).to_have_value("mine")
    tab.once("dialog", lambda dialog: dialog.accept())
    box.get_by_role("button", name="Reset").click()
    tab.reload()
    expect(editor).to_have_value(PHASES.starter)


def test_a_reset_in_another_tab_ends_the_check(tab, box):
    check(box)
    other = tab.context.new_page()
    other.goto(tab.url)
    other.once("dialog", lambda dialog: dialog.accept())
    start_check(box, "import time; time.sleep(3)\n" + PHASES.solution)
    twin = other.locator(f'[data-exercise="{PHASES.id}"]')
    twin.get_by_role("button", name="Reset").dispatch_event("click")
    expect(box.get_by_role("button", name="Check")).to_be_enabled()
    expect(box.get_by_role("textbox")).to_have_value(PHASES.starter)
    expect(box.get_by_text("✓ solved")).to_be_hidden()
    assert tab.evaluate(f"localStorage['nearopt:answer:{PHASES.id}']") is None


def test_saving_asks_for_lasting_storage_and_offers_a_download(tab, box):
    tab.evaluate("asked = 0; void (navigator.storage.persist = async () => !++asked)")
    button = box.get_by_role("button", name="Download my answers")
    expect(button).to_be_hidden()
    box.get_by_role("textbox").fill("min")
    box.get_by_role("textbox").press("e")
    assert tab.evaluate("asked") == 1
    with tab.expect_download() as download:
        button.click()
    saved = json.loads(download.value.path().read_text("utf-8"))
    assert saved["answers"] == {PHASES.id: {"source": "mine", "solved": False}}


def test_a_stored_answer_of_version_1_opens_and_a_later_one_is_kept(tab, box):
    key = f"nearopt:answer:{PHASES.id}"
    store = f"text => localStorage.setItem('{key}', text)"
    tab.evaluate(store, '{"version": 1, "source": "old", "solved": true}')
    tab.reload()
    expect(box.get_by_role("textbox")).to_have_value("old")
    tab.evaluate(store, '{"version": 99}')
    tab.reload()
    box.get_by_role("textbox").fill("new")
    expect(box).to_contain_text("a newer edition")
    assert tab.evaluate(f"localStorage['{key}']") == '{"version": 99}'


def answers_file(**changes):
    answers = {PHASES.id: {"source": "theirs", "solved": True}}
    content = {"format": "nearopt-answers", "version": 1, "answers": answers}
    return json.dumps(content | changes)


def load(tab, text):
    file = {"name": "a.json", "mimeType": "application/json", "buffer": text.encode()}
    tab.get_by_label("Answers file").set_input_files(file)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (answers_file(), "other code for 1 answer of yours"),
        (answers_file(version=2), "a newer edition"),
        (answers_file(answers={PHASES.id: 1}), f"Skipped “{PHASES.title}”"),
        ("[]", "not an answers file"),
        ("{", "not JSON"),
    ],
)
def test_loading_a_file_loses_no_draft(tab, book, box, text, message):
    box.get_by_role("textbox").fill("mine")
    tab.goto(f"{book}/progress.html")
    load(tab, text)
    expect(tab.locator(".nearopt-progress [role=status]")).to_contain_text(message)
    tab.go_back()
    expect(box.get_by_role("textbox")).to_have_value("mine")


def test_an_older_file_is_taken_answer_by_answer_and_drops_no_mark(tab, book):
    def answers(source, solved, *names):
        return {f"paging/{n}": {"source": source, "solved": solved} for n in names}

    tab.goto(f"{book}/progress.html")
    status = tab.locator(".nearopt-progress [role=status]")
    load(tab, answers_file(answers=answers("new", True, "phases", "victim")))
    expect(status).to_have_text("Loaded 2 answers.")
    older = answers("<b>old", False, "phases", "victim", "lru_2") | {"gone/one": 1}
    load(tab, answers_file(answers=older))
    expect(status).to_contain_text("Loaded 1 answer. Skipped 1 answer to exercises")
    choice = tab.get_by_role("group", name=PHASES.title)
    expect(choice.locator("pre")).to_have_text(["new", "<b>old"])
    assert "paging/" not in tab.locator(".nearopt-progress").inner_text()
    choice.get_by_label("Take the file's").check()
    tab.get_by_role("button", name="Apply").click()
    expect(status).to_have_text("Took 1 answer from the file, and kept 1 of yours.")
    for name, source in [("phases", "<b>old"), ("victim", "new")]:
        record = tab.evaluate(f"localStorage['nearopt:answer:paging/{name}']")
        assert json.loads(record) == {"version": 1, "source": source, "solved": True}


def test_opened_as_a_file_the_page_says_how_to_serve_it(tab, site):
    tab.goto(f"{site.as_uri()}/online/paging.html")
    status = tab.locator("[data-exercise]").first.get_by_role("status")
    expect(status).to_contain_text("python -m http.server")


def test_built_without_pyodide_the_page_points_to_the_notebook(tab, book, site):
    html = (site / "online" / "paging.html").read_text("utf-8")
    html = html.replace('data-runtime="yes"', 'data-runtime="no"')
    tab.route(
        "**/paging.html", lambda r: r.fulfill(body=html, content_type="text/html")
    )
    tab.goto(f"{book}/online/paging.html")
    status = tab.locator("[data-exercise]").first.get_by_role("status")
    expect(status).to_contain_text("Download the chapter's notebook")
