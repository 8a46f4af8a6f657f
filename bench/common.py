"""Where the data is, how the program is run, and how tables are printed."""

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from bench.judge import score

ROOT = Path(__file__).resolve().parent.parent
DATA = Path(os.environ.get("NESTWRIGHT_DATA", ROOT.parent / "shared"))
PROGRAM = ROOT / "build/bin/nestwright"
THREADS = 2
CLASSIC = [
    "albano",
    "blaz1",
    "dagli",
    "fu",
    "jakobs1",
    "jakobs2",
    "mao",
    "marques",
    "shapes0",
    "shapes1",
    "shirts",
    "swim",
    "trousers",
]


def instance_file(name: str) -> Path:
    return next(DATA.glob(f"benchmarks/*/{name}.json"))


def run(*arguments: object) -> tuple[str, float]:
    """The program's standard output, and the seconds that it took."""
    start = time.perf_counter()
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise SystemExit(done.stderr)
    return done.stdout, time.perf_counter() - start


def solve(name: str, seconds: float, seed: int) -> float:
    """Our score on an instance, as the judge finds it."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "solution.json"
        run("solve", instance_file(name), "--time", seconds, "--threads", THREADS, "--seed", seed, "--out", out)
        return score(load(instance_file(name)), load(out)["solution"])


def load(file: Path) -> Any:
    return json.loads(file.read_text("utf-8"))


def head(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(columns)
    print("|---" * len(columns) + "|")


def row(cells: Iterable[object], places: int = 2) -> None:
    texts = [f"{cell:.{places}f}" if isinstance(cell, float) else str(cell) for cell in cells]
    print("| " + " | ".join(texts) + " |", flush=True)
