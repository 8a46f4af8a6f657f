"""The web app in Debian's Chromium, for its benchmark and tests."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, expect, sync_playwright

Point = tuple[float, float]
expect.set_options(timeout=60_000)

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
        with self.page.expect_download() as waiting:
            button.click()
        waiting.value.save_as(waiting.value.suggested_filename)
        return Path(waiting.value.suggested_filename)
