"""What the front end shows, as plain data. widgets/playground/ reads these keys."""

import inspect
import math
from collections.abc import Mapping, Sequence
from typing import Any

from nearopt.contract.outcomes import ratio_of
from nearopt.core.tolerance import at_most
from nearopt.playing.drafts import Draft
from nearopt.playing.edits import setting_fields
from nearopt.playing.own import OWN
from nearopt.playing.results import OPTIMUM, Outcome, best_bound
from nearopt.scenes import Field, Handle, Playground, Scene, shown
from nearopt.scenes.playground import playgrounds

View = dict[str, Any]
Outcomes = Mapping[str, Outcome | None]
"""By the name of the row. None stands for a run that is still to come."""
AVERAGES = {"exact": "expected over its coins", "sampled": "the mean of 16 runs"}


def title_of(playground: Playground, name: str) -> str:
    special = {OWN: "Yours", OPTIMUM: "Optimum"}
    return special.get(name) or playground.problem.algorithms[name].title


def menu_view(playground: Playground) -> View:
    """Describe what does not change with the instance."""
    problem = playground.problem
    return {
        "variants": [[p.problem.name, p.title] for p in playgrounds(problem.name)],
        "presets": list(playground.presets),
        "help": playground.help,
        "objective": problem.objective,
        "form": problem.form,
        "starter": _without_docstring(inspect.getsource(playground.starter)),
    }


def _without_docstring(source: str) -> str:
    return source.split('"""', 2)[2].lstrip()


def board_view(draft: Draft, board: Scene) -> View:
    """Describe the handles and the controls."""
    return {
        "handles": [_handle(handle) for handle in board.handles.values()],
        "fields": [_field(field) for field in [*setting_fields(draft), *board.fields]],
        "buttons": list(board.buttons),
        "surfaces": [list(map(float, area)) for area, _ in board.surfaces],
    }


def _field(field: Field) -> View:
    return {"label": field.label, "text": field.text, "choices": list(field.choices)}


def _handle(handle: Handle) -> View:
    return {
        "key": handle.key,
        "name": handle.name,
        "spot": [round(float(at), 2) for at in handle.spot],
        "size": [round(float(side), 2) for side in handle.size],
        "isRound": handle.is_round,
        "moves": [bool(handle.move and step) for step in handle.step],
        "isPressed": bool(handle.press),
        "fields": [_field(field) for field in handle.fields],
        "actions": list(handle.actions),
    }


def row_views(draft: Draft, outcomes: Outcomes) -> list[View]:
    """Describe each run, with its ratio to the optimum or else to a bound."""
    playground, maximize = draft.playground, draft.playground.problem.maximize
    best = outcomes[OPTIMUM]
    exact = best.score.value if best and best.score else None
    known = [outcome for outcome in outcomes.values() if outcome]
    bound = best_bound(known, maximize) if best and exact is None else None
    against = bound.value if bound else exact
    rows = []
    for name, outcome in outcomes.items():
        row: View = {"name": name, "title": title_of(playground, name)}
        row |= {"isPending": not outcome and not draft.fault, "note": ""}
        if outcome and (score := outcome.score):
            row |= {"value": _plain(score.value), "shown": shown(score.value)}
            row["note"] = AVERAGES.get(score.average or "", "")
            if outcome.is_provisional:
                row["note"] = "one run so far"
            if score.breach:
                row["note"] = f"breaks its constraint by a factor of {score.breach:.3g}"
            if against is not None:
                ratio = ratio_of(score.value, against, maximize)
                row["ratio"] = ratio if ratio < math.inf else None
                words = f"{ratio:.4g}" if ratio < math.inf else "∞"
                row["shownRatio"] = "at most " * bool(bound) + words
        elif outcome:
            row |= {"note": outcome.failure, "isOutOfTime": outcome.is_out_of_time}
            if name == OPTIMUM and bound:
                row["shown"] = (
                    f"at {'most' if maximize else 'least'} {shown(bound.value)}"
                )
                row["note"] += f"; a bound stands in, from {bound.source}"
        rows.append(row)
    return rows


def _plain(value: float) -> float:
    return value if type(value) is int else float(value)


def verdict_view(
    draft: Draft, name: str, outcome: Outcome | None, rows: Sequence[View]
) -> View:
    """Say how the chosen algorithm did, and what is proved about it here."""
    if not outcome or not (score := outcome.score):
        return {}
    playground, row = draft.playground, next(row for row in rows if row["name"] == name)
    reason = draft.plain(score.reason)
    if name == OWN:
        promise = "Nothing is proved about your algorithm, unless you prove it."
    elif score.guarantee is None:
        promise = f"No ratio is proved for this input: {reason}."
    else:
        promise = f"Proved for this input: at most {shown(score.guarantee)} ({reason})."
        if playground.problem.algorithms[name].additive:
            promise += " That is up to an additive constant."
    if score.breach:
        allowed = (
            score.allowed_breach and f" (proved: at most {shown(score.allowed_breach)})"
        )
        promise += (
            f" It breaks the constraint by a factor of {score.breach:.3g}"
            f"{allowed or ''}, and so may beat the optimum, which keeps to it."
        )
    if score.average:
        promise += " The picture shows one run."
    ratio, end = row.get("ratio"), score.guarantee
    if end is None or (ratio and not at_most(ratio, end)):
        end = max(2, math.ceil(ratio or 1))
    assumptions = playground.given(playground.assumptions, draft.instance)
    return {
        "ratio": ratio,
        "shownRatio": row.get("shownRatio"),
        "bound": score.guarantee and float(score.guarantee),
        "shownBound": score.guarantee and shown(score.guarantee),
        "end": float(end),
        "promise": promise,
        "assumptions": [[words, bool(holds)] for words, holds in assumptions.items()],
    }
