"""The zip that `make windows` gives, unpacked and run under Wine.

Wine's drive Z: is the root folder, and the tests add a drive D:.
"""

import fcntl
import json
import os
import pty
import re
import shlex
import shutil
import signal
import socket
import struct
import subprocess
import sys
import termios
import zipfile
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import pytest
import requests
from jobs import JOBS, layout, native_layout
from support import EXAMPLES, ROOT, Dxf, assert_spaced, completed, load, started

from bench import servers
from bench.servers import Server, wait_for

pytestmark = pytest.mark.xdist_group("windows")  # so that they share one Wine

ZIP = ROOT / "build/nestwright-windows-x64.zip"
SHEET = ["--sheet", "300x200"]
QUICK = [*SHEET, "--effort", 0]
ENDLESS = [EXAMPLES / "parts.csv", "--sheet", "1500x750", "--time", 10000]
# No code page but UTF-8 has all of these, and the last takes two units of UTF-16.
FOREIGN = "Łódź 板 чертёж 𠮷"
LONG = Path(*[f"{FOREIGN} {'x' * 90}"] * 12)  # past Windows' 260 characters, and SQLite's usual 1040 bytes


class Wine:
    """A Windows of the tests' own, with the zip unpacked in it."""

    def __init__(self, folder):
        self.prefix = folder / "prefix"
        self.prefix.mkdir()
        self.variables = {
            "WINEPREFIX": str(self.prefix),
            "WINEDEBUG": "-all",
            # It would otherwise offer downloads, add to this computer's menus, and open its browser.
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winebrowser.exe=",
            "LC_ALL": "C.UTF-8",
            "DISPLAY": "",
        }
        # Wine fails to start now and then if a random address of Linux's falls where Windows has its own.
        fixed = ["setarch", "-R"] if completed("setarch", "-R", "true").returncode == 0 else []
        self.command = [shutil.which(word) or word for word in [*fixed, "wine"]]
        with zipfile.ZipFile(ZIP) as archive:
            archive.extractall(folder / FOREIGN)
        self.home = folder / FOREIGN / "nestwright"
        # A script that stands for the program.
        self.program = folder / "nestwright"
        exports = shlex.join(f"{name}={value}" for name, value in self.variables.items())
        command = shlex.join([*self.command, str(self.home / "nestwright.exe")])
        self.program.write_text(
            f"#!/bin/sh\nexport {exports} PATH={shlex.quote(os.environ['PATH'])}\n"
            f'WINEDEBUG=$WINEDEBUG$WINE_TRACE exec {command} "$@"\n'
        )
        self.program.chmod(0o755)

    def tool(self, *command, check=True):
        """What it leaves running gets no pipe of ours to hold."""
        quiet = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.DEVNULL)
        subprocess.run(command, env=os.environ | self.variables, cwd=self.prefix, check=check, timeout=300, **quiet)

    def run(self, *arguments, status=0, typed="", **variables):
        done = completed(self.program, *arguments, typed=typed, env=os.environ | variables)
        assert done.returncode == status, done.stderr
        return done

    def refusal(self, *arguments, **variables):
        (line,) = self.run(*arguments, status=1, **variables).stderr.splitlines()
        return line

    def nest(self, *arguments, out="out"):
        return json.loads(self.run("nest", *arguments, *QUICK, "--json", "--out", out).stdout)

    def cmd(self, line):
        """The command that has cmd.exe run the line, in which %NESTWRIGHT% is the program."""
        variables = self.variables | {"NESTWRIGHT": f'"{on_drive(self.home / "nestwright.exe")}"'}
        return ["env", *(f"{name}={value}" for name, value in variables.items()), *self.command, "cmd", "/c", line]

    @contextmanager
    def holding(self, file):
        """Another program has the file open, as its standard error."""
        pipes = dict.fromkeys(["stdin", "stdout"], subprocess.PIPE)
        with started(*self.cmd(f"%NESTWRIGHT% mcp 2>>{file}"), **pipes) as holder:
            holder.stdin.write(b'{"jsonrpc": "2.0", "id": 1, "method": "ping"}\n')
            holder.stdin.flush()
            assert b"result" in holder.stdout.readline()
            yield
            holder.stdin.close()
            holder.wait(120)


class Console:
    """A command in a console of its own, which Wine shows on a terminal."""

    def __init__(self, process, terminal):
        self.process, self.terminal, self.output = process, terminal, b""

    @property
    def shown(self):
        """Wine paints with escape codes, and may move the cursor in place of a space."""
        text = re.sub(r"\x1b\[(\d*)C", lambda move: " " * int(move[1] or 1), self.output.decode(errors="replace"))
        return re.sub(r"\x1b\[[\d;?]*[a-zA-Z]", "", text)

    def wait_for(self, pattern):
        while not (found := re.search(pattern, self.shown)):
            try:
                self.output += os.read(self.terminal, 10000)
            except OSError:
                pytest.fail(f"it ended without showing {pattern}:\n{self.shown}")
        return found

    def press_ctrl_c(self):
        os.write(self.terminal, b"\x03")

    def enter(self, line):
        """Wine takes the keyboard over only when a program first reads it."""
        wait_for(lambda: not termios.tcgetattr(self.terminal)[3] & termios.ICANON)
        os.write(self.terminal, f"{line}\r".encode())

    def status(self):
        with suppress(OSError):
            while piece := os.read(self.terminal, 10000):
                self.output += piece
        return self.process.wait(120)


@contextmanager
def in_console(*command, **options):
    ours, theirs = pty.openpty()
    fcntl.ioctl(ours, termios.TIOCSWINSZ, struct.pack("4H", 50, 500, 0, 0))
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], theirs)

    def take_terminal():
        fcntl.ioctl(0, termios.TIOCSCTTY, 0)

    with open(ours, "rb"), started(*command, preexec_fn=take_terminal, **streams, **options) as process:
        os.close(theirs)
        yield Console(process, ours)


@pytest.fixture(scope="module")
def wine(tmp_path_factory):
    wine = Wine(tmp_path_factory.mktemp("windows"))
    try:
        wine.tool("wineserver", "--persistent")
        wine.tool(*wine.command, "wineboot", "--init")
        (wine.prefix / "drive_c/windows/Fonts/linux").symlink_to("/usr/share/fonts")  # it comes with none
        yield wine
    finally:
        wine.tool("wineserver", "--kill", check=False)  # only that of this prefix
        wine.tool("wineserver", "--wait", check=False)
        shutil.rmtree(wine.prefix)


@pytest.fixture
def drive_d(wine):
    folder = Path("drive").absolute()
    folder.mkdir()
    (wine.prefix / "dosdevices/d:").symlink_to(folder)
    yield folder
    (wine.prefix / "dosdevices/d:").unlink()


def on_drive(path):
    return "Z:" + str(Path(path).absolute()).replace("/", "\\")


def plate(name="plate"):
    """Two fit on a sheet."""
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    return str(Dxf(name).box(0, 0, 120, 150))


def contents(folder="out"):
    return {str(file.relative_to(folder)): file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()}


def test_the_zip_needs_nothing_but_windows(wine):
    files = {file.name for file in wine.home.iterdir()}
    libraries = {name for name in files if name.endswith(".dll")}
    assert files - libraries == {"nestwright.exe", "README.txt", "NOTICES.txt", "examples", "machines", "posts"}
    assert sorted(re.sub("^lib", "", name) for name in libraries) == ["geos_c.dll", "microhttpd.dll"]  # the LGPL's
    assert contents(wine.home / "machines") == contents(ROOT / "machines")
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in (wine.home / "NOTICES.txt").read_text("utf-8")
    windows = r"api-ms-win-crt-.*|(kernel32|advapi32|shell32|ole32|ws2_32|ntdll|bcrypt|gdi32|user32)\.dll"
    for name in ["nestwright.exe", *libraries]:
        needed = re.findall(r"DLL Name: (.*)", completed("objdump", "-p", wine.home / name).stdout)
        assert needed
        assert [each for each in needed if each not in libraries and not re.fullmatch(windows, each.lower())] == []


def test_the_command_in_the_read_me_works(wine):
    line = re.search(r"\.\\nestwright nest .*", (wine.home / "README.txt").read_text())[0]
    shutil.copytree(wine.home, "copy")
    assert completed(*wine.cmd(line), cwd="copy").returncode == 0
    assert len(assert_spaced("copy/out", 5, 5)) == 8


@pytest.mark.parametrize("name", JOBS)
def test_the_nest_is_that_of_linux(wine, name):
    wine.run("nest", *JOBS[name].arguments(on_drive(wine.home / "examples")), "--out", "out")
    assert layout(load("out/nest.json")) == native_layout(name)


def test_names_in_any_script(wine):
    manifest = wine.nest(f"{plate(f'{FOREIGN}/{FOREIGN}')}:2", out=f"{FOREIGN} out")
    assert [(part["part"], part["placed"]) for part in manifest["parts"]] == [(FOREIGN, 2)]
    assert len(assert_spaced(f"{FOREIGN} out", 5, 5)) == 2
    assert wine.nest(FOREIGN)["parts"][0]["part"] == FOREIGN
    assert f"{FOREIGN}.svg: cannot read it" in wine.refusal("inspect", f"{FOREIGN}.svg")
    with in_console(wine.program, "inspect", f"{FOREIGN}/{FOREIGN}.dxf", "нет.dxf") as console:
        assert console.status() == 1
    assert "Łódź" in console.shown
    assert "нет.dxf: cannot read it" in console.shown


def test_long_paths_reach_windows_in_the_form_that_has_no_limit(wine):
    """Wine has no limit of 260 characters, so its log of the calls is what shows that Windows would take them."""
    plate(LONG / "plate")
    (LONG / "list.csv").write_text("file,quantity,material\nplate.dxf,1,oak\nplate.dxf,1,ash\n")
    log = wine.run("nest", LONG / "list.csv", LONG / "*.dxf", *QUICK, "--out", LONG / "out", WINE_TRACE=",+file").stderr
    log += wine.run("nest", LONG, *QUICK, "--out", LONG / "out", WINE_TRACE=",+file").stderr
    log += wine.run("token", "add", "saw", "--data", LONG / "data", WINE_TRACE=",+file").stderr
    assert len(assert_spaced(LONG / "out", 5, 5)) == 1
    assert not (LONG / "out/oak").exists()
    assert (LONG / "data/shop.sqlite").exists()
    calls = re.findall(r':(CreateFileW|FindFirstFileExW|MoveFile\w+|DeleteFileW) \(?L"(.*xxxxxxxxxx)', log)
    assert {"CreateFileW", "FindFirstFileExW", "MoveFileWithProgressW"} <= {call for call, _ in calls}
    assert [path for _, path in calls if not path.startswith(r"\\\\?\\")] == []


def test_drive_letters_and_backslashes_go_with_fields(wine, drive_d):
    plate("drive/parts/plate")
    str(Dxf("drive/offcut").box(0, 0, 600, 400))
    str(Dxf("drive/knot").circle(550, 350, 10))
    shutil.copy(ROOT / "machines/grbl-laser.toml", drive_d)
    Path("D").mkdir()  # which "D:..." must not be taken for
    Path("list.csv").write_text("file,quantity\nD:\\parts\\plate.dxf,2\n")
    inputs = [
        r"D:\parts\plate.dxf#1:2:mirror",
        "d:/parts:3",
        r"\\?\D:\parts\plate.dxf:1",
        r"drive\parts\*:1",
        "list.csv",
    ]
    stock = ["--sheet", r"D:\offcut.dxf:2:7.5:defect=550,50,d10", "--keep-out", r"D:\knot.dxf"]
    machine = ["--machine", r"D:\grbl-laser.toml", "--material", "plywood", "--thickness", 3]
    wine.run("nest", *inputs, *stock, *machine, "--effort", 0, "--out", "D:\\out\\")
    manifest = load("drive/out/manifest.json")
    assert (manifest["placed"], manifest["material_cost"], manifest["warnings"]) == (
        9,
        7.5 * manifest["total_sheets"],
        [],
    )
    assert ": sound" in wine.run("check", r"D:\out\nest.json", r"D:\out\*.nc").stdout
    assert r"D:\none: cannot read it" in wine.refusal("nest", r"D:\none:3", *QUICK, "--out", "out")
    assert r"D:\parts\*.svg: no file matches" in wine.refusal("nest", r"D:\parts\*.svg:3", *QUICK, "--out", "out")


def test_a_defect_may_be_a_drawing_on_another_drive(wine, drive_d):
    str(Dxf("drive/knot").circle(250, 150, 10))
    wine.run("nest", plate(), "--sheet", r"300x200:defect=D:\knot.dxf:1", "--effort", 0, "--out", "out")
    (stock,) = load("out/nest.json")["stock"]
    assert (len(stock["holes"]), stock["count"]) == (1, 1)


@pytest.mark.parametrize("name", ["CON", "nul", r"COM1\out", "aux.old", "out.", "out ", "a?b"])
def test_a_folder_with_a_reserved_name_is_refused(wine, name):
    line = wine.refusal("nest", plate(), *SHEET, "--time", 10000, "--out", name)
    assert f"{name}: cannot write there: Windows does not allow" in line
    assert os.listdir() == ["plate.dxf"]


def test_a_device_is_neither_read_nor_written(wine):
    assert "Windows does not allow" in wine.refusal("inspect", "con.dxf")
    assert "Windows does not allow" in wine.refusal("inspect", plate(), "--svg", "prn.svg")


def test_materials_get_folders_that_windows_allows(wine):
    Path("list.csv").write_text(f"file,quantity,material\n{plate()},1,CON\nplate.dxf,1,com1\nplate.dxf,1,Oak\n")
    assert sorted(wine.nest("list.csv")["files"]) == sorted(contents())
    assert sorted(os.listdir("out")) == ["CON_", "Oak", "com1_", "manifest.json"]
    Path("list.csv").write_text(Path("list.csv").read_text().replace("Oak", "oak"))  # which is the same folder
    assert len(wine.nest("list.csv")["files"]) == len(contents())


@pytest.mark.parametrize("name", ["report.csv", "sheet_02.dxf"])  # one to replace, and one to remove
def test_a_result_that_is_open_elsewhere_is_named_before_the_search(wine, name):
    wine.nest(f"{plate()}:3")
    before = contents()
    with wine.holding(f"out\\{name}"):
        line = wine.refusal("nest", *ENDLESS, "--out", "out")
    assert f"out\\{name}: cannot replace it: another program has it open" in line
    assert contents() == before
    assert wine.nest("plate.dxf")["placed"] == 1


def test_a_result_that_is_opened_during_the_search_leaves_the_old_ones_whole(wine):
    wine.nest(plate())
    before = contents()
    with in_console(wine.program, "nest", *ENDLESS, "--out", "out") as console:
        console.wait_for("56 parts on")
        with wine.holding(r"out\report.csv"):
            console.press_ctrl_c()
            assert console.status() == 1
    assert "another program has it open" in console.shown
    assert contents() == before


def test_a_picture_that_is_open_elsewhere_is_left_whole(wine):
    wine.run("inspect", plate(), "--svg", "seen.svg")
    before = contents(".")
    with wine.holding("seen.svg"):
        assert "another program has it open" in wine.refusal("inspect", EXAMPLES / "tab.dxf", "--svg", "seen.svg")
    assert contents(".") == before


def test_the_console_shows_progress_and_ctrl_c_keeps_the_best_nest(wine):
    with in_console(wine.program, "nest", *ENDLESS, "--out", "out") as console:
        console.wait_for(r"\[[# ]+\] +\d+% \w+: 56 parts on")
        console.press_ctrl_c()
        assert console.status() == 0
    assert "checked, and written to out" in console.shown
    assert len(assert_spaced("out", 5, 5)) == 56


def test_a_password_is_typed_unseen_and_in_any_script(wine, monkeypatch):
    password = "тайна-Łódź-1234"
    with in_console(wine.program, "account", "add", "ann") as console:
        for prompt in ("Password:", "Again:"):
            console.wait_for(prompt)
            console.enter(password)
        assert console.status() == 0
    assert "1234" not in console.shown
    with serving(wine, monkeypatch, "--login") as server:
        server.post("/api/login", 401, name="ann", password="another password")
        server.post("/api/login", name="ann", password=password)


def test_pipes_carry_the_bytes_as_they_are(wine):
    """In text mode, Ctrl-Z would end the input, and each line would get a carriage return."""
    ping = json.dumps({"jsonrpc": "2.0", "id": FOREIGN, "method": "ping"}, ensure_ascii=False).encode()
    done = subprocess.run([wine.program, "mcp"], input=b"\x1a\n" + ping + b"\r\n", capture_output=True, timeout=120)
    assert b"\r" not in done.stdout
    assert [json.loads(line)["id"] for line in done.stdout.splitlines()] == [None, FOREIGN]


@pytest.mark.parametrize(
    ("arguments", "variables", "service"),
    [
        (["token", "list"], {"DATABASE_URL": "postgresql:///shop"}, "PostgreSQL"),
        (["worker"], {"SUPABASE_SERVICE_KEY": "key"}, "Supabase"),
        (["serve", "--bucket", "--port", 0], {}, "Supabase"),
    ],
)
def test_what_is_left_out_says_so(wine, arguments, variables, service):
    assert f"this build of nestwright cannot use {service}" in wine.refusal(*arguments, **variables)


@contextmanager
def serving(wine, monkeypatch, *arguments):
    monkeypatch.setattr(servers, "PROGRAM", wine.program)
    with Server(*arguments) as server:
        assert not server.url.endswith(":0")  # which a client would take for port 80
        yield server
        server.process.send_signal(signal.SIGINT)  # which Wine makes a Ctrl-C
        assert server.process.wait(120) == 0


def test_the_queue_takes_any_name_for_a_project_or_an_upload(wine, monkeypatch):
    drawing = Path(plate()).read_bytes()
    with serving(wine, monkeypatch, "--data", LONG) as server:
        for code in ("CON", "Acme Inc."):
            project = server.project(
                ("NUL.dxf", drawing), (f"{FOREIGN}?.dxf", drawing), ("ab:c.dxf", drawing), code=code
            )
            job = server.finished(server.order(project))
            assert sorted(item["item_number"] for item in job["items"]) == ["NUL", "ab:c", f"{FOREIGN}?"]
            link = server.get(f"jobs/{job['id']}/files/manifest.json")
            assert server.ask("GET", link["url"]).json()["project_code"] == code
        assert "process_resident_memory_bytes" in server.ask("GET", "/metrics").text
    assert sorted(os.listdir(LONG / "pdm-files/projects")) == ["Acme Inc_", "CON_"]


def test_a_watched_order_is_nested_and_survives_a_backup(wine, monkeypatch):
    order = Path("inbox", FOREIGN)
    plate(order / "plate")
    (order / "parts.csv").write_text("file,quantity,material,thickness\nplate.dxf,3,steel,3\n")
    plate("inbox/lid_brass_2mm_x2")
    Path("inbox/settings.json").write_text(json.dumps({"nest": {"options": {"sheet": "300x200", "effort": 0}}}))

    def codes(server):
        return sorted(each["project_code"] for each in server.get("projects"))

    with serving(wine, monkeypatch, "--watch", "inbox", "--data", "shop") as server:
        wait_for(lambda: sorted(os.listdir("inbox")) == ["done", "settings.json"])
        wait_for(lambda: len(server.get("sheets")) == 3)
        assert codes(server) == ["lid_brass_2mm_x2", FOREIGN]
        wine.run("backup", LONG.parts[0] + ".backup", "--data", "shop")
        sheets = server.get("sheets")
    wine.run("restore", LONG.parts[0] + ".backup", "--data", LONG)
    with serving(wine, monkeypatch, "--data", LONG) as server:
        assert (codes(server), server.get("sheets")) == (["lid_brass_2mm_x2", FOREIGN], sheets)
        link = server.get(f"jobs/{sheets[0]['job_id']}/files/manifest.json")
        assert server.ask("GET", link["url"]).json()["total_sheets"] > 0


def test_the_editor_reads_a_list_from_another_computer_and_nests_live(wine, monkeypatch):
    files = {f"{FOREIGN}.dxf": Path(plate()).read_bytes(), "list.csv": f"file,quantity\nQ:\\old\\{FOREIGN}.dxf,3\n"}
    wine.nest("plate.dxf:3")
    with serving(wine, monkeypatch) as server:
        read = server.ask("POST", "/api/editor/drawings", files=[("files", each) for each in files.items()]).json()
        (each,) = read["inputs"][0]["groups"][0]["parts"]
        assert (each["source"], each["part"]["quantity"]) == (f"{FOREIGN}.dxf", 3)
        call = {"nest": load("out/nest.json"), "options": {"effort": 0.05}}
        last = json.loads(server.ask("POST", "/api/editor/nest", json=call).content.splitlines()[-1])
    assert "error" not in last
    assert sum(len(sheet["placements"]) for sheet in last["sheets"]) == 3


@pytest.fixture
def browser(wine):
    """The file into which the default browser writes the address that it is to open."""
    key = r"HKCR\http\shell\open"
    wine.tool(*wine.command, "reg", "delete", key, "/f", check=False)
    wine.tool(
        *wine.command, "reg", "add", rf"{key}\command", "/ve", "/d", f"cmd /c echo %1 >{on_drive('opened')}", "/f"
    )
    return Path("opened")


def test_a_double_click_serves_the_editor_on_a_free_port_and_opens_it(wine, browser):
    (data,) = [folder / "nestwright" for folder in wine.prefix.glob("drive_c/users/*/AppData/Local")]
    with ExitStack() as stack:
        with suppress(OSError):  # then another program has the usual port, which does as well
            stack.enter_context(socket.create_server(("127.0.0.1", 8000)))
        console = stack.enter_context(in_console(wine.program, env=os.environ | {"DATABASE_URL": "of another program"}))
        url, port = console.wait_for(r"is at (http://127\.0\.0\.1:(\d+)/)").groups()
        assert port != "8000"
        assert wait_for(lambda: browser.exists() and browser.read_text().strip()) == url
        with requests.Session() as session:
            session.trust_env = False
            assert "<script" in session.get(url, timeout=120).text
        assert (data / "shop.sqlite").exists()
        console.press_ctrl_c()
        assert console.status() == 0
    assert os.listdir() == [browser.name]


def test_a_double_click_that_fails_keeps_its_window(wine):
    with in_console(wine.program, env=os.environ | {"LOG_LEVEL": "loud"}) as console:
        console.wait_for(r"(?s)LOG_LEVEL must be.*Press Enter")
        console.enter("")
        assert console.status() == 1


def test_in_a_shell_no_arguments_give_the_help(wine):
    with in_console(*wine.cmd("%NESTWRIGHT%")) as console:
        assert console.status() == 2
    assert "Usage:" in console.shown


@pytest.mark.timeout(1600)
def test_the_tests_of_the_command_line_pass(wine):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
    environment |= {"NESTWRIGHT_BINARY": str(wine.program)}
    command = ["pytest", "tests/program", "-m", "not posix and not real_data", "--basetemp", Path("inner").absolute()]
    command += ["-p", "no:cacheprovider", "--tb=line", "-rf"]
    command += ["-k", "not without_installed_fonts"]  # it hides the fonts by variables that Windows does not have
    done = completed(sys.executable, "-m", *command, cwd=ROOT, env=environment, seconds=1500)
    assert done.returncode == 0, done.stdout[-20000:]
    assert int(re.search(r"(\d+) passed", done.stdout)[1]) > 600
