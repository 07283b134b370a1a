"""The hard grids: one with a costly seam, and the copies of the lower bound."""

from matplotlib.patches import Rectangle

from nearopt.balanced_partition import instances, partition
from nearopt.balanced_partition.figures.partitions import map_picture
from nearopt.balanced_partition.mesh import without
from nearopt.balanced_partition.problem import checked_instance
from nearopt.balanced_partition.splitters import splitter_for
from nearopt.balanced_partition.splitting import prefix
from nearopt.core.errors import SizeLimitError
from nearopt.core.tables import format_cell
from nearopt.core.validation import non_negative, whole_number
from nearopt.drawing import Frame, Picture, palette

MAX_COPIES = 12


def seam_view(seam_cost: float) -> Frame:
    """Halve a 12 × 12 grid with a costly middle line, row by row and by GridSplit."""
    G = instances.seam(12, non_negative(seam_cost, "seam_cost"))
    instance = checked_instance(G, 2)
    mesh, results = instance.mesh, []
    splitters = {"Row by row": prefix, "GridSplit": splitter_for(mesh, "grid")}
    for name, split in splitters.items():
        side = split(mesh.vertices, mesh.weights, mesh.average)
        results.append(instance.result([side, without(mesh.vertices, side)], name, ""))

    def draw() -> Picture:
        picture = map_picture(G, *results)
        for axes in picture.axes:
            axes.axhline(5.5, color=palette.FAULT, linestyle=":", linewidth=3)
        return picture

    plain, ours = (format_cell(result.value) for result in results)
    return Frame(
        f"Each edge across the dotted line costs {format_cell(seam_cost)}. Taking "
        f"whole rows cuts a cost of {plain}, and GridSplit cuts {ours}.",
        draw,
    )


def copies_view(k: int) -> Frame:
    """Partition ⌊k/4⌋ grids of side 6, without and with the refinement."""
    if whole_number(k, "k", minimum=4) // 4 > MAX_COPIES:
        raise SizeLimitError(f"k: at most {MAX_COPIES} grids are drawn, not {k // 4}")
    G = instances.grid_copies(6, k)
    paper, ours = (partition(G, k, splitter="grid", refine=r) for r in (False, True))
    floor = "No partition gets below 6. " if k % 4 == 0 else ""

    def draw() -> Picture:
        picture = map_picture(G, paper, ours)
        picture.set_figheight(2.7)  # the same for every k, so the page stays still
        for axes in picture.axes:
            # A frame of one size round each result, however many grids it holds.
            axes.set_aspect("equal", adjustable="datalim")
            axes.use_sticky_edges = False
            axes.autoscale()
            axes.margins(0.04)
            frame = Rectangle((0, 0), 1, 1, transform=axes.transAxes, clip_on=False)
            frame.set(fill=False, edgecolor=palette.MUTED)
            axes.add_artist(frame)
        return picture

    return Frame(
        f"{len(G)} vertices in {k} parts. {floor}The paper's algorithm reaches "
        f"{paper.value}, and the refinement {ours.value}.",
        draw,
    )
