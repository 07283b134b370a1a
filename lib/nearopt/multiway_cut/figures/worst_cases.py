"""The two bad families: the staircase, and the comb."""

from nearopt.core.validation import whole_number
from nearopt.drawing import Frame, Picture, canvas, palette
from nearopt.multiway_cut import instances, on_tree
from nearopt.multiway_cut.figures.maps import COLOURS, draw_parts
from nearopt.multiway_cut.figures.steps import load_of
from nearopt.multiway_cut.problem import checked_network
from nearopt.multiway_cut.proposals import checked_subroutine

MAX_LEVELS = 3
MAX_TEETH = 50


def staircase_view(levels: int) -> Frame:
    """Show what each round of Algorithm 2 adds to each bin of the staircase."""
    if whole_number(levels, "levels") > MAX_LEVELS:
        raise ValueError(f"levels must be at most {MAX_LEVELS}, not {levels}")
    instance, best = instances.staircase(levels)
    network = checked_network(*instance, "weight")
    k, bins = len(network.terminals), 2 ** (int(levels) + 1)
    ends = checked_subroutine(network).steps([best] * k)[k - 1 :: k]
    heights = [[load_of(network, p) / best for p in end.parts[:bins]] for end in ends]
    caption = (
        f"{bins} bins and {bins} items take {len(ends)} round{'s' * (len(ends) > 1)}. "
        f"The largest load is {max(heights[-1]):.2f} times the optimum."
    )

    def draw() -> Picture:
        picture, (axes,) = canvas(f"Bars of the bins' loads. {caption}", 2.9)
        for number, row in reversed(list(enumerate(heights, start=1))):
            colour = palette.tint(palette.ALGORITHM, number / (MAX_LEVELS + 1))
            label = f"after round {number}"
            axes.bar(range(1, bins + 1), row, color=colour, ec="white", label=label)
        axes.axhline(1, color=palette.OPTIMUM, label="optimum")
        axes.set(xlabel="bin, in order of turn", ylabel="load / optimum", ylim=(0, 4.1))
        axes.set_xticks(range(1, bins + 1))
        axes.legend(frameon=False, loc="upper right")
        return picture

    return Frame(caption, draw)


def comb_view(teeth: int) -> Frame:
    """Show the tree algorithm on the comb with ballast, whose optimum is teeth + 4."""
    count = whole_number(teeth, "teeth", 5)
    if count > MAX_TEETH:
        raise ValueError(f"teeth must be at most {MAX_TEETH}, not {teeth}")
    tree, terminals = instances.comb(count, ballast=count)
    cut, best = on_tree(tree, terminals), count + 4
    caption = (
        f"With {count} teeth the spine is one piece of load {count}. Its terminal ends "
        f"at {cut.value}, which is {cut.value / best:.2f} times the optimum of {best}."
    )

    def draw() -> Picture:
        alt = f"The comb, and a bar for each terminal's load. {caption}"
        picture, (top, axes) = canvas(alt, 4.2, rows=2, height_ratios=[1, 1.3])
        draw_parts(top, tree, terminals, cut.parts)
        own = [tree.degree(terminal, weight="weight") for terminal in terminals]
        xs = range(1, len(terminals) + 1)
        axes.bar(xs, cut.loads, color=COLOURS[0], label="the spine")
        axes.bar(xs, own, color=palette.ALGORITHM, label="own piece")
        axes.axhline(best, color=palette.OPTIMUM, label="optimum")
        axes.set(
            xlabel="terminals: middle row, then bottom row", ylabel="load", xticks=[]
        )
        axes.legend(frameon=False, ncols=3, loc="lower center", bbox_to_anchor=(0.5, 1))
        return picture

    return Frame(caption, draw)
