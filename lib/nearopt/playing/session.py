"""One playground's side of the conversation with its front end.

A request holds all that the reader has: a draft, their wishes, and perhaps an action.
So a session is only a cache, and a new one can take over at any time. Each reply is a
whole view. It does little work, and names under "next" what is still owed, so that a
newer edit never waits long.
"""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from nearopt.checking.guard import Guard
from nearopt.experiments.entrants import Crashed, entrant
from nearopt.playing import actions, views
from nearopt.playing.drafts import Draft
from nearopt.playing.hunting import Hunt
from nearopt.playing.limits import TooSlow, limited
from nearopt.playing.own import OWN, make_known, own_entrant
from nearopt.playing.panels import panel_scenes, step_view
from nearopt.playing.stepping import Run
from nearopt.playing.views import View
from nearopt.playing.work import MEAN, STEPS, Wishes, Work
from nearopt.scenes import Scene
from nearopt.scenes.playground import playground_of
from nearopt.scenes.svg import as_svg

DRAWING_SECONDS = 5


class Session:
    """Answers requests. `panels` holds the headings and scenes of the last reply."""

    def __init__(self) -> None:
        self.panels: list[tuple[str, Scene]] = []
        self._work = Work()
        self._hunt: tuple[int, Hunt] | None = None

    def respond(self, request: Mapping[str, Any]) -> View:
        """Take the action, or else make one run that is owed, and describe all."""
        draft, board = _board(request["draft"])
        wishes, told = Wishes(**request["wishes"]), View()
        make_known(wishes.code or "")
        if action := request.get("action"):
            try:
                draft, board, told = self._act(draft, board, wishes, action)
            except (Exception, TooSlow) as error:
                told = {"refusal": draft.plain(_reason(error))}
        names = [
            *draft.playground.problem.algorithms,
            *[OWN] * (wishes.code is not None),
        ]
        chosen = told.pop("algorithm", wishes.algorithm)
        wishes = replace(wishes, algorithm=chosen if chosen in names else names[0])
        self._work.turn_to(draft, wishes)
        if not action and self._work.owed:
            self._work.do_next()
        self._work.do_quick()
        return self._view(draft, board, wishes) | {"told": told}

    def settle(
        self, draft: Draft, algorithm: str | None = None, is_patient: bool = False
    ) -> View:
        """Return the view of a draft once every run is made."""
        wishes = {"algorithm": algorithm, "is_patient": is_patient}
        request = {"draft": accepted(draft)[0].text, "wishes": wishes}
        while (view := self.respond(request))["next"]:
            pass
        del view["told"]
        return view

    def _act(
        self, draft: Draft, board: Scene, wishes: Wishes, action: Mapping[str, Any]
    ) -> tuple[Draft, Scene, View]:
        if action["kind"] == "hunt":
            found, told = self._hunted(draft, wishes, action["seed"])
        else:
            found, told = actions.act(draft, board, action)
        if found is draft:
            return draft, board, told
        return *accepted(found, action.get("isHeld", False)), told

    def _hunted(self, draft: Draft, wishes: Wishes, seed: int) -> tuple[Draft, View]:
        if not self._hunt or self._hunt[0] != seed:
            problem = draft.playground.problem
            if wishes.algorithm == OWN:
                chosen = own_entrant(problem, wishes.code or "", Guard())
            else:
                chosen = entrant(problem, wishes.algorithm)
            self._hunt = seed, Hunt(draft, chosen, seed)
        hunt = self._hunt[1]
        hunt.advance()
        failure = hunt.record and hunt.record.failure
        told = {"tries": hunt.tries, "isOver": hunt.is_over, "hasFailed": bool(failure)}
        return draft if hunt.best.saved == draft.saved else hunt.best, {"hunt": told}

    def _view(self, draft: Draft, board: Scene, wishes: Wishes) -> View:
        work, chosen = self._work, wishes.algorithm
        outcomes, name = work.outcomes, draft.playground.problem.name
        rows = views.row_views(draft, outcomes)
        self.panels = panel_scenes(draft, chosen, outcomes, rows)
        owed = next(iter(work.owed), None)
        own = outcomes.get(OWN)
        view: View = {
            "problem": name,
            "draft": draft.text,
            "saved": draft.saved,
            "algorithm": chosen,
            "fault": draft.fault,
            "menu": _menu(name),
            "board": views.board_view(draft, board),
            "panels": [[heading, as_svg(scene)] for heading, scene in self.panels],
            "rows": rows,
            "verdict": views.verdict_view(draft, chosen, outcomes[chosen], rows),
            "adversary": actions.adversary_view(draft),
            "printed": own.printed if own else "",
            "next": owed
            if owed in (None, STEPS, MEAN)
            else views.title_of(draft.playground, owed),
        }
        if wishes.step is not None and isinstance(work.run, Run):
            view["step"] = step_view(draft, work.run, wishes.step, chosen, outcomes)
        elif wishes.step is not None and work.run:
            view["noSteps"] = work.run
        return view


def accepted(draft: Draft, is_held: bool = False) -> tuple[Draft, Scene]:
    """Draw a new draft. What cannot be drawn is refused."""
    try:
        with limited(DRAWING_SECONDS):
            noted, board = draft.board(is_held)
            as_svg(board)
            json.dumps(views.board_view(noted, board), allow_nan=False)
            _ = noted.fault
    except ValueError:
        raise
    except Exception:
        raise ValueError(_fault_of(draft)) from None
    return noted, board


@lru_cache(maxsize=4)
def _board(text: str) -> tuple[Draft, Scene]:
    """Draw a draft that was accepted before. A drag asks for one again and again."""
    return Draft.read(json.loads(text)).board(is_held=True)


@cache
def _menu(name: str) -> View:
    return views.menu_view(playground_of(name))


def _reason(error: BaseException) -> str:
    if isinstance(error, ValueError | TooSlow | Crashed):
        return str(error)
    return f"that could not be done ({type(error).__name__}: {error})"


def _fault_of(draft: Draft) -> str:
    """Say why a draft, which may hold anything at all, cannot be drawn."""
    try:
        fault = draft.fault
    except Exception:
        fault = None
    return fault or "this is not an instance that the picture can show"
