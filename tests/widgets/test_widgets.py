from nearopt.drawing import Frame, canvas
from nearopt.paging.figures import lower_bound_view, lru_2_steps
from nearopt.widgets import explorer, player
from nearopt.widgets.reel import PAGE_MODE


def test_a_live_player_recomputes_on_new_input():
    widget = player(lru_2_steps, requests="AB", cache_size=2)
    widget.kept = {"requests": "XYZ"}
    widget.index = 2
    assert widget.controls["sliders"][0]["labels"][-1] == "3 of 3"
    assert widget.frame["caption"].startswith("Z")


def test_a_live_explorer_takes_other_slider_values():
    widget = explorer(lower_bound_view, {"rounds": [1, 2]}, cache_size=2)
    widget.kept = {"rounds": "[5]"}
    assert "faults 42 times" in widget.frame["caption"]


def test_bad_input_is_named_and_the_picture_stays():
    widget = player(lru_2_steps, requests="AB", cache_size=2)
    image = widget.frame["image"]
    for text in ("0", "print(1)"):
        widget.kept = {"cache_size": text}
        assert "cache_size" in widget.verdict["error"]
        assert widget.frame["image"] == image
    widget.index = 1
    assert "cache_size" in widget.verdict["error"]
    widget.kept = {}
    assert not widget.verdict["error"]


def test_a_caption_cannot_break_out_of_the_page(monkeypatch):
    monkeypatch.setenv(PAGE_MODE, "1")
    widget = player(lambda: [Frame("</script><b>", lambda: canvas("Nothing")[0])])
    html = widget._repr_mimebundle_()[0]["text/html"]
    assert html.count("</script>") == 1 and "<b>" not in html
