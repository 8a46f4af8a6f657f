"""The size of the browser-only editor, and its speed beside the native program's."""

import gzip
import tempfile
from contextlib import chdir
from pathlib import Path

from playwright.sync_api import Browser

from bench.browser import Editor, chromium, firefox
from bench.common import DATA, ROOT, SHOP_JOBS, SeedTable, Trials, head, load, row, run
from bench.hosting import Host, site_files

JOBS = {
    "examples": [ROOT / "examples/parts.csv", "--sheet", "1500x750", "--spacing", "5", "--margin", "10"],
    **{name: [DATA / f"jobs/{name}.csv", *SHOP_JOBS[name]] for name in ("router", "sheetmetal")},
}
# The seconds from a press of Nest until the button is Nest again.
TIME_A_NEST = """button => new Promise((done) => {
  const start = performance.now();
  const look = () => button.textContent.trim() === "Nest" && done((performance.now() - start) / 1000);
  new MutationObserver(look).observe(button, { subtree: true, characterData: true, childList: true });
  button.click();
})"""


def share_of_native_speed(browser: Browser, host: Host, start: Path, seed: int) -> dict[str, float]:
    """At the default effort both make the same moves, so their moves a second are inverse to their times."""
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.goto(host.url, wait_until="commit")
    editor = Editor(page)
    editor.pick("Open", start)
    editor.pieces.first.wait_for()
    editor.tab("Nest")
    page.get_by_text("More settings").click()
    editor.type("Seed", seed)
    seconds = editor.button("Nest").evaluate(TIME_A_NEST)
    layout = load(editor.download(editor.button("Save")))["sheets"]
    cores = page.evaluate("navigator.hardwareConcurrency")
    page.close()

    out = start.parent.with_name("native")
    _, native_seconds = run("nest", start, "--threads", cores, "--seed", seed, "--no-report", "--out", out)
    if layout != load(out / "nest.json")["sheets"]:
        raise SystemExit(f"the browser's nest of {start.parent.name} with seed {seed} is not the native program's")
    return {"native (s)": native_seconds, "browser (s)": seconds, "speed (%)": 100 * native_seconds / seconds}


def site(trials: Trials) -> None:
    files = site_files().values()
    head("All the files of the site", "MB", "MB with gzip")
    row([sum(map(len, files)) / 1e6, sum(len(gzip.compress(content, 6)) for content in files) / 1e6])
    with tempfile.TemporaryDirectory() as folder, chdir(folder), Host() as host:
        for name, arguments in JOBS.items():
            run("nest", *arguments, "--engine", "blf", "--out", Path(folder, name))
        for launch in (chromium, firefox):
            table = SeedTable(f"The first nest in a new page of {launch.__name__.title()}, on all cores", trials, 1)
            with launch() as browser:
                for name in JOBS:
                    start = Path(folder, name, "nest.json")
                    table.add(name, [share_of_native_speed(browser, host, start, seed) for seed in trials.seeds])
            table.close()
