"""The two pictures: the chosen algorithm's solution, or a step, and the optimum's."""

from collections.abc import Sequence
from typing import Any

from nearopt.playing.drafts import Draft
from nearopt.playing.results import OPTIMUM, Outcome
from nearopt.playing.stepping import Run
from nearopt.playing.views import Outcomes, View
from nearopt.scenes import Scene, colours
from nearopt.scenes.svg import as_svg


def panel_scenes(
    draft: Draft, chosen: str, outcomes: Outcomes, rows: Sequence[View]
) -> list[tuple[str, Scene]]:
    """Return each panel's heading and scene. One without a solution shows the input."""
    objective, values = draft.playground.problem.objective, _values(chosen, outcomes)
    panels = []
    for name, colour in ((chosen, colours.ALGORITHM), (OPTIMUM, colours.OPTIMUM)):
        row, outcome = next(r for r in rows if r["name"] == name), outcomes[name]
        said = f"{objective} {row['shown']}" if "shown" in row else "no solution"
        heading = f"{row['title']}: {'working…' if row['isPending'] else said}"
        if outcome and outcome.score and outcome.score.average:
            heading += " on average"
        panels.append((heading, _solved(draft, outcome, colour, values)))
    return panels


def _values(chosen: str, outcomes: Outcomes) -> list[float]:
    shown = (outcomes[chosen], outcomes[OPTIMUM])
    return [outcome.score.value for outcome in shown if outcome and outcome.score]


def _solved(
    draft: Draft, outcome: Outcome | None, colour: str, values: Sequence[float]
) -> Scene:
    def drawn(solution: Any) -> Scene:
        scene = draft.blank(colour, values=values)
        return draft.playground.draw(scene, solution, draft.instance)

    try:
        return drawn(outcome.score.solution if outcome and outcome.score else None)
    except Exception:  # A reader's solution may be feasible, and yet oddly written.
        scene = drawn(None)
        scene.heading("This solution could not be drawn.")
        return scene


def step_view(
    draft: Draft, run: Run, index: int, chosen: str, outcomes: Outcomes
) -> View:
    """Describe one step, or the last if there are fewer."""
    index = min(max(index, 0), len(run.steps) - 1)
    caption, line, draw = run.steps[index]
    draw(scene := draft.blank(values=_values(chosen, outcomes)))
    return {
        "index": index,
        "count": len(run.steps),
        "caption": caption,
        "listing": list(run.listing),
        "line": line,
        "picture": as_svg(scene),
    }
