"""Open a page of the report in headless Chromium, with the network off."""

import shutil
from contextlib import contextmanager
from pathlib import Path

import pandas as pd
import pytest

DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 375, "height": 740}


@contextmanager
def chromium():
    playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    with playwright.sync_playwright() as driver:
        found = [shutil.which(name) for name in ("chromium", "chromium-browser", "google-chrome")]
        program = next(
            (path for path in [*found, driver.chromium.executable_path] if path and Path(path).exists()), None
        )
        if program is None:
            pytest.skip("There is no Chromium on PATH, so the report is not tested in a browser.")
        # Under a debugger such as Playwright, V8 would otherwise parse Plotly three more times than for a reader.
        browser = driver.chromium.launch(executable_path=program, args=["--js-flags=--no-enable-lazy-source-positions"])
        yield browser
        browser.close()


@contextmanager
def opened(browser, path, viewport=DESKTOP):
    """Yields the page once it is drawn. Any console error, or any request, fails the test."""
    context = browser.new_context(offline=True, viewport=viewport)
    page, faults, address = context.new_page(), [], Path(path).resolve().as_uri()
    page.set_default_timeout(90_000)
    page.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("request", lambda sent: sent.url.startswith((address, "blob:", "data:")) or faults.append(sent.url))
    try:
        page.goto(address)
        assert not faults, faults
        page.wait_for_selector("body[data-ready]")
        yield page
    finally:
        context.close()
        assert not faults, faults


def downloaded(page, name):
    """The CSV of the table or figure with this id."""
    with page.expect_download() as download:
        page.click(f"#{name}-csv")
    return pd.read_csv(download.value.path())


def picture(page, path):
    page.evaluate("G.draw(true).then(() => null)")
    page.screenshot(path=path, full_page=True)
