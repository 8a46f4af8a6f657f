"""How many sheets are needed, and how the time and memory grow with the job."""

import json
import tempfile
from pathlib import Path
from statistics import mean

from bench import made_up
from bench.common import DATA, SHOP_JOBS, Outcome, head, nest, row, search_options, solve


def sheets(seed: int) -> None:
    for family in ("nestmb", "user", "jigsaw"):
        head("At 60 s", "instance", "fractional sheets", "seconds")
        scores = []
        for file in sorted(DATA.glob(f"benchmarks/sheets/{family}*.json")):
            outcome = solve(file, 60, seed)
            scores.append(outcome.score)
            row([file.stem, outcome.score, f"{outcome.seconds:.1f}"], 3)
        row(["mean", mean(scores), ""], 3)


def shop(seed: int) -> None:
    engines = ["search", "genetic", "blf"]
    head("Fractional sheets (seconds)", "job", "60 s", *(f"{engine}, default effort" for engine in engines))
    for job in SHOP_JOBS:
        outcomes = [nest(job, *search_options(60, seed))]
        outcomes += [nest(job, "--engine", engine, *search_options(None, seed)) for engine in engines]
        row([job, *(f"{outcome.score:.3f} ({outcome.seconds:.1f})" for outcome in outcomes)])


def scale(seed: int) -> None:
    def show(job: str, budget: str, outcome: Outcome) -> None:
        row([job, budget, f"{outcome.score:.3f}", outcome.seconds, round(outcome.megabytes)])

    head("Large jobs", "job", "budget", "fractional sheets", "seconds", "peak MB")
    for sets in (1, 10):
        show(f"production x {sets}", "first nest", nest("production", "--effort", 0, sets=sets))
    show("production x 10", "60 s", nest("production", *search_options(60, seed), sets=10))
    show("production x 10", "default", nest("production", *search_options(None, seed), sets=10))
    for instance in made_up.instances():
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder) / "instance.json"
            file.write_text(json.dumps(instance), "utf-8")
            show(instance["name"], "10 s", solve(file, 10, seed))
