"""The web app in Debian's browsers, for its benchmarks and tests."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, expect, sync_playwright

from bench.servers import wait_for

Point = tuple[float, float]
expect.set_options(timeout=60_000)

# Playwright does not hear of the downloads of a stock Firefox, so they are looked for in its folder.
DOWNLOAD_FOLDERS: dict[Browser | None, Path] = {}

# A place on the screen at which the part is topmost, near its middle.
GRIP = """piece => {
  const box = piece.getBoundingClientRect();
  const shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];
  const points = shares.flatMap((u) => shares.map((v) => [box.x + u * box.width, box.y + v * box.height]));
  return points.find(([x, y]) => piece.contains(document.elementFromPoint(x, y)));
}"""


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium") or shutil.which("google-chrome"))


@contextmanager
def firefox() -> Iterator[Browser]:
    """The stock browser, which Playwright drives over WebDriver BiDi."""
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        program = shutil.which("firefox-esr") or shutil.which("firefox")
        browser = playwright.firefox.launch(
            channel="moz-firefox",
            executable_path=program,
            downloads_path=folder,
            firefox_user_prefs={"pdfjs.disabled": True},  # or a report opens in a tab over the editor
        )
        DOWNLOAD_FOLDERS[browser] = Path(folder)
        yield browser
        browser.close()


def finished_download(folder: Path) -> Path | None:
    """While it is written, a download is an empty file with a ".part" file beside it."""
    files = list(folder.iterdir())
    with suppress(FileNotFoundError):
        if len(files) == 1 and files[0].suffix != ".part" and files[0].stat().st_size > 0:
            return files[0]
    return None


class Editor:
    def __init__(self, page: Page) -> None:
        self.page = page
        self.status = page.get_by_role("region", name="Status")
        self.pieces = page.locator(".sheets .piece")

    def button(self, name: str) -> Locator:
        return self.page.get_by_role("button", name=name, exact=True)

    def field(self, label: str) -> Locator:
        return self.page.get_by_label(label, exact=True)

    def tab(self, name: str) -> None:
        self.page.get_by_role("tab", name=name).click()

    def settle(self) -> None:
        self.page.evaluate("new Promise(requestAnimationFrame)")
        expect(self.status).to_have_attribute("aria-busy", "false")

    def type(self, label: str, text: object) -> None:
        self.field(label).fill(str(text))
        self.field(label).press("Enter")
        if self.status.count():
            self.settle()

    def pick(self, button: str, *files: object) -> None:
        with self.page.expect_file_chooser() as chooser:
            self.button(button).click()
        chooser.value.set_files([Path(str(file)) for file in files])

    def add(self, *files: object) -> None:
        self.pick("Add drawings", *files)
        self.settle()

    def grip(self, piece: Locator) -> Point:
        x, y = piece.evaluate(GRIP)
        return x, y

    def drag(self, start: Point, *points: Point, release: bool = True) -> None:
        self.page.mouse.move(*start)
        self.page.mouse.down()
        for point in points:
            self.page.mouse.move(*point, steps=3)
        if release:
            self.page.mouse.up()
            self.settle()

    def download(self, button: Locator) -> Path:
        if folder := DOWNLOAD_FOLDERS.get(self.page.context.browser):
            button.click()
            file = wait_for(lambda: finished_download(folder))
            assert file
            return Path(shutil.move(file, file.name))
        with self.page.expect_download() as waiting:
            button.click()
        waiting.value.save_as(waiting.value.suggested_filename)
        return Path(waiting.value.suggested_filename)
