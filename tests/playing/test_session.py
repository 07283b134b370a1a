import base64
import re
import time
import zlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import networkx as nx
import pytest

import nearopt
from nearopt.contract import links
from nearopt.core.errors import SizeLimitError
from nearopt.paging import lru_k
from nearopt.playing import actions, files, results, views
from nearopt.playing.drafts import Draft
from nearopt.playing.limits import TooSlow, limited
from nearopt.scenes.playground import playground_of
from nearopt.widgets import playground

FIRST_LINK = (
    "#play=1.eNqrViooyk_KSc1VslIqSEzPzEtX0lHKzCsuScxLTlWyqlYqSi0s"
    "TS0uKVayilZyBMo5AbEzEDsqxeooJScmZ6TGF2dWAZUa1dYCANa6GFA"
)
SMALL = {"requests": list("ABCA"), "cache_size": 2}


def test_a_link_of_version_1_opens(reader):
    at = reader("paging")
    at.do("open", fragment=FIRST_LINK)
    assert at.instance == SMALL


def paging_link(instance, **more):
    return links.packed({"problem": "paging", "instance": instance, **more})


@pytest.mark.parametrize(
    ("fragment", "said"),
    [
        (FIRST_LINK[:-6], "damaged"),
        (FIRST_LINK + "%3Cb", "damaged"),
        (FIRST_LINK.replace("=1.", "=2."), "newer edition"),
        (
            "#play=1."
            + base64.urlsafe_b64encode(zlib.compress(b" " * 10**7)).decode().strip("="),
            "too large",
        ),
        (links.packed({"problem": "os", "instance": {}}), "damaged"),
        (paging_link({"requests": 5, "cache_size": 2}), "requests"),
        (paging_link({"requests": [1]}), "cache_size|slots"),
        (
            paging_link({"requests": [1], "cache_size": 10**9}),
            "“slots” must be at most",
        ),
        (paging_link(SMALL, notes=7), "picture"),
        (nearopt.problem("primer").link({"edges": [(1, 2)]}), "chapter of its own"),
    ],
    ids=range(10),
)
def test_a_bad_link_is_refused_and_changes_nothing(reader, fragment, said):
    at = reader("paging")
    before = at.view["draft"]
    assert re.search(said, at.do("open", fragment=fragment)["refusal"])
    assert at.view["draft"] == before


def test_an_instance_too_large_for_a_link_says_so():
    problem = nearopt.problem("paging")
    with pytest.raises(SizeLimitError, match="pass it on as a file"):
        problem.link(problem.random_instance(100_000, seed=1))


def test_a_shared_link_keeps_the_places_the_algorithm_and_the_code(reader):
    mine, theirs = reader("edge_domination"), reader("edge_domination")
    mine.do("drag", key="node 'a'", spot=[20, 200])
    link = mine.do("share", algorithm="static_greedy", code="boom()")["link"]
    assert theirs.do("open", fragment=link)["code"] == "boom()"
    assert theirs.handles == mine.handles
    assert theirs.view["algorithm"] == "static_greedy"
    assert "yours" not in theirs.rows


def test_an_impossible_instance_stays_and_can_be_mended(reader):
    at = reader("disk_cover/least")
    corner = "lower left corner of the region"
    at.do("field", key=corner, label="x", text="9")
    assert "region" in at.view["fault"]
    assert not any("value" in row for row in at.rows.values())
    at.do("field", key=corner, label="x", text="0")
    assert at.view["fault"] is None and "value" in at.rows["optimum"]


def test_an_axis_holds_still_during_a_drag_and_grows_after_it(reader):
    at = reader("disk_cover")
    start, other = at.view["draft"], at.handles["point 1"]["spot"]
    at.do("drag", key="point 0", spot=[365, 100], isHeld=True)
    assert at.handles["point 1"]["spot"] == other
    at.view["draft"] = start
    at.do("drag", key="point 0", spot=[365, 100])
    assert at.handles["point 0"]["spot"][0] < 340


def test_a_files_names_follow_their_points(reader):
    at = reader("disk_cover")
    at.paste("name,x,y\nOslo,0,0\nBergen,1,0\nBodø,5,5\n", "--diameter 2")
    assert at.instance["disks"] == 2  # as it was set, so that it need not be typed
    at.do("button", key="point 0", label="Remove")
    assert at.handles["point 1"]["name"].startswith("point Bodø, x 5")


def test_a_file_is_read_with_a_setting_that_is_at_its_default(reader):
    at = reader("disk_cover", {"points": [(0, 0)], "disks": 1})
    assert "refusal" not in at.paste("x,y\n0,0\n0.9,0\n3,0\n")
    assert at.rows["optimum"]["value"] == 2


def test_a_slow_file_and_damaged_work_are_refused_in_plain_words(reader, monkeypatch):
    def slow(*_):
        raise TooSlow(actions.READING_SECONDS)

    monkeypatch.setattr(files, "read_file", slow)
    at = reader("paging", SMALL)
    assert "big.csv was not read within" in at.paste("A", name="big.csv")["refusal"]
    assert "earlier input is damaged" in at.do("restore", draft="{")["refusal"]
    assert at.instance == SMALL


def test_a_bound_stands_in_for_an_optimum_out_of_reach():
    def endless(G):
        while True:
            time.sleep(0.001)

    usual = playground_of("edge_domination")
    slow = replace(usual, problem=replace(usual.problem, optimum=endless))
    draft = Draft.of(slow, {"G": nx.petersen_graph()})
    outcomes = {
        "greedy": results.run_library(draft, "greedy", 10),
        "optimum": results.run_optimum(draft, 0.05),
    }
    greedy, best = views.row_views(draft, outcomes)
    assert "value" not in best and best["isOutOfTime"]
    assert best["shown"] == "at least 3" and "a bound stands in" in best["note"]
    assert greedy["shownRatio"] == f"at most {greedy['value'] / 3:.4g}"


def test_a_missing_optimum_is_explained_without_names_from_python(reader):
    at = reader("exact_delays", {"jobs": [(1, 2, 3)] * 11})
    assert "not 11; a bound stands in" in at.rows["optimum"]["note"]
    draft = Draft.of(at.playground, at.instance)
    assert draft.plain("none within time_limit=2 s") == "none within 2 s"


def test_the_limit_holds_in_a_thread_too():
    def spin():
        with pytest.raises(TooSlow), limited(0.01):
            while True:
                lru_k("AB", 1)

    with ThreadPoolExecutor() as pool:
        pool.submit(spin).result()


def test_the_search_shows_the_smallest_input_that_breaks_own_code(reader):
    at = reader("paging", {"requests": list("ABABABABABAB"), "cache_size": 2})
    at.wish(
        code="def never(requests):\n    return [None] * len(requests)",
        algorithm="yours",
    )
    assert at.rows["yours"]["value"] == 2
    while not (told := at.do("hunt", seed=1)["hunt"])["isOver"]:
        pass
    assert told["hasFailed"] and len(at.instance["requests"]) == 3
    assert "overfills" in at.rows["yours"]["note"]


def test_own_code_is_followed_line_by_line_and_its_prints_are_shown(reader):
    code = "def algorithm(G):\n    print('hello')\n    all = list(G)\n    return all"
    at = reader("edge_domination/vertex_cover", {"G": nx.path_graph(2)})
    at.wish(code=code, algorithm="yours", step=1)
    assert at.view["printed"] == "hello\n"
    assert at.view["step"]["line"] == 2
    assert "all = [0, 1]" in at.view["step"]["caption"]


def test_the_widgets_instance_is_read_and_set():
    widget = playground("paging", SMALL)
    assert widget.instance == SMALL
    widget.instance = SMALL | {"cache_size": 3}
    assert widget.view["rows"][0]["value"] == 3
    with pytest.raises(ValueError, match="cache_size"):
        widget.instance = SMALL | {"cache_size": 0}
    assert widget.instance["cache_size"] == 3


def test_the_steps_of_an_online_class_show_its_attributes(reader):
    at = reader("paging", SMALL)
    at.wish(code=at.view["menu"]["starter"], algorithm="yours", step=5)
    assert "self.cache = ['A']" in at.view["step"]["caption"]


def test_a_ratio_below_one_is_explained_by_the_broken_constraint(reader):
    verdict = reader("unbalanced_cut").view["verdict"]
    assert verdict["ratio"] < 1
    assert "breaks the constraint by a factor" in verdict["promise"]


def test_a_pasted_file_stays_with_the_chosen_problem_if_it_suits(reader):
    at = reader("server_routing/latency")
    at.paste("release,x\n0,2\n1,-3\n")
    assert at.view["problem"] == "server_routing/latency"
    assert "geometric_speeds" in at.rows
    at.paste("release,x,y\n0,2,1\n1,-3,1\n")
    assert at.view["problem"] == "server_routing/plane"


def test_a_first_run_stands_in_for_the_mean_of_many(reader):
    at, problem = reader("balanced_partition"), nearopt.problem("balanced_partition")
    draft = Draft.of(at.playground, at.instance)
    first = results.run_library(draft, "partition", 60, is_first=True)
    values = [
        problem.algorithms["partition"](**at.instance, seed=s).value for s in range(16)
    ]
    assert first.is_provisional and first.score.value == values[0]
    assert at.rows["partition"]["note"] == "the mean of 16 runs"
    assert at.rows["partition"]["value"] == pytest.approx(sum(values) / 16)
