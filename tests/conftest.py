import gc
import logging
import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

gc.set_threshold(1_000_000)  # see `pytest_runtest_logfinish`


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Run the tests of one kind, case or example one after another, so that one worker calculates what they share."""

    def subject(item):
        parameters = item.callspec.params if hasattr(item, "callspec") else {}
        named = parameters.get("kind") or parameters.get("path") or ""
        return str(getattr(named, "name", named))

    items.sort(key=subject)


def pytest_collection_finish():
    gc.freeze()


def pytest_runtest_logfinish():
    """Collect garbage between tests, and never again search what outlives them: it is mostly cached Records."""
    young, collections, _ = gc.get_count()
    if young > 100_000 or collections:
        gc.collect()
        gc.freeze()


@pytest.fixture(autouse=True)
def no_weasyprint_warnings(caplog):
    """WeasyPrint only logs a missing resource or a rule that it ignores. A test that expects one clears `caplog`."""
    yield
    logged = [entry for entry in caplog.get_records("call") if entry.name.startswith("weasyprint")]
    assert [entry.getMessage() for entry in logged if entry.levelno >= logging.WARNING] == []


@pytest.fixture(scope="module")
def browser():
    """Not for the session: while Playwright's event loop runs, a test cannot sign with pyHanko itself."""
    from playwright.sync_api import sync_playwright

    names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")  # the first is the quickest
    installed = next(filter(None, map(shutil.which, names)), None)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=os.environ.get("CHROMIUM", installed))
