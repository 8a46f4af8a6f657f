"""The browser-only editor in Chromium and in Firefox, served from a subfolder of a host that knows nothing of it."""

import gzip
import json
import re
import struct
import zipfile
from contextlib import ExitStack
from pathlib import Path

import pytest
from machining import MACHINES, assert_half_a_kerf_away
from orders import plate, workbook, zipped
from playwright.sync_api import expect
from support import EXAMPLES, Dxf, assert_spaced, completed, load, nest, run, svg

from bench.browser import Editor, chromium, firefox
from bench.hosting import FOLDER, ISOLATION, Host, site_files

ONE_CORE = "Here it nests on one core."
# What a page finds on plain HTTP.
NO_SERVICE_WORKERS = "delete Navigator.prototype.serviceWorker"
COUNT_LOADS = "if (location.host) sessionStorage.loads = +(sessionStorage.loads ?? 0) + 1"


@pytest.fixture(scope="module", params=[chromium, firefox], ids=["chromium", "firefox"])
def browser(request):
    with request.param() as running:
        yield running


@pytest.fixture
def host():
    with Host() as running:
        yield running
    assert [each for each in running.requests if not each.startswith(f"GET {FOLDER}")] == []


@pytest.fixture
def visit(browser):
    """Opens a site in a browser profile of its own. No script may fail, and nothing else may be asked for."""
    faults = []

    def opened(url, script=""):
        context = browser.new_context(viewport={"width": 1440, "height": 900})
        stack.callback(context.close)
        context.add_init_script(script)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        own = (url.rpartition("/")[0], "blob:", "data:")
        context.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        page = context.new_page()
        page.goto(url, wait_until="commit")
        return Editor(page)

    with ExitStack() as stack:
        yield opened
    assert faults == []


def started(editor):
    expect(editor.status).to_be_visible()
    return editor


def saved(editor):
    return load(editor.download(editor.button("Save")).rename("nest.json"))


def add_examples(editor):
    editor.button("Try the example parts").click()
    expect(editor.pieces).to_have_count(56)
    editor.settle()


def assert_stop_keeps_the_best(editor):
    """A nest of an hour leaves the page and the other calls working, and Stop leaves a sound layout."""
    editor.tab("Nest")
    editor.type("Time", 3600)
    editor.button("Nest").click()
    progress = editor.status.locator("progress")
    expect(progress).not_to_have_attribute("value", "0")  # which is after 2 s
    editor.tab("Cut")
    expect(editor.field("Machine").locator("option")).to_have_count(1 + len(MACHINES))
    editor.button("Stop").click()
    expect(editor.status).to_contain_text("No problems")
    assert sum(len(sheet["placements"]) for sheet in saved(editor)["sheets"]) == 56
    run("check", "nest.json")

    editor.type("Quantity of tab", 17)
    expect(editor.pieces).to_have_count(57)


def test_drawings_become_checked_files_and_all_of_it_works_again_offline(host, visit):
    editor = started(visit(host.url, COUNT_LOADS))
    page = editor.page
    assert page.evaluate("[crossOriginIsolated, sessionStorage.loads]") == [True, "2"]
    expect(page.get_by_role("link")).to_have_text(["Manual", "Licences"])
    expect(page.get_by_text(ONE_CORE)).to_have_count(0)

    Path("list.csv").write_text("file,quantity\ngusset.dxf,3\nlever.svg,2\nring.dxf,1\n")
    editor.pick("Choose files", "list.csv", *(EXAMPLES / name for name in ("gusset.dxf", "lever.svg", "ring.dxf")))
    expect(editor.pieces).to_have_count(6)
    editor.button("Get G-code").click()
    profile = (EXAMPLES.parent / "machines/linuxcnc-plasma.toml").read_text()
    Path("our table.toml").write_text(re.sub(r"(?m)^name = .*", "", profile))
    editor.pick("Profile…", "our table.toml")
    expect(editor.field("Machine")).to_have_value("our table")
    editor.settle()
    before = saved(editor)

    host.stop()
    page.reload()
    started(editor).tab("Cut")
    assert page.evaluate("[crossOriginIsolated, sessionStorage.loads]") == [True, "3"]
    expect(editor.field("Machine")).to_have_value("our table")
    editor.settle()
    assert saved(editor) == before

    editor.type("Quantity of ring", 2)
    expect(editor.pieces).to_have_count(7)
    zipfile.ZipFile(editor.download(editor.button("Everything, as a zip"))).extractall("out")
    assert len(assert_spaced("out", 5, 5)) == 7
    assert_half_a_kerf_away()
    run("check", "out/nest.json", editor.download(editor.button("G-code")))
    for kind in ("DXF", "SVG"):
        file = editor.download(editor.button(kind))
        assert file.read_bytes() == Path(f"out/sheet_01{file.suffix}").read_bytes()
    assert "gusset" in completed("pdftotext", editor.download(editor.button("Report")), "-").stdout


def test_a_move_by_hand_is_checked_and_a_bad_file_is_refused_as_by_the_program(host, visit):
    editor = started(visit(host.url))
    editor.add(Dxf("plate").box(0, 0, 300, 200), Dxf("disc").circle(0, 0, 120))
    editor.drag(editor.grip(editor.pieces.first), editor.grip(editor.pieces.last))
    expect(editor.status).to_contain_text("overlap")

    Path("Träger.json").write_text('{"format": "nestwright nest"}')
    editor.pick("Open", "Träger.json")
    cause = run("check", "Träger.json", status=1).stderr.strip()
    expect(editor.page.get_by_role("alert")).to_contain_text(cause[cause.index("Träger") :])


def test_a_first_job_is_edited_by_hand_and_comes_back_from_the_recent_ones(host, visit):
    editor = started(visit(host.url))
    for name in ["Router", "600 × 400 mm", "Use this machine"]:
        editor.button(name).click()
    editor.add(Dxf("lid").box(0, 0, 200, 100))
    editor.field("Material").select_option("mdf, 12 mm")
    expect(editor.field("Thickness")).to_have_value("12")
    editor.settle()
    for key in ["n", "Control+d", "Control+ArrowRight"]:
        editor.page.get_by_role("application").press(key)
        editor.settle()
    editor.button("Add a tab").click()
    editor.settle()
    program = editor.download(editor.button("Get G-code"))
    layout = saved(editor)
    assert (program.name, len(layout["sheets"][0]["placements"])) == ("lid_mdf-12mm_sheet_01.nc", 2)
    assert layout["parts"][0]["tab_places"]
    run("check", "nest.json", program)
    for name in ["New", "Recent"]:
        editor.button(name).click()
    editor.page.get_by_role("button", name="lid 2 parts").click()
    expect(editor.pieces).to_have_count(2)
    assert b"The status" in host.files["manual.html"]


def test_a_host_that_isolates_needs_no_reload_and_gives_the_native_programs_nest(visit):
    parts = [f"{EXAMPLES}/{name}" for name in ("gusset.dxf:3", "lever.svg:2", "flange.dxf:1")]
    nest(*parts, "--sheet", "600x300", "--engine", "blf", out="start")
    with Host(ISOLATION) as host:
        editor = started(visit(host.url, COUNT_LOADS))
        editor.pick("Open", "start/nest.json")
        expect(editor.pieces).to_have_count(6)
        editor.button("Nest").click()
        editor.settle()
        layout = saved(editor)["sheets"]
        loads, cores = editor.page.evaluate("[sessionStorage.loads, navigator.hardwareConcurrency]")
    nest("start/nest.json", "--threads", cores, effort=1)
    assert layout == load("out/nest.json")["sheets"] != load("start/nest.json")["sheets"]
    assert loads == "1"


def test_stop_keeps_the_best_layout(host, visit):
    editor = started(visit(host.url))
    add_examples(editor)
    assert_stop_keeps_the_best(editor)


def test_the_many_workers_of_a_large_computer_all_start(host, visit):
    """Under WebDriver, Firefox is all but sure to hang if one worker starts so many others."""
    add_examples(started(visit(host.url, "Object.defineProperty(navigator, 'hardwareConcurrency', { value: 16 })")))


def test_without_a_service_worker_it_works_on_one_core(host, visit):
    editor = started(visit(host.url, f"{NO_SERVICE_WORKERS}; {COUNT_LOADS}"))
    assert editor.page.evaluate("[typeof SharedArrayBuffer, sessionStorage.loads]") == ["undefined", "1"]
    expect(editor.page.get_by_text(ONE_CORE)).to_be_visible()
    add_examples(editor)
    assert_stop_keeps_the_best(editor)
    editor.field("Machine").select_option("grbl-laser")
    editor.settle()
    zipfile.ZipFile(editor.download(editor.button("Everything, as a zip"))).extractall("out")
    run("check", "out/nest.json", *Path("out").glob("*.nc"))


def test_it_works_in_the_frame_of_another_page(host, visit):
    host.files["school.html"] = b'<link rel="icon" href="icon.svg"><iframe src="./" width="1400" height="800"></iframe>'
    frame = visit(f"{host.url}school.html").page.frame_locator("iframe")
    frame.get_by_role("button", name="Try the example parts").click()
    expect(frame.get_by_text("No problems")).to_be_visible()
    expect(frame.get_by_text(ONE_CORE)).to_be_visible()


def test_a_new_version_waits_until_it_is_asked_for_and_keeps_the_work(host, visit):
    editor = started(visit(host.url))
    page = editor.page
    editor.add(Dxf("plate").box(0, 0, 300, 200))
    (cache,) = page.evaluate("caches.keys()")
    version = cache.split()[-1].encode()
    host.files["service-worker.js"] = host.files["service-worker.js"].replace(version, b"newer")
    host.files["index.html"] = host.files["index.html"].replace(b"<title>", b"<title>newer ")

    page.evaluate("dispatchEvent(new Event('visibilitychange'))")
    expect(editor.button("Load the new version")).to_be_visible()
    expect(page).to_have_title("nestwright")
    editor.button("Load the new version").click()
    expect(page).to_have_title("newer nestwright")
    expect(editor.pieces).to_have_count(1)
    expect(editor.button("Load the new version")).to_have_count(0)
    assert [name.split()[-1] for name in page.evaluate("caches.keys()")] == ["newer"]


def test_it_recovers_from_a_lost_download_and_from_a_job_that_fills_the_memory(host, visit):
    script, module = sorted(name for name in host.files if name.startswith("engine-"))
    # In pages of 64 kB, as on a computer with little memory.
    host.files[script], count = re.subn(rb"maximum: ?32768", b"maximum:1024", host.files[script])
    assert count == 1
    lost = host.files.pop(module)
    editor = started(visit(host.url))  # the service worker cannot store the site, so this is on one core
    alerts = editor.page.get_by_role("alert")
    editor.button("Try the example parts").click()
    expect(alerts).to_contain_text("nestwright.wasm could not be loaded (the site answered 404)")
    editor.button("Dismiss").click()

    host.files[module] = lost
    editor.pick("Choose files", svg(f'<path d="M0 0{"l1 1l1-1" * 400_000}"/>'))
    expect(alerts).to_contain_text("needs more memory")
    add_examples(editor)


@pytest.mark.parametrize("browser", [chromium], ids=["chromium"], indirect=True)
def test_only_the_tests_private_window_keeps_it_from_being_installed(host, visit):
    page = started(visit(host.url)).page
    session = page.context.new_cdp_session(page)
    assert session.send("Page.getAppManifest")["errors"] == []
    obstacles = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {each["errorId"] for each in obstacles} <= {"in-incognito"}


def test_the_site_is_small_has_its_icons_and_carries_the_notices():
    files = site_files()
    assert sum(len(gzip.compress(content, 6)) for content in files.values()) < 5_000_000
    manifest = json.loads(files["manifest.json"])
    assert (manifest["display"], manifest["start_url"]) == ("standalone", ".")
    sizes = {icon["sizes"]: struct.unpack(">II", files[icon["src"]][16:24]) for icon in manifest["icons"]}
    assert sizes == {"192x192": (192, 192), "512x512": (512, 512)}
    notices = files["NOTICES.txt"].decode().lower()
    assert all(name in notices for name in ("geos", "lesser general public", "@vue/runtime-core", "idb-keyval"))


def test_an_order_is_read_and_a_model_says_what_it_needs(visit, host):
    plate("job/3mm/4711 Tür")
    plate("job/3mm/lid")
    workbook("job/list.xlsx", Parts=[["Part no", "Qty"], [4711, 3], ["lid", 2], ["frame", 1]])
    Path("job/frame.step").write_text("ISO-10303-21;\nEND-ISO-10303-21;\n")
    editor = started(visit(host.url))
    expect(editor.page.get_by_text("Save STEP, DWG and PDF files as DXF or SVG first.")).to_be_visible()
    editor.pick("Choose files", zipped("job"))
    expect(editor.page.get_by_role("row").filter(has_text="frame")).to_contain_text("cannot run in a browser")
    editor.button("Nest 5 parts of 3 mm").click()
    expect(editor.pieces).to_have_count(5)
