import pytest
from playwright.sync_api import expect


def test_a_chapter_has_pictures_moving_widgets_and_its_notebook(
    tab, book, site, chapter
):
    tab.goto(f"{book}/{chapter.name}.html")
    pictures = tab.locator("article img").evaluate_all(
        "all => all.map(image => image.naturalWidth > 0 && image.alt.length > 20)"
    )
    assert all(pictures) and len(pictures) >= (6 if chapter.is_chapter else 3)

    players, explorers = (
        tab.get_by_role("group", name=kind).all()
        for kind in ("Step player", "Parameter explorer")
    )
    assert explorers or not chapter.is_chapter
    for widget in players + explorers:
        image, caption = widget.locator("img"), widget.locator(".nearopt-caption")
        for slider in widget.get_by_role("slider").all():
            before = image.get_attribute("src"), caption.inner_text()
            slider.press("End")
            assert image.get_attribute("src") != before[0]
            assert caption.inner_text() != before[1]

    with tab.expect_download() as download:
        tab.get_by_role("link", name="Download this chapter").click()
    saved = site / "_sources" / f"{chapter.name}.ipynb"
    assert download.value.path().read_bytes() == saved.read_bytes()


@pytest.mark.parametrize("from_file", [False, True])
def test_the_player_steps_plays_and_pauses(tab, book, site, from_file):
    tab.clock.install()
    tab.goto(f"{site.as_uri() if from_file else book}/own_algorithm.html")
    tab.clock.pause_at(tab.evaluate("Date.now()") / 1000 + 60)
    player = tab.get_by_role("group", name="Step player")
    position = player.locator(".nearopt-value")
    player.get_by_role("button", name="Next").click()
    player.press("ArrowRight")
    player.press("ArrowRight")
    player.get_by_role("button", name="Back").click()
    expect(position).to_have_text("3 of 16")
    player.press(" ")
    tab.clock.run_for(3000)
    player.get_by_role("button", name="Pause").click()
    tab.clock.run_for(9000)
    expect(position).to_have_text("6 of 16")
    assert tab.url.endswith("own_algorithm.html")  # the theme turns pages on arrow keys


def test_a_citation_leads_to_its_reference_and_that_to_its_doi(tab, book):
    tab.goto(f"{book}/online/unit_clustering.html")
    tab.get_by_role("link", name="[2]").first.click()
    expect(tab.locator(":target")).to_be_in_viewport()
    expect(tab.locator(":target")).to_contain_text("[2] Martin R. Ehmsen")
    for page in ("online/paging", "bibliography"):
        tab.goto(f"{book}/{page}.html")
        link = tab.get_by_role("link", name="doi:10.1007/11970125_8")
        expect(link).to_have_attribute("href", "https://doi.org/10.1007/11970125_8")


def test_an_api_page_leads_to_its_chapter(tab, book):
    tab.goto(f"{book}/api/corridors.html")
    tab.locator("article").get_by_role("link", name="Corridors", exact=True).click()
    expect(tab).to_have_url(f"{book}/covering/corridors.html")


def test_failed_claims_are_listed_first_and_stand_out(tab, book):
    tab.goto(f"{book}/claims.html")
    failed = tab.locator("tr", has=tab.locator("td:last-child:text-is('failed')"))
    links = tab.locator("article a[href^='#failed']")
    assert links.count() == failed.count() > 0
    for link, row in zip(links.all(), failed.all(), strict=True):
        assert link.get_attribute("href") == f"#{row.get_attribute('id')}"
        assert row.locator("td").first.inner_text() in link.locator("..").inner_text()
    links.last.click()
    expect(failed.last).to_be_in_viewport()

    tab.goto(f"{book}/covering/cell_planning.html")
    shades = "rows => rows.map((row) => getComputedStyle(row).backgroundColor)"
    held = tab.locator("tr", has=tab.locator("td:last-child:text-is('held')"))
    (shade,) = set(failed.evaluate_all(shades))
    assert shade not in held.evaluate_all(shades)
