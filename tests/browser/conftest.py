"""Headless Chromium, and books to open in it. The pages are files, and nothing here uses a network."""

import itertools

import pytest

import calcbook
from support.programs import program
from support.projects import BEAM, changed, write_project

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
# Without a new address, a page that is already open would not be loaded afresh.
_VISITS = itertools.count()
SAGGING, HOGGING = BEAM["cases"]
OVERLOADED = changed(BEAM, {"id": "KL2", "cases": [SAGGING | {"M": "260 kN·m"}, HOGGING]})
NO_SPAN = changed(BEAM, {"id": "L3", "l0": None, "h": "700 mm"})


@pytest.fixture(scope="module")
def browser():
    """Not for the session: Playwright keeps an event loop running, in which no PDF can be signed."""
    chromium = program("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def beams(tmp_path_factory):
    """The book of a beam that passes, one that fails and one that lacks an input."""
    folder = tmp_path_factory.mktemp("beams")
    calcbook.load(write_project(folder, BEAM, OVERLOADED, NO_SPAN)).report(folder / "book.html")
    return folder / "book.html"


@pytest.fixture(scope="module")
def tab(browser):
    """One for all tests, because opening one is slow. It notes errors, and requests for anything else."""
    tab = browser.new_page(viewport={"width": 1440, "height": 900}, offline=True)
    tab.faults = []
    tab.on("pageerror", lambda error: tab.faults.append(error.stack))
    tab.on("console", lambda message: tab.faults.append(message.text))
    tab.on("request", lambda r: r.is_navigation_request() or r.url[:5] == "data:" or tab.faults.append(r.url))
    return tab


@pytest.fixture
def open_book(tab):
    def opened(path, address=""):
        tab.emulate_media(media="screen")
        tab.goto(f"{path.as_uri()}?{next(_VISITS)}{address}")
        tab.wait_for_selector("html.x-ready")
        return tab

    tab.faults.clear()
    yield opened
    assert tab.faults == []


@pytest.fixture
def page(open_book, beams):
    return open_book(beams)
