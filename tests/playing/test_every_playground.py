"""What holds for the playground of each problem."""

import json
import re
from random import Random

import pytest

import nearopt
from nearopt.checking.run import check_source
from nearopt.experiments.entrants import entrant
from nearopt.playing import actions, stepping, views
from nearopt.playing.drafts import Draft
from nearopt.playing.session import accepted
from nearopt.scenes import WIDTH, Scene
from nearopt.scenes.playground import playground_of
from nearopt.scenes.shapes import Text
from nearopt.solving.catalog import load_reader

NAMES = nearopt.problem_names()
UNSEEN = re.compile(r"\bG\b|\bseed\b|\w\[\d+\]|[a-z]_[a-z]|Error\b")
"""Names from the code, which mean nothing beside a picture."""
TYPED = ["0", "1", "2", "7", "-1", "0.5", "1/3", "1000", "", "x", "1e99"]


@pytest.fixture(params=NAMES)
def name(request):
    return request.param


def drafts(name, randoms=2):
    playground = playground_of(name)
    instances = [instance for instance, _ in playground.presets.values()]
    instances += [playground.problem.random_instance(6, s) for s in range(randoms)]
    return [accepted(Draft.of(playground, instance))[0] for instance in instances]


def test_it_opens_with_the_librarys_own_values(reader, name):
    at, problem = reader(name), nearopt.problem(name)
    best = problem.optimum(**at.instance).value
    assert at.rows["optimum"]["value"] == pytest.approx(best)
    for key, algorithm in problem.algorithms.items():
        if not algorithm.is_randomised:
            value = algorithm(**at.instance).value
            assert at.rows[key]["value"] == pytest.approx(value)
    assert at.handles
    assert not UNSEEN.search(at.view["verdict"]["promise"])


def test_presets_are_valid_and_their_handles_and_words_lie_in_the_picture(name):
    for draft in drafts(name):
        board = draft.board()[1]
        assert draft.fault is None
        for handle in board.handles.values():
            assert 0 <= handle.spot[0] <= WIDTH, handle.key
            assert 0 <= handle.spot[1] <= board.height, handle.key
        for text in (shape for shape in board.shapes() if isinstance(shape, Text)):
            assert -12 <= text.box.left <= text.box.right <= WIDTH + 12, text.words


def test_a_solution_is_drawn_and_leaves_the_handles_where_they_are(name):
    problem = nearopt.problem(name)
    for draft in drafts(name)[:1] + drafts(name)[-1:]:
        bare = draft.board()[1]
        score = entrant(problem, next(iter(problem.algorithms))).once(
            draft.instance, 0
        )[0]
        solved = draft.blank(is_editable=True, values=[score.value])
        draft.playground.draw(solved, score.solution, draft.instance)
        assert solved.shapes() != bare.shapes()
        assert solved.handles.keys() == bare.handles.keys()
        for key, handle in bare.handles.items():
            assert solved.handles[key].spot == pytest.approx(handle.spot)


def any_action(view, rng):
    handle = rng.choice(view["handles"] or [None])
    options = [{"kind": "click", "spot": [rng.uniform(0, WIDTH), rng.uniform(0, 250)]}]
    options += [{"kind": "button", "label": label} for label in view["buttons"]]
    owners = [({}, view["fields"])]
    if handle:
        key, (x, y) = {"key": handle["key"]}, handle["spot"]
        spot = [x + rng.uniform(-70, 70), y + rng.uniform(-70, 70)]
        by = rng.choice([(1, 0), (-1, 0), (0, 1), (0, -5)])
        options += [key | {"kind": "drag", "spot": spot}, key | {"kind": "press"}]
        options += [key | {"kind": "nudge", "by": by}]
        options += [key | {"kind": "button", "label": a} for a in handle["actions"]]
        owners.append((key, handle["fields"]))
    for owner, fields in owners:
        for field in rng.sample(fields, min(len(fields), 2)):
            text = rng.choice(field["choices"] or TYPED)
            options.append(
                owner | {"kind": "field", "label": field["label"], "text": text}
            )
    return rng.choice(options)


@pytest.mark.parametrize("seed", range(3))
def test_any_gestures_give_a_picture_or_a_plain_message(name, seed):
    rng, draft = Random(seed), drafts(name, randoms=0)[0]
    board, seen = draft.board()[1], {draft.saved}
    for _ in range(50):
        action, before = any_action(views.board_view(draft, board), rng), draft.text
        try:
            changed = actions.act(draft, board, action)[0]
            changed, changed_board = changed.board()
        except ValueError as error:
            assert not UNSEEN.search(draft.plain(error)), action
            continue
        assert json.dumps(draft.content()) == before, (
            "the instance was altered in place"
        )
        assert not UNSEEN.search(changed.fault or ""), action
        draft, board = Draft.read(json.loads(changed.text)), changed_board
        seen.add(draft.saved)
    assert len(seen) > 3


def test_all_can_be_removed_and_something_added_again(name):
    draft, board = drafts(name, randoms=0)[0].board()
    for _ in range(60):
        removable = [h for h in board.handles.values() if "Remove" in h.actions]
        try:
            if removable:
                draft, board = draft.changed(removable[-1].actions["Remove"]()).board()
        except ValueError as error:
            assert not UNSEEN.search(draft.plain(error))
            break
        assert not UNSEEN.search(draft.fault or "")
    for label, press in board.buttons.items():
        if label.startswith("Add"):
            assert draft.changed(press()).board()[0].saved != draft.saved


def test_each_algorithm_is_told_in_steps(name):
    playground = playground_of(name)
    assert playground.narrations.keys() == playground.problem.algorithms.keys()
    every = drafts(name)
    for draft in every[:1] + every[-2:]:
        for algorithm in playground.narrations:
            run = stepping.library_run(draft, algorithm)
            assert len(run.steps) >= 2
            for caption, line, draw in run.steps:
                assert caption.endswith(".") and run.listing[line].strip()
                draw(scene := draft.blank())
                assert scene.shapes()


def test_the_starter_works_and_can_be_followed(reader, name):
    at = reader(name)
    at.wish(code=at.view["menu"]["starter"], algorithm="yours", step=10**6)
    assert at.rows["yours"].get("ratio", 0) >= 1, at.rows["yours"]["note"]
    assert "could not be drawn" not in at.view["panels"][0][1]
    assert at.view["step"]["count"] > 2
    problem, code = nearopt.problem(name), {}
    exec(at.view["menu"]["starter"], code)
    own = entrant(problem, code.get("algorithm") or code["Algorithm"])
    for draft in drafts(name, randoms=8):
        assert own.score(draft.instance).value >= 0


def test_a_link_opens_its_instance_from_any_variant(reader, name):
    problem, at = nearopt.problem(name), reader(name.split("/")[0])
    instance = problem.random_instance(5, seed=3)
    assert "refusal" not in at.ask({"kind": "open", "fragment": problem.link(instance)})
    assert at.view["problem"] == name
    assert at.view["saved"] == problem.dumps(instance)


def test_random_and_the_search_give_valid_instances(reader, name):
    at = reader(name)
    for action in [{"kind": "random", "seed": 1}, *[{"kind": "hunt", "seed": 1}] * 2]:
        assert "refusal" not in at.ask(action)
        assert at.view["fault"] is None


@pytest.mark.parametrize("main", [name for name in NAMES if "/" not in name])
def test_the_example_of_solve_can_be_pasted(reader, main):
    at, files = reader(main), load_reader(main)
    at.ask({"kind": "random", "seed": 1})  # as the example may be the opening instance
    before = at.view["saved"]
    told = at.paste(files.example, files.example_options)
    assert "refusal" not in told
    assert at.view["saved"] != before
    assert "value" in at.rows[at.view["algorithm"]]


@pytest.mark.parametrize("name", [n for n in NAMES if playground_of(n).adversary])
def test_some_example_can_be_handed_in_and_is_scored(name):
    suited = [d for d in drafts(name, 0) if not actions.adversary_view(d)["obstacle"]]
    told = actions.act(suited[0], Scene(), {"kind": "hand in", "isJudged": False})[1]
    verdict = check_source(told["handedIn"]["exercise"], told["handedIn"]["source"])
    assert verdict.passed or "You forced" in verdict.message, verdict.message
