"""The packages that `make package` left in dist/, and ways to use them away from the checkout."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from support import EXAMPLES, ROOT, assert_spaced, completed, started

# The limit for a build of the whole project. It takes about five minutes on two cores when nothing is in the cache.
BUILD_SECONDS = 1200


def output_of(*command, **options):
    """What a command prints. It must succeed."""
    done = completed(*command, **options)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def package(pattern):
    """The one file in dist/ that matches."""
    (file,) = (ROOT / "dist").glob(pattern)
    return file


def new_environment(folder, *requirements):
    """Makes a virtual environment with these packages, and returns the folder of its programs."""
    output_of(sys.executable, "-m", "venv", folder)
    environment = {"CXX": "c++"} | os.environ  # CMake's usual compiler, so that ccache serves the build
    output_of(Path(folder, "bin/pip"), "install", "--quiet", *requirements, env=environment, seconds=BUILD_SECONDS)
    return Path(folder, "bin").absolute()


def repository():
    """The URL of a repository of the sources as they stand."""
    shutil.copytree(ROOT, "source", ignore=shutil.ignore_patterns(".*", "build*", "dist", "out", "node_modules"))
    for command in ["init", "add .", "-c user.name=test -c user.email=test@invalid commit -m sources"]:
        output_of("git", *command.split(), cwd="source")
    return Path("source").absolute().as_uri()


def assert_does_the_main_job(program):
    """The installed program nests, writes a checked program and prints a report."""
    shutil.copytree(EXAMPLES, "job")
    machine = ["--machine", "fanuc-laser", "--effort", 0.05]
    output_of(program, "nest", "job/gusset.dxf:6", "job/lever.svg:3", "--sheet", "1000x600", *machine, "--out", "out")
    output_of(program, "check", "out/nest.json", "out/sheet_01.nc")
    assert len(assert_spaced("out", 2, 2)) == 9
    assert Path("out/report.pdf").read_bytes().startswith(b"%PDF")


def assert_serves_the_web_app(*program):
    """The installed program serves the page and its script, and SIGTERM reaches it and ends it in good order."""
    with started(*program, "serve", "--port", 0, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        log = ""
        while not (address := re.search(r"is at (\S+)/\n", log)):
            line = server.stdout.readline()
            assert line, log
            log += line

        def fetched(path):
            with build_opener(ProxyHandler({})).open(f"{address[1]}/{path}", timeout=60) as answer:
                return answer.read().decode()

        page = fetched("")
        assert '<div id="app">' in page
        assert "#app" in fetched(re.search(r'<script [^>]*src="\.?/?([^"]+)"', page)[1])
        server.terminate()
        assert server.wait(60) == 0
