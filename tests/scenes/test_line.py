"""The board for things on a line, and paths that leave the plane."""

from nearopt.scenes import WIDTH, Items, Number, Scene
from nearopt.scenes.axes import Axis
from nearopt.scenes.boards.line import Line, tick_names
from nearopt.scenes.boards.plane import Plane
from nearopt.scenes.shapes import Box, Style, Text


def test_one_drag_slides_a_row_and_reorders_it_with_its_name():
    scene = Scene(is_editable=True, notes={"labels": {"rows": ["a", "b", "c"]}})
    rows, columns = [(1,), (2,), (3,)], [Number("length", low=0)]
    items = Items(scene, "row", rows, columns, lambda rows: {"rows": rows}, "rows")
    line = Line(scene, Axis(0, 10, 0, 100, grain=1))
    line.slide(items, 0, 0, y=10, offset=2, pitch=20, part="end")
    handle = scene.handles["row 0 end"]
    assert handle.spot == (30, 10)
    assert handle.move((0, 18)).keywords == {"rows": [(0,), (2,), (3,)]}
    change = handle.move((70, 300))
    assert change.keywords == {"rows": [(2,), (3,), (5,)]}
    assert change.notes["labels"] == {"rows": ["b", "c", "a"]}
    assert change.focus == "row 2 end"


def test_timestamps_get_different_names_inside_the_sheet():
    scene, axis = Scene(), Axis(1_700_000_000, 1_700_000_060, 12, WIDTH - 12)
    Line(scene, axis).ruler()
    assert len(set(tick_names(axis).values())) == len(tick_names(axis)) > 1
    boxes = [shape.box for shape in scene.shapes() if isinstance(shape, Text)]
    assert all(box.left >= 0 and box.right <= WIDTH for box in boxes)


def test_a_path_is_cut_where_it_leaves_the_plane_and_where_it_returns():
    scene, axis = Scene(), Axis(0, 10, 0, 10)
    plane = Plane(scene, Box(0, 0, 10, 10), axis, axis)
    plane.trace([(1, 1), (2, 5), (2, 15), (8, 15), (8, 5)], Style("red"))
    out, back = (path.spots for path in scene.shapes())
    assert out == ((1, 1), (2, 5), (2, 10))
    assert back == ((8, 10), (8, 5))
