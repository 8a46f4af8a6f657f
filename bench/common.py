"""Where the data is, how the program is run, and how tables are printed."""

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass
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
GARDEYN = [f"gardeyn{number}" for number in (0, 2, 4, 6, 8)]
SHOP_JOBS = {
    "router": ["--sheet", "25x21in", "--spacing", "0.157in", "--margin", "0.25in"],
    "sheetmetal": ["--sheet", "1220x2440", "--spacing", "5", "--margin", "10"],
    "production": ["--sheet", "1500x3000", "--spacing", "5", "--margin", "10"],
}


def instance_file(name: str) -> Path:
    return next(DATA.glob(f"benchmarks/*/{name}.json"))


@dataclass(frozen=True)
class Outcome:
    score: float  # density in percent on a strip, else fractional sheets
    seconds: float  # of the whole command
    megabytes: float  # at its peak


def measured(*arguments: object) -> tuple[str, float, float]:
    """The program's standard output, the seconds that it took, and its peak memory in MB."""
    # A child of this process would count our memory as its own.
    with tempfile.NamedTemporaryFile("r") as peak:
        command = ["time", "--format=%M", f"--output={peak.name}", str(PROGRAM), *map(str, arguments)]
        start = time.perf_counter()
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            raise SystemExit(done.stderr)
        return done.stdout, seconds, int(peak.read()) * 1024 / 1e6


def run(*arguments: object) -> tuple[str, float]:
    output, seconds, _ = measured(*arguments)
    return output, seconds


def search_options(seconds: float | None, seed: int, threads: int = THREADS) -> list[object]:
    """Without seconds, the default effort."""
    return ["--threads", threads, "--seed", seed, *([] if seconds is None else ["--time", seconds])]


def solve(instance: str | Path, seconds: float | None, seed: int, threads: int = THREADS) -> Outcome:
    """Our result on an instance, as the judge scores it."""
    file = instance_file(instance) if isinstance(instance, str) else instance
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "solution.json"
        _, taken, megabytes = measured("solve", file, *search_options(seconds, seed, threads), "--out", out)
        return Outcome(score(load(file), load(out)["solution"]), taken, megabytes)


def nest(job: str, *options: object, sets: int = 1) -> Outcome:
    with tempfile.TemporaryDirectory() as out:
        parts = f"{DATA}/jobs/{job}.csv:{sets}"
        manifest, taken, megabytes = measured("nest", parts, *SHOP_JOBS[job], *options, "--json", "--out", out)
    return Outcome(json.loads(manifest)["fractional_sheets"], taken, megabytes)


def load(file: Path) -> Any:
    return json.loads(file.read_text("utf-8"))


def head(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(columns)
    print("|---" * len(columns) + "|")


def row(cells: Iterable[object], places: int = 2) -> None:
    texts = [f"{cell:.{places}f}" if isinstance(cell, float) else str(cell) for cell in cells]
    print("| " + " | ".join(texts) + " |", flush=True)
